import type { Board } from '../board/board.js';
import { ACTIVATED } from '../board/markup.js';
import { showState, type KitElement } from '../board/settings.js';
import { IS_FULL } from '../dom/edition.js';
import { rectOf, styleOf, visibleRectOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { overflows } from '../dom/scroll.js';
import { pathOf } from '../dom/tree.js';
import {
  contains,
  grow,
  intersection,
  sameRect,
  type Axis,
  type Point,
  type Rect,
} from '../geometry/rect.js';

/** What is read or worked in, apart from the card that holds it. */
const APART = `[data-no-drag]:not([data-no-drag~=false i]), dialog, :popover-open, [role$=dialog], [role=menu]`;

/** These have a use for a press, unless they are an item's face. */
const BUTTONS = 'button, input:is([type=button], [type=submit], [type=image]), [draggable=true]';

/** Pressing and moving on these means something of its own. */
export const CONTROLS = `${APART}, ${BUTTONS}, input, textarea, select, audio[controls], video[controls],
  [contenteditable]:not([contenteditable=false]), [role=slider], [role=scrollbar], [role=separator][tabindex]`;

/** A drag may start on these, but a click on them is theirs. */
export const CLICKABLES = `${ACTIVATED}, [role=button]`;

/** How far a badge may stick out of its card, and how large the browser's own grips are at least. In pixels. */
const RIM = 16;

/** What each event has hit. One that an inner context has found an item for is not the outer one's. */
const hits = new WeakMap<Event, Hit>();

export interface Hit {
  item: HTMLElement;
  /** The item's handle, if the event is on it. */
  handle?: HTMLElement;
  /** The elements between the event's target and the handle or item. */
  inner: HTMLElement[];
}

const areaOf = ({ width, height }: Rect) => width * height;

/** Whether a control covers most of its item, by its own box or by a stretched pseudo-element. */
function isFace(control: HTMLElement, item: HTMLElement, point: Point): boolean {
  const rect = rectOf(control);
  return areaOf(rect) > areaOf(rectOf(item)) / 2 || !contains(grow(rect, RIM), point);
}

/** Whether an element floats over its item, as a menu or a modal does, and is no part of it. */
function isOverlay(element: HTMLElement, item: HTMLElement): boolean {
  const { position } = styleOf(element);
  if (!IS_FULL || position !== 'absolute') return position === 'fixed';
  const rect = visibleRectOf(element);
  const sticksOut = !sameRect(rect, intersection(rect, grow(rectOf(item), RIM)));
  return sticksOut || element.matches('[aria-expanded=true] ~ *, details[open] > *');
}

/** A scripted widget keeps a finger from scrolling, or shows by its cursor what a pull will do. */
function isWidget(inner: HTMLElement[], item: HTMLElement): boolean {
  const holdsTouch = (each: HTMLElement) => !/auto|manip|pan-x pan-y/.test(styleOf(each).touchAction);
  const showsTool = (each: HTMLElement) => /resize|crosshair/.test(styleOf(each).cursor);
  // What holds for all that the page's rules reach is a rule for the whole card.
  const reached = [...inner.filter((each) => item.contains(each)), item];
  return [holdsTouch, showsTool].some((sign) => inner.some(sign) && !reached.every(sign));
}

/** The innermost item under a press or click, unless something inside it has a use for the event. */
export function hitOf(board: Board, event: MouseEvent): Hit | undefined {
  const { markup } = board;
  const path = pathOf(event);
  const depth = path.findIndex((each) => markup.isItem(each));
  const item: KitElement | undefined = path[depth];
  if (!item || hits.has(event) || !markup.owns(item)) return undefined;
  const handleDepth = path.slice(0, depth + 1).findIndex((each) => markup.isHandle(each));
  const handle = path[handleDepth];
  const inner = path.slice(0, handle ? handleDepth : depth);
  const hit = { item, handle, inner };
  hits.set(event, hit);

  const isClick = event.type === 'click';
  const isApart = inner.some((each) => each.matches(APART) || isOverlay(each, item));
  // Text there can be selected, though the item's own cannot.
  if (IS_FULL) item[showState]?.('selectable', isApart);
  // A handle may draw itself with a button.
  const isControl = (each: HTMLElement) =>
    each.matches(BUTTONS)
      ? !handle && (isClick || !isFace(each, item, pointOf(event)))
      : each.matches(CONTROLS);
  const isUsed = handle ? isClick && !markup.isGripButton(handle) : !isClick && isWidget(inner, item);
  return isApart || isUsed || inner.some(isControl) ? undefined : hit;
}

/** Calls `callback` if a script inside the item takes a press after it has begun, as a slider does. */
export function whenClaimed(down: PointerEvent, scope: Scope, callback: () => void): void {
  const { inner = [], handle } = hits.get(down) ?? {};
  // A face or a picture does these things to keep its focus, its ripple or the browser's own drag in check.
  if (handle || !inner[0] || inner.some((each) => each.matches(`${CLICKABLES}, button, img`))) return;
  const content = inner.at(-1)!;
  scope.listen(content, 'mousedown', (event) => event.defaultPrevented && callback());
  scope.listen(content, 'gotpointercapture', (event) => {
    // What a finger or a pen touches captures it unasked.
    if (down.pointerType === 'mouse' || pathOf(event)[0] !== inner[0]) callback();
  });
}

/** Whether a hit may move its item: one that has a handle moves only by that. */
export const isGrip = (board: Board, { item, handle }: Hit): boolean =>
  !!handle || !board.markup.handleOf(item);

/** Whether a press is on a scroll bar, which may lie over the content, or on the corner that resizes. */
function isOnBrowserGrip(event: MouseEvent): boolean {
  const [target] = pathOf(event);
  if (!target?.clientWidth) return false;
  const { direction, resize, overflowX, overflowY } = styleOf(target);
  const scrolls = (axis: Axis) =>
    /auto|scroll/.test(axis === 'x' ? overflowX : overflowY) && overflows(target, axis);
  const { left, right, bottom } = target.getBoundingClientRect();
  const toSide = direction === 'rtl' ? event.clientX - left : right - event.clientX;
  const isBeside = toSide <= Math.max(RIM, target.offsetWidth - target.clientWidth);
  const isBelow = bottom - event.clientY <= Math.max(RIM, target.offsetHeight - target.clientHeight);
  return (
    (isBeside && scrolls('y')) || (isBelow && scrolls('x')) || (isBeside && isBelow && resize !== 'none')
  );
}

/** The main button of the first pointer, on anything but the browser's own grips. */
export const isPlainPress = (event: PointerEvent): boolean =>
  event.isPrimary && event.button === 0 && !event.defaultPrevented && !isOnBrowserGrip(event);

export const pointOf = ({ clientX, clientY }: MouseEvent) => ({ x: clientX, y: clientY });
