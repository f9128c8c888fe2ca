import {
  camelCase,
  capitalized,
  comment,
  qualified,
  settablePropertiesOf,
  settableTypeOf,
} from './declarations.mjs';
import { typeText } from './elements.mjs';

/**
 * For each framework: how it spells a listener, and how it is told of a tag.
 * `flag` is what a boolean attribute with a dash takes, where `false` would be written out and read as true.
 */
const frameworks = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    listener: (name) => !name.includes(':') && `on${name}`,
    flag: 'boolean',
    tag: (element, props) => `DetailedHTMLProps<With<HTMLAttributes<${element}>, ${props}>, ${element}>`,
    declare: (tags) => `declare module 'react' { namespace JSX { interface IntrinsicElements ${tags} } }`,
  },
  preact: {
    imports: "import type { HTMLAttributes } from 'preact';",
    listener: (name) => !name.includes(':') && `on${name}`,
    tag: (element, props) => `With<HTMLAttributes<${element}>, ${props}>`,
    declare: (tags) => `declare module 'preact' { namespace JSX { interface IntrinsicElements ${tags} } }`,
  },
  solid: {
    imports: "import type { JSX } from 'solid-js';",
    listener: (name) => !name.includes(':') && `on:${name}`,
    property: (name) => `prop:${name}`,
    tag: (element, props) => `With<JSX.HTMLAttributes<${element}>, ${props}>`,
    declare: (tags) => `declare module 'solid-js' { namespace JSX { interface IntrinsicElements ${tags} } }`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    listener: (name) => `on${name}`,
    tag: (element, props) => `With<HTMLAttributes<${element}>, ${props}>`,
    declare: (tags) => `declare module 'svelte/elements' { interface SvelteHTMLElements ${tags} }`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    listener: (name) => `on${capitalized(camelCase(name))}`,
    tag: (element, props) =>
      `new () => ${element} & { $props: With<HTMLAttributes, ${props}> & PublicProps; $slots: { default?(): unknown } }`,
    declare: (tags) => `declare module 'vue' { interface GlobalComponents ${tags} }`,
  },
};

function propsOf(element, { listener, property = (name) => name, flag = "true | ''" }) {
  const props = new Map();
  const add = (name, type, { description }) =>
    props.set(name, `${comment(description)}  '${name}'?: ${type} | undefined;`);
  const typeOf = (field) => settableTypeOf(element, field);

  for (const field of settablePropertiesOf(element)) {
    const { attribute, name, type } = field;
    // An attribute is text: an array would be written to it with commas.
    const text = typeText(type) === 'boolean' ? flag : `Extract<${typeOf(field)}, string | number>`;
    if (attribute) add(attribute, attribute === name ? typeOf(field) : text, field);
    add(property(name), typeOf(field), field);
  }
  for (const event of element.events) {
    const name = listener(event.name);
    if (name) add(name, `((event: ${qualified(event.type.text)}) => void)`, event);
  }
  return `interface ${element.name}Props {\n${[...props.values()].join('\n')}\n}`;
}

function declarations(elements, framework) {
  const tags = elements.map(
    ({ name, tagName, description }) =>
      `${comment(description)}  '${tagName}': ${framework.tag(`Kit.${name}`, `${name}Props`)};`,
  );
  return [
    `${framework.imports}\nimport type * as Kit from '../all.js';`,
    'type With<Base, Own> = Omit<Base, keyof Own> & Own;',
    ...elements.map((element) => `export ${propsOf(element, framework)}`),
    framework.declare(`{\n${tags.join('\n')}\n}`),
    'export {};\n',
  ].join('\n\n');
}

/** Each framework's declarations, by file name. The empty module beside each lets a plain `import` load them. */
export const frameworkTypes = (elements) =>
  Object.fromEntries(
    Object.entries(frameworks).flatMap(([name, framework]) => [
      [`dist/types/${name}.d.ts`, declarations(elements, framework)],
      [`dist/types/${name}.js`, 'export {};\n'],
    ]),
  );
