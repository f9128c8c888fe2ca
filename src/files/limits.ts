import { checkSpelling } from '../dom/attributes.js';
import { warn } from '../dom/warn.js';
import { AcceptRules, type Accept } from './accept.js';

/** A number, or for a size also a string with a unit: `5 MB`, `512KiB`. */
export type FileLimit = number | string | null | undefined;

interface LimitedElement extends Element {
  accept: Accept;
  multiple: boolean;
  maxFiles: FileLimit;
  maxSize: FileLimit;
  minSize: FileLimit;
}

export interface Limits {
  accept: AcceptRules;
  maxFiles: number;
  maxSize: number;
  minSize: number;
}

/** Gives the property a number where the attribute holds one. */
export const limitConverter = (value: string | null) =>
  value && /^\s*\d+\s*$/.test(value) ? Number(value) : value;

function parseSize(text: string) {
  const [, amount, prefix = '', binary] = /^(\d*\.?\d+)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text) ?? [];
  // There is no half of a byte, so "2.5" has lost its unit.
  if (!prefix && Number(amount) % 1) return NaN;
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return amount ? Math.round(Number(amount) * (binary ? 1024 : 1000) ** power) : Number(text);
}

/** An element's limits, ready to use. One that makes no sense is reported and ignored. */
export function limitsOf(element: LimitedElement): Limits {
  function read(attribute: string, value: FileLimit, parse: (text: string) => number, example: string) {
    const text = String(value ?? '').trim();
    if (!text) return undefined;
    const limit = parse(text);
    if (limit >= 0) return limit;
    warn(element, `ignores ${attribute}="${text}". Give ${example}.`);
    return undefined;
  }

  const accept = new AcceptRules(element.accept);
  checkSpelling(element, ['max-files', 'max-size', 'min-size', 'previews']);
  if (accept.mistakes.length) {
    const words = accept.mistakes.join('", "');
    warn(element, `has "${words}" in accept. Write an extension as ".pdf", and a type as "image/*".`);
  }
  const maxFiles = read('max-files', element.maxFiles, Number, 'a whole number') ?? Infinity;
  if (!element.multiple && maxFiles > 1 && maxFiles < Infinity) {
    warn(element, 'takes one file, whatever max-files says. Add the multiple attribute.');
  }
  const sizeExample = 'a number of bytes, or a size such as "5 MB"';
  return {
    accept,
    maxFiles: Math.min(Math.floor(maxFiles), element.multiple ? Infinity : 1),
    maxSize: read('max-size', element.maxSize, parseSize, sizeExample) ?? Infinity,
    minSize: read('min-size', element.minSize, parseSize, sizeExample) ?? 0,
  };
}
