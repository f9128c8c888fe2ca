/*
 * A dragged item captures the pointer, so a link under it gets no events of its own. One set of listeners
 * follows the drag for all links, including those that appear in the middle of it.
 */

export interface Spring {
  /** Where to hold a drag, or nothing while the link has nowhere to take one. */
  area(): DOMRect | undefined;
  setWaiting(waiting: boolean): void;
  follow(): void;
}

type KitEvent = CustomEvent<{ draggableId: string; input: string }>;

const holdMilliseconds = 600;
const springs = new Set<Spring>();
let start: KitEvent | undefined;
let held: Spring | undefined;
let timer: number | undefined;

function hold(spring?: Spring): void {
  if (spring === held) return;
  clearTimeout(timer);
  held?.setWaiting(false);
  held = spring;
  if (!spring) return;
  spring.setWaiting(true);
  timer = setTimeout(() => {
    spring.setWaiting(false);
    spring.follow();
  }, holdMilliseconds);
}

function onStart(event: Event): void {
  if (['mouse', 'touch', 'pen'].includes((event as KitEvent).detail.input)) start = event as KitEvent;
}

function onMove(event: Event): void {
  const { isPrimary, clientX: x, clientY: y } = event as PointerEvent;
  if (!start || start.defaultPrevented || !isPrimary) return;
  const isUnderPointer = (area?: DOMRect) =>
    area && x >= area.left && x < area.right && y >= area.top && y < area.bottom;
  hold([...springs].find((spring) => isUnderPointer(spring.area())));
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
  if (spring === held) hold();
}
