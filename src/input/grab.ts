import type { Board } from '../board/board.js';
import { pathOf } from '../dom/tree.js';

/** Pressing and moving on these means something of its own. */
export const CONTROLS = `input, textarea, select, button, audio[controls], video[controls], [role=slider],
  [contenteditable]:not([contenteditable=false])`;

/** A drag may start on these, but a click on them is theirs. */
export const CLICKABLES =
  'a[href], label, summary, [role=button], [role=checkbox], [role=link], [role=switch]';

/** An event that an inner context has found an item for is not the outer one's. */
const claimed = new WeakSet<Event>();

export interface Hit {
  item: HTMLElement;
  /** The item's handle, if the event is on it. */
  handle?: HTMLElement;
  /** The elements between the event's target and the handle or item. */
  inner: HTMLElement[];
}

/** The innermost item under a press or click, unless a control inside it has the event. */
export function hitOf(board: Board, event: Event): Hit | undefined {
  const { markup } = board;
  const path = pathOf(event);
  const depth = path.findIndex((each) => markup.isItem(each));
  const item = path[depth];
  if (!item || claimed.has(event) || !markup.owns(item)) return undefined;
  claimed.add(event);
  const handleDepth = path.slice(0, depth + 1).findIndex((each) => markup.isHandle(each));
  const inner = path.slice(0, handleDepth < 0 ? depth : handleDepth);
  // A handle may draw itself with a button.
  const controls = handleDepth < 0 ? inner : inner.filter(({ localName }) => localName !== 'button');
  return controls.some((each) => each.matches(CONTROLS))
    ? undefined
    : { item, handle: path[handleDepth], inner };
}

/** Whether a hit may move its item: one that has a handle moves only by that. */
export const isGrip = (board: Board, { item, handle }: Hit): boolean =>
  !!handle || !board.markup.handleOf(item);

function isOnScrollbar(event: MouseEvent): boolean {
  const [target] = pathOf(event);
  if (!target?.clientWidth) return false;
  const { clientWidth, clientHeight, clientLeft, scrollWidth, scrollHeight } = target;
  const { x, y } = target.getBoundingClientRect();
  const [across, down] = [event.clientX - x - clientLeft, event.clientY - y - target.clientTop];
  const isBeside = scrollHeight > clientHeight && (across < 0 || across > clientWidth);
  return isBeside || (scrollWidth > clientWidth && down > clientHeight);
}

/** The main button of the first pointer, on anything but a scrollbar. */
export const isPlainPress = (event: PointerEvent): boolean =>
  event.isPrimary && event.button === 0 && !event.defaultPrevented && !isOnScrollbar(event);

export const pointOf = ({ clientX, clientY }: MouseEvent) => ({ x: clientX, y: clientY });
