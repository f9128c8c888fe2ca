import { createElement } from '../dom/tree.js';
import { isElement, isText } from '../dom/view.js';
import type { Rect } from '../geometry/rect.js';

/** Hands a zone's children to its slots, where the browser does not. */
export interface Slotting {
  /** Gives the children that have just been added or moved their boxes. */
  assign?(): void;
  /** Has all that is near the view laid out, and `wanted` too. */
  layOut?(wanted?: Element | Element[]): void;
  /** For an element that the browser skips, the box that stands for it and its neighbours. */
  skippedRectOf?(element: Element): Rect | undefined;
  end?(): void;
}

export const isSlottable = (node: Node): node is Element | Text => isElement(node) || isText(node);

/** Shows every child in one slot. */
function inOneSlot(zone: HTMLElement, slot: HTMLSlotElement): Slotting {
  const assign = () => slot.assign(...[...zone.childNodes].filter(isSlottable));
  const observer = new MutationObserver(assign);
  observer.observe(zone, { childList: true });
  assign();
  return { end: () => observer.disconnect() };
}

/** How the slots of a `long` zone are filled. Its entry has a better way, but may load after the zone is made. */
export const longZones = { slot: inOneSlot };

/**
 * Firefox puts a returning child at its index among all that its slot was given, whether or not they are there.
 * That is the wrong place here, and past the end it crashes the tab, as when a page sorts by `append()`.
 */
function slotsReturningChildren(): boolean {
  const [first, second, third] = [createElement('b'), createElement('b'), createElement('b')];
  const host = createElement('div', {}, first, second, third);
  const slot = host
    .attachShadow({ mode: 'open', slotAssignment: 'manual' })
    .appendChild(createElement('slot'));
  slot.assign(first, second, third);
  first.remove();
  host.prepend(second);
  return slot.assignedNodes()[0] === second;
}

let isAble: boolean | undefined;

/** Whether this browser has what a `long` zone needs. */
export const canSkipContent = (): boolean =>
  (isAble ??= CSS.supports('content-visibility', 'auto') && slotsReturningChildren());
