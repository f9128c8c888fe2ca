// Reads the text of attributes as people type it and as templates print it.

import { IS_FULL } from './edition.js';
import { warn } from './warn.js';

/** What a template prints for false or for nothing, and what people type for it. */
const NEGATIVE = IS_FULL ? /^\s*(false|0|no|off|none|null|undefined)\s*$/i : /^\s*false\s*$/i;

/** What a template prints for no value, or for an object. */
export const PRINTED_BY_MISTAKE = /^(undefined|null|None|false|\[object \w+\])$/;

/** `touchDelay` gives `touch-delay`. */
export const attributeFor = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Null for blank text, as for an attribute that is not there. */
export const numberIn = (text: string | null): number | null => (text?.trim() ? Number(text) : null);

export const pixelsIn = (text: string | null): number | null => numberIn(text && text.replace(/px/i, ''));

export const millisecondsIn = (text: string | null): number | null =>
  numberIn(text && text.replace(/ms/i, '').replace(/\s*s/i, 'e3'));

/** A tuple or a set as Python prints it, or an array as PostgreSQL does. "(a) (b)" is two names. */
const PRINTED_TUPLE = /^\s*[({](\s*["'].*|[^(){}]*)[)}]\s*$/s;

/**
 * The entries of a list with spaces, commas, semicolons or bars between them, or of a printed array. Any of the
 * `known` names stays whole though it holds a separator, and the longest wins.
 */
export function entriesIn(list: string, known: readonly string[] = []): string[] {
  const words = list.split(/\s+/);
  if (words.every((word) => known.includes(word))) return words;
  if (IS_FULL && PRINTED_TUPLE.test(list) && !known.includes(list.trim()))
    return entriesIn(list.replace(PRINTED_TUPLE, '[$1]'), known);
  const names = known
    .filter((name) => name && list.includes(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => `${name.replace(/\W/g, '\\$&')}(?![^\\s,;|])|`);
  const bare = /^\s*\[/.test(list) ? list.replace(/[[\]"']/g, ' ') : list;
  return bare.match(RegExp(`${names.join('')}[^\\s,;|]+`, 'g')) ?? [];
}

/** Warns of a boolean attribute that is on, as in HTML, though its value says otherwise. */
export function checkBoolean(element: Element, attribute: string, value: unknown): void {
  const text = element.getAttribute(attribute) || String(value);
  if (NEGATIVE.test(text)) warn(element, `has ${attribute}="${text}", which is true. Leave it out.`);
}

/** For an element's `requestUpdate`, which hears of every value, even one that changes nothing. */
export function checkProperty(element: Element, name?: PropertyKey, options?: { type?: unknown }): void {
  const value: unknown = options?.type === Boolean && Reflect.get(element, name!);
  if (value) checkBoolean(element, attributeFor(name as string), value);
}

const lettersOf = (attribute: string) => attribute.replace(/^data-|[-_]|s$/g, '');

/** Warns of an attribute that is one of `names` but for its hyphens, its `data-` or a final "s". */
export function checkSpelling(element: Element, names: readonly string[], prefix = ''): void {
  for (const written of element.getAttributeNames()) {
    const letters = lettersOf(written);
    const name = names.find((each) => lettersOf(each) === letters);
    // `data-group` is as likely to be the page's own.
    if (name && written !== 'data-group' && !element.hasAttribute(prefix + name))
      warn(element, `ignores ${written}. Write ${prefix}${name}.`);
  }
}
