/*
 * A dragged item captures the pointer, so a link under it gets no events of its own. One set of listeners
 * follows the drag for all links, including those that appear in the middle of it.
 */

import { Dwell } from '../dom/dwell.js';
import { elementAt, isWithin } from '../dom/tree.js';

export interface Spring {
  readonly element: HTMLElement;
  /** Whether the link has somewhere to take a drag. */
  leadsAway(): boolean;
  setWaiting(waiting: boolean): void;
  follow(): void;
}

type KitEvent = CustomEvent<{ draggableId: string; input: string }>;

const springs = new Set<Spring>();
let start: KitEvent | undefined;

const dwell = new Dwell<Spring>((spring) => {
  spring.setWaiting(false);
  spring.follow();
});

function hold(spring?: Spring): void {
  if (spring === dwell.thing) return;
  dwell.thing?.setWaiting(false);
  spring?.setWaiting(true);
  dwell.over(spring);
}

function onStart(event: Event): void {
  if (['mouse', 'touch', 'pen'].includes((event as KitEvent).detail.input)) start = event as KitEvent;
}

function onMove(event: Event): void {
  const { isPrimary, clientX: x, clientY: y } = event as PointerEvent;
  if (!start || start.defaultPrevented || !isPrimary) return;
  const isAround = ({ left, right, top, bottom }: DOMRect) =>
    x >= left && x < right && y >= top && y < bottom;
  // A link may be clipped or covered, which only a hit test tells. That is slow, so its box is asked first.
  const isUnderPointer = ({ element }: Spring) =>
    isAround(element.getBoundingClientRect()) && isWithin(elementAt({ x, y }, element), element);
  hold([...springs].find((spring) => isUnderPointer(spring) && spring.leadsAway()));
}

function onEnd(event: Event): void {
  // Another finger may lift, or an earlier, pending drop may settle, while this drag goes on.
  const endsThisDrag =
    event instanceof PointerEvent
      ? event.isPrimary
      : (event as KitEvent).detail.draggableId === start?.detail.draggableId;
  if (!endsThisDrag) return;
  start = undefined;
  hold();
}

const listeners = {
  'droppable:start': onStart,
  pointermove: onMove,
  pointerup: onEnd,
  pointercancel: onEnd,
  'droppable:dropped': onEnd,
  'droppable:returned': onEnd,
  'droppable:stop': onEnd,
};

export function addSpring(spring: Spring): void {
  springs.add(spring);
  for (const [type, listener] of Object.entries(listeners)) addEventListener(type, listener, true);
}

export function removeSpring(spring: Spring): void {
  springs.delete(spring);
  if (spring === dwell.thing) hold();
}
