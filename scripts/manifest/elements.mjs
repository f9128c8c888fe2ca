export const firstOfEachName = (list) =>
  list.filter((item, index) => index === list.findIndex(({ name }) => name === item.name));

/** A type as it is shown to people: on one line, and without saying that it may be unset. */
export const typeText = (type) =>
  (type?.text ?? 'unknown').replace(/\s+/g, ' ').replace(/ \| undefined$/, '');

/** The words that an attribute takes, if its type is a fixed choice. */
export function choicesOf({ type }) {
  const options = typeText(type).split(' | ');
  return options.every((option) => /^'.*'$/.test(option))
    ? options.map((option) => option.slice(1, -1))
    : undefined;
}

/** The name by which a module of the manifest is imported. */
export const entryOf = ({ path }) => path.replace(/^dist/, 'dnd-elements').replace(/(\/index)?\.js$/, '');

/** The manifest's elements, each with every list present and its members sorted by kind. */
export const elementsOf = (manifest) =>
  manifest.modules.flatMap((module) =>
    module.declarations
      .filter(({ tagName }) => tagName)
      .map(({ members = [], ...element }) => ({
        attributes: [],
        events: [],
        slots: [],
        cssParts: [],
        cssStates: [],
        cssProperties: [],
        ...element,
        entry: entryOf(module),
        properties: members.filter(({ kind }) => kind === 'field'),
        methods: members.filter(({ kind }) => kind === 'method'),
      })),
  );
