import { typeText } from './elements.mjs';

export const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
export const capitalized = (name) => name[0].toUpperCase() + name.slice(1);

export const comment = (text) => (text ? `  /** ${text.replace(/\s+/g, ' ')} */\n` : '');

/** Names that are not the platform's are the kit's. */
export const qualified = (type) =>
  type.replace(/\b[A-Z]\w*/g, (name) =>
    name in globalThis || /^(Iterable|Partial|Record|\w*Element)$/.test(name) ? name : `Kit.${name}`,
  );

export const settablePropertiesOf = (element) => element.properties.filter(({ readonly }) => !readonly);

/** What a template may give a property. */
export function settableTypeOf(element, field) {
  const type = field.setterType ? qualified(field.setterType.text) : `Kit.${element.name}['${field.name}']`;
  return typeText(field.type) === 'number' ? `${type} | \`\${number}\`` : type;
}
