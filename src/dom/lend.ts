import { IS_FULL } from './edition.js';
import { keep } from './keep.js';
import { isFocusLost, setAttribute } from './tree.js';

/** Each attribute that an element is lent, with the page's own value if it had one. */
const lent = new WeakMap<Element, Map<string, string | null>>();

/** Chromium blurs an element as soon as its `tabindex` is stripped. */
const blurred = new WeakSet<EventTarget>();

function noteBlur(this: HTMLElement): void {
  if (!this.hasAttribute('tabindex')) blurred.add(this);
}

export const lentAttributes = (element: Element): Set<string> => new Set(lent.get(element)?.keys());

/** Gives an element an attribute for the time being. One that the page has given it stands, unless this `overrides`. */
export function lend(element: HTMLElement, name: string, value: string, overrides = false): void {
  const own = lent.get(element) ?? new Map<string, string | null>();
  if (!own.has(name)) {
    if (element.hasAttribute(name) && !overrides) return;
    lent.set(element, own.set(name, element.getAttribute(name)));
    if (IS_FULL) element.addEventListener('blur', noteBlur);
  }
  keep(element, name, value, () => {
    if (IS_FULL && name === 'tabindex' && blurred.delete(element) && isFocusLost(element))
      element.focus({ preventScroll: true });
  });
}

export function takeBack(element: HTMLElement): void {
  for (const [name, value] of lent.get(element) ?? []) {
    keep(element, name);
    setAttribute(element, name, value);
  }
  lent.delete(element);
  if (!IS_FULL) return;
  blurred.delete(element);
  element.removeEventListener('blur', noteBlur);
}
