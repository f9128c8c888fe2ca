import { elementsOf, entryOf, typeText } from './elements.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) =>
  `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;

/** A table under a heading, or nothing when there are no rows. */
const section = (title, headings, rows) =>
  rows.length ? [`### ${title}`, [headings, headings.map(() => '---'), ...rows].map(row).join('\n')] : [];

function signature({ name, parameters = [] }, withTypes) {
  const list = parameters.map(({ name, optional, type, default: fallback }) => {
    const parameter = optional || fallback ? `${name}?` : name;
    return withTypes && type ? `${parameter}: ${typeText(type)}` : parameter;
  });
  return `${name}(${list.join(', ')})`;
}

function eventRows(events) {
  const twinOf = ({ name }) =>
    events.find((each) => name.includes(':') && each.name === name.replace(':', '-'));
  const twins = events.map(twinOf);
  return events
    .filter((event) => !twins.includes(event))
    .map((event) => [
      code(event.name),
      code(twinOf(event)?.name),
      code(typeText(event.type)),
      event.description,
    ]);
}

const describeElement = (element) => [
  `## \`<${element.tagName}>\``,
  element.description,
  `Class ${code(element.name)}, from ${code(element.entry)}.`,
  ...section(
    'Attributes and properties',
    ['Attribute', 'Property', 'Type', 'Default', 'Meaning'],
    element.properties.map((property) => [
      code(property.attribute),
      code(property.name) + (property.readonly ? ' (read-only)' : ''),
      code(typeText(property.type)),
      code(property.default),
      property.description,
    ]),
  ),
  ...section(
    'Methods',
    ['Method', 'Returns', 'Meaning'],
    element.methods.map((method) => [
      code(signature(method, true)),
      code(method.return?.type.text),
      method.description,
    ]),
  ),
  ...section('Events', ['Event', 'Twin', 'Type', 'When'], eventRows(element.events)),
  ...section(
    'Slots',
    ['Slot', 'Holds'],
    element.slots.map(({ name, description }) => [code(name) || '(default)', description]),
  ),
  ...section(
    'Parts',
    ['Part', 'What it is'],
    element.cssParts.map(({ name, description }) => [code(`::part(${name})`), description]),
  ),
  ...section(
    'States',
    ['State', 'When'],
    element.cssStates.map(({ name, description }) => [code(`:state(${name})`), description]),
  ),
  ...section(
    'CSS properties',
    ['Property', 'Default', 'Meaning'],
    element.cssProperties.map((property) => [
      code(property.name),
      code(property.default),
      property.description,
    ]),
  ),
];

const describeExports = (module) =>
  section(
    `From ${code(entryOf(module))}`,
    ['Export', 'Meaning'],
    module.declarations
      .filter(({ tagName }) => !tagName)
      .map((each) => [code(each.kind === 'function' ? signature(each) : each.name), each.description]),
  );

/** The reference page, as Markdown. */
export function reference(manifest) {
  const elements = elementsOf(manifest);
  const blocks = [
    '# Reference',
    '`npm run build` generates this page from `custom-elements.json`. To change it, edit the comments in `src/`.',
    elements.map(({ tagName }) => `[\`<${tagName}>\`](#${tagName})`).join(' · ') +
      ' · [Other exports](#other-exports)',
    ...elements.flatMap(describeElement),
    '## Other exports',
    '`dnd-elements/pure` has the same exports as `dnd-elements`, and registers no element.',
    ...manifest.modules.flatMap(describeExports),
  ];
  return `${blocks.join('\n\n')}\n`;
}
