import { IS_FULL } from './edition.js';
import { setAttribute } from './tree.js';

/** Lists what is kept, so that a copy of the markup, such as a cached page, can be cleaned. */
const MARKER = 'data-dnd-lent';

/** The marker is markup that anyone may have written, so it can name nothing else. */
const KEPT_NAMES = /^([.!].|aria-|role$|tabindex$|popover$)/;

/** Its own name marks it as the kit's. */
export const STATE_ATTRIBUTE = 'data-dnd-state';

interface Kept {
  value: string;
  /** Makes good whatever else went with it. */
  onRestore?: () => void;
}

type Names = Map<string, Kept>;

/** On the element itself, as it may pass to another frame's copy of the kit. Two lists would undo each other's marker for ever. */
const record: unique symbol = Symbol.for('dnd-elements:kept');

type Recorded = Element & { [record]?: [Names, MutationObserver] };

const onElements = {
  get: (element: Recorded) => element[record]?.[0],
  has: (element: Recorded) => !!element[record],
  set(element: Recorded, names: Names) {
    const observer = new MutationObserver(() => restoreKept(element as HTMLElement));
    observer.observe(element, { attributes: true });
    element[record] = [names, observer];
  },
};

/** An observer would keep its frame alive. */
function forget(element: Recorded): void {
  element[record]?.[1].disconnect();
  delete element[record];
}

const kept = IS_FULL ? onElements : new WeakMap<Element, Names>();

function read(element: HTMLElement, name: string): string | boolean {
  if (name[0] === '.') return element.classList.contains(name.slice(1));
  return IS_FULL && name[0] === '!'
    ? element.style.getPropertyPriority(name.slice(1))
    : element.hasAttribute(name);
}

function write(element: HTMLElement, name: string, value = ''): void {
  const tidy = (list: string) => setAttribute(element, list, element.getAttribute(list));
  if (name[0] === '.') {
    element.classList.toggle(name.slice(1), !!value);
    tidy('class');
  } else if (IS_FULL && name[0] === '!') {
    element.style.setProperty(name.slice(1), value, 'important');
    tidy('style');
  } else setAttribute(element, name, value);
}

function mark(element: HTMLElement, names: Map<string, Kept>): void {
  setAttribute(element, MARKER, [...names.keys()].filter((name) => name !== STATE_ATTRIBUTE).join(' '));
}

/** Puts back what has been stripped, as by a library that morphs the page to match a server's HTML. */
function restoreKept(element: HTMLElement): void {
  const names = kept.get(element) ?? new Map<string, Kept>();
  for (const [name, { value, onRestore }] of names) {
    if (read(element, name)) continue;
    write(element, name, value);
    onRestore?.();
  }
  mark(element, names);
}

/**
 * Sets an attribute, a `.class` or an important inline `!property`, and keeps it there until it is called again
 * with no value.
 */
export function keep(element: HTMLElement, name: string, value?: string, onRestore?: () => void): void {
  const names = kept.get(element) ?? new Map<string, Kept>();
  if (value) names.set(name, IS_FULL ? { value, onRestore } : { value });
  else names.delete(name);
  write(element, name, value);
  if (IS_FULL) mark(element, names);
  if (IS_FULL && !names.size) forget(element);
  if (value && !kept.has(element)) kept.set(element, names);
}

export const keptValue = (element: Element, name: string): string | undefined =>
  kept.get(element)?.get(name)?.value;

/** Takes from a clone what is kept on its source. */
export function cleanClone(clone: HTMLElement, source: Element): void {
  for (const name of kept.get(source)?.keys() ?? []) write(clone, name);
  if (IS_FULL) write(clone, MARKER);
}

/** Takes from an element what it has only because its markup was saved while that was kept. */
function cleanCopy(element: HTMLElement): void {
  if (kept.has(element)) return;
  const names =
    element
      .getAttribute(MARKER)
      ?.split(/\s/)
      .filter((name) => KEPT_NAMES.test(name)) ?? [];
  // This is what is left of a reference that was set as an element.
  if (element.getAttribute('aria-activedescendant') === '') names.push('aria-activedescendant');
  for (const name of [...names, MARKER, STATE_ATTRIBUTE]) write(element, name);
}

export function cleanCopiesIn(root: Element): void {
  root.querySelectorAll<HTMLElement>(`[${MARKER}], [${STATE_ATTRIBUTE}]`).forEach(cleanCopy);
}
