import { choicesOf, firstOfEachName, typeText } from './elements.mjs';

const isFlag = ({ type }) => typeText(type) === 'boolean';
const named = ({ name, description }) => ({ name, description });

/** VS Code's custom data for HTML. */
export const htmlData = (elements) => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      ...named(attribute),
      values: choicesOf(attribute)?.map((name) => ({ name })),
      // The built-in set of attributes that take no value.
      valueSet: isFlag(attribute) ? 'v' : undefined,
    })),
  })),
});

/** VS Code's custom data for CSS. Where elements share a property, the first describes it. */
export function cssData(elements) {
  const properties = firstOfEachName(elements.flatMap(({ cssProperties }) => cssProperties));
  return { version: 1.1, properties: properties.map(named) };
}

/** JetBrains' web-types. */
export const webTypes = (elements, { name, version }) => ({
  name,
  version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: element.description,
        source: { module: element.entry, symbol: element.name },
        attributes: element.attributes.map((attribute) => ({
          ...named(attribute),
          default: attribute.default,
          value: isFlag(attribute)
            ? { kind: 'no-value' }
            : { type: choicesOf(attribute) ? typeText(attribute.type) : 'string' },
        })),
        slots: element.slots.map(named),
        js: {
          properties: element.properties.map((property) => ({
            ...named(property),
            type: typeText(property.type),
            'read-only': property.readonly,
          })),
          events: element.events.map(named),
        },
        css: { properties: element.cssProperties.map(named), parts: element.cssParts.map(named) },
      })),
    },
  },
});
