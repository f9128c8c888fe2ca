import { IS_FULL } from '../dom/edition.js';
import { isShown, styleOf } from '../dom/measure.js';
import { childrenOf, flatParent, isSlot } from '../dom/tree.js';
import { isHtml, isText } from '../dom/view.js';
import { flag, kindOf, setting } from './settings.js';

const LONGEST_LABEL = 120;

export interface Notes<Note> {
  get(element: Element): Note | undefined;
  set(element: Element, note: Note): void;
  has(element: Element): boolean;
  add(element: Element): void;
  delete(element: Element): void;
}

/** As a `WeakMap` or a `WeakSet`, but kept on the elements, which may pass to another frame's copy of the kit. */
export function sharedNotes<Note>(name: string): Notes<Note> {
  const key = Symbol.for(`dnd-elements:${name}`);
  return {
    get: (element) => Reflect.get(element, key) as Note | undefined,
    set: (element, note) => Reflect.set(element, key, note),
    has: (element) => key in element,
    add: (element) => Reflect.set(element, key, true),
    delete: (element) => Reflect.deleteProperty(element, key),
  };
}

const generatedIds = IS_FULL ? sharedNotes<string>('id') : new WeakMap<Element, string>();
const knownWrappers = IS_FULL ? sharedNotes('wrapper') : new WeakSet<Element>();

/** Random, so that it differs from ids that were saved on an earlier visit. */
export const freshId = (stem: string): string => `${stem}-${Math.random().toString(36).slice(2, 10)}`;

/** The id that an item or zone goes by: its own, else the element's `id`, else one made for it. */
export function identify(element: HTMLElement, own: string | number | undefined): string {
  const id = String(own ?? '') || element.id || generatedIds.get(element);
  if (id) return id;
  generatedIds.set(element, freshId('dnd'));
  return generatedIds.get(element)!;
}

export const idOf = (item: HTMLElement): string => identify(item, setting(item, 'draggableId'));

/** Whether people can focus or select it. */
export const isAvailable = (item: HTMLElement): boolean => !flag(item, 'disabled') && isShown(item);

/** The item's position in the app's data, if it states one. */
export const statedIndexOf = (item: HTMLElement | undefined): number | undefined =>
  item && setting(item, 'index');

/** The text that an item shows, through shadow roots, without that of its handle or of the zones inside it. */
function textOf(node: Node): string {
  if (isText(node)) return node.data;
  if (!isHtml(node) || node.hidden || node.ariaHidden === 'true') return '';
  const isApart = node.matches('style, script, [data-dropzone-id], [data-drag-handle]');
  if (isApart || kindOf(node) === 'zone') return '';
  const children = isSlot(node)
    ? node.assignedNodes({ flatten: true })
    : (node.shadowRoot ?? node).childNodes;
  return ` ${node.getAttribute('alt') ?? [...children].map(textOf).join('')} `;
}

export const labelOf = (item: HTMLElement): string =>
  setting(item, 'label') ||
  item.getAttribute('aria-label') ||
  textOf(item).replace(/\s+/g, ' ').trim().slice(0, LONGEST_LABEL) ||
  idOf(item);

const hasOneChild = (parent: ParentNode) =>
  parent.childElementCount < 5 &&
  childrenOf(parent).filter((child) => !child.matches('style, link, template')).length === 1;

/** A wrapper that several items share holds just one at times, so being alone in it proves nothing. */
function wrapsEachItem(wrapper: HTMLElement): boolean {
  const hasTwin = [wrapper.previousElementSibling, wrapper.nextElementSibling].some(
    (sibling) =>
      sibling?.localName === wrapper.localName &&
      sibling.firstElementChild?.localName === wrapper.firstElementChild?.localName &&
      hasOneChild(sibling),
  );
  if (hasTwin || wrapper.shadowRoot || wrapper.localName === 'li') knownWrappers.add(wrapper);
  return knownWrappers.has(wrapper);
}

/** An item and the wrappers that are its alone, such as an `<li>` or a card component, outermost first. */
function wrappingOf(item: HTMLElement, zone: HTMLElement | undefined): HTMLElement[] {
  const chain = [item];
  if (!zone || item.parentNode === zone) return chain;
  for (let parent = flatParent(item); parent && parent !== zone; parent = flatParent(parent)) {
    const content = parent.shadowRoot ?? parent;
    if (chain[0]!.parentNode !== content || !hasOneChild(content)) break;
    chain.unshift(parent);
  }
  return chain.slice(chain.findIndex((each) => each === item || wrapsEachItem(each)));
}

/** The element to move in the DOM when the item moves. */
export const nodeOf = (item: HTMLElement, zone?: HTMLElement): HTMLElement => wrappingOf(item, zone)[0]!;

/** The element to measure, lift and slide for the item. */
export const boxOf = (item: HTMLElement, zone?: HTMLElement): HTMLElement =>
  wrappingOf(item, zone).find((each) => each === item || !/^(contents|inline)$/.test(styleOf(each).display))!;

/** Tells assistive technology of one of the kit's own elements, with no attribute. Returns whether it is one. */
export function describeOwn(
  element: HTMLElement & { describe?(aria: object): void },
  aria: Partial<ARIAMixin>,
): boolean {
  if (kindOf(element)) element.describe!(aria);
  return !!kindOf(element);
}
