import {
  camelCase,
  capitalized,
  comment,
  qualified,
  settablePropertiesOf,
  settableTypeOf,
} from './declarations.mjs';

/** `droppable:dropped` is heard by `onDropped`, and `files:dropped` by `onFilesDropped`. A twin needs no prop of its own. */
function listenersOf({ events }) {
  const twins = events.filter(({ name }) => name.includes(':')).map(({ name }) => name.replace(':', '-'));
  const propFor = (name) => `on${capitalized(camelCase(name.replace('droppable:', '').replace(':', '-')))}`;
  return events
    .filter(({ name }) => !twins.includes(name))
    .map((event) => ({ ...event, prop: propFor(event.name) }));
}

function component(element) {
  const definition = {
    tag: element.tagName,
    displayName: element.name,
    properties: Object.fromEntries(
      settablePropertiesOf(element).map(({ name, attribute = null }) => [name, attribute]),
    ),
    events: Object.fromEntries(listenersOf(element).map(({ prop, name }) => [prop, name])),
  };
  return `export const ${element.name} = /* @__PURE__ */ createComponent(${JSON.stringify(definition, null, 2)});`;
}

function declaration(element) {
  const { name, description } = element;
  const prop = (name, type, { description }) => `${comment(description)}  ${name}?: ${type} | undefined;`;
  const props = [
    ...settablePropertiesOf(element).map((field) => prop(field.name, settableTypeOf(element, field), field)),
    ...listenersOf(element).map((event) =>
      prop(event.prop, `((event: ${qualified(event.type.text)}) => void)`, event),
    ),
  ];
  return [
    `export type ${name}Props = With<HTMLAttributes<Kit.${name}>, {\n${props.join('\n')}\n}>;`,
    `${comment(description).trim()}\nexport declare const ${name}: ForwardRefExoticComponent<${name}Props & RefAttributes<Kit.${name}>>;`,
    `/** The element, as a ref holds it. */\nexport type ${name} = Kit.${name};`,
  ].join('\n');
}

const source = (...blocks) => `${blocks.join('\n\n')}\n`;

/** `dnd-elements/react`, by file name. Each entry's components have a module, so a bundler leaves out an entry that is not used. */
export function reactComponents(elements) {
  const entryName = ({ entry }) => entry.split('/')[1] ?? 'index';
  const entries = [...new Set(elements.map(entryName))];
  const elementsIn = (entry) => elements.filter((element) => entryName(element) === entry);
  const moduleFor = (entry) =>
    source(
      `import '../${entry}.js';\nimport { createComponent } from './create-component.js';`,
      ...elementsIn(entry).map(component),
    );
  const reexport = (entry) =>
    `export { ${elementsIn(entry)
      .map(({ name }) => name)
      .join(', ')} } from './react/${entry}.js';`;

  return {
    ...Object.fromEntries(entries.map((entry) => [`dist/react/${entry}.js`, moduleFor(entry)])),
    'dist/react.js': source(...entries.map(reexport)),
    'dist/react.d.ts': source(
      "import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';\nimport type * as Kit from './all.js';",
      'type With<Base, Own> = Omit<Base, keyof Own> & Own;',
      ...elements.map(declaration),
      'export {};',
    ),
  };
}
