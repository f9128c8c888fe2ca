import { posix } from 'node:path';
import { firstOfEachName } from './elements.mjs';

const isLiteral = (text) => /^(-?[\d.]+|'.*'|true|false|null|\{\}|\[\])$/.test(text ?? '');

// The analyzer takes `this.internals.role = …` for a field, and `new Event(type)` for an event named "type".
const isStray = (member) =>
  member.kind === 'field' && !member.description && !member.attribute && !member.readonly;
const isDocumented = (event) => event.description;

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && /^[a-z]/i.test(name);

/** The declarations that a source file exports, through any number of re-exports. */
function exportsOf(modules, path) {
  const { exports = [], declarations = [] } = modules.find((module) => module.path === path) ?? {};
  return exports.flatMap(({ kind, name, declaration }) => {
    if (kind !== 'js') return [];
    const source = (declaration.module ?? '').replace(/\.js$/, '.ts');
    const from = source.startsWith('.') ? posix.join(posix.dirname(path), source) : source.replace(/^\//, '');
    if (from !== path) return exportsOf(modules, from).filter((each) => name === '*' || each.name === name);
    // The analyzer does not say where a name comes from when it is imported first and exported later.
    const candidates = [...declarations, ...modules.flatMap((module) => module.declarations)];
    return candidates.find((each) => each.name === name) ?? [];
  });
}

/** Each event with a colon is followed by a twin with a hyphen. */
function withTwins(events) {
  const twins = events
    .filter(({ name }) => name.includes(':'))
    .map((event) => ({
      ...event,
      name: event.name.replace(':', '-'),
      description: `The twin of \`${event.name}\`, for templates that cannot bind a colon.`,
    }));
  return firstOfEachName([...events, ...twins]);
}

/** A drag's events are dispatched on a zone and bubble to its context, so both list them all. */
function shareDragEvents(declarations) {
  const elements = ['dnd-context', 'dnd-droppable'].map((tag) =>
    declarations.find(({ tagName }) => tagName === tag),
  );
  const isDragEvent = ({ name }) => name.startsWith('droppable');
  const shared = elements.flatMap(({ events = [] }) => events.filter(isDragEvent));
  for (const element of elements) element.events = [...shared, ...(element.events ?? [])];
}

/**
 * An analyzer plugin that keeps only what the entries export, under the paths that a user imports.
 * A property whose setter takes more than its getter returns also gets a `setterType`.
 */
export function publicSurface(entries) {
  const setterTypes = new Map();
  const typeExports = new Set();

  function describe(declaration, { modules, pathOf }) {
    const constants = modules.flatMap((module) => module.declarations);
    const tidy = (member) => {
      const value = constants.find(({ name }) => name === member.default)?.default ?? member.default;
      const text = setterTypes.get(`${declaration.name}.${member.name}`);
      return {
        ...member,
        default: isLiteral(value) ? value : undefined,
        setterType: text && text !== member.type?.text ? { text } : undefined,
        inheritedFrom: undefined,
        privacy: undefined,
      };
    };
    const baseOf = ({ superclass }) => {
      if (!superclass) return undefined;
      const { name } = superclass;
      if (pathOf(name)) return { name, module: pathOf(name) };
      const internal = constants.find((each) => each.name === name);
      return internal ? baseOf(internal) : { name, package: superclass.package ?? 'global:' };
    };
    const { kind, members, attributes, events } = declaration;
    if (kind !== 'class') return { ...declaration, default: undefined };
    return {
      ...declaration,
      superclass: baseOf(declaration),
      members: members?.filter((member) => isPublic(member) && !isStray(member)).map(tidy),
      attributes: attributes?.map(tidy),
      events: events && withTwins(events.filter(isDocumented)),
    };
  }

  return {
    name: 'public-surface',

    analyzePhase({ ts, node }) {
      if (ts.isExportSpecifier(node) && ts.isTypeOnlyImportOrExportDeclaration(node))
        typeExports.add(node.name.text);
      if (!ts.isSetAccessor(node)) return;
      const member = `${node.parent.name?.getText()}.${node.name.getText()}`;
      setterTypes.set(member, node.parameters[0].type?.getText());
    },

    packageLinkPhase({ customElementsManifest: manifest }) {
      // Files are listed in whatever order the disk gives them.
      const modules = manifest.modules.toSorted((a, b) => (a.path < b.path ? -1 : 1));
      const surface = entries.map((entry) => ({
        path: `dist/${entry}.js`,
        declarations: exportsOf(modules, `src/${entry}.ts`).filter(({ name }) => !typeExports.has(name)),
      }));
      const pathOf = (name) =>
        surface.find((entry) => entry.declarations.some((each) => each.name === name))?.path;
      shareDragEvents(surface.flatMap(({ declarations }) => declarations));

      manifest.modules = surface.map(({ path, declarations }) => ({
        kind: 'javascript-module',
        path,
        declarations: declarations.map((declaration) => describe(declaration, { modules, pathOf })),
        exports: declarations.flatMap(({ name, tagName }) => {
          const declaration = { name, module: path };
          const definition = { kind: 'custom-element-definition', name: tagName, declaration };
          return [{ kind: 'js', name, declaration }, ...(tagName ? [definition] : [])];
        }),
      }));
    },
  };
}
