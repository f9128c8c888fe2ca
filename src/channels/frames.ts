/*
 * Sees through same-origin frames. "The page" is the outermost window that can be reached, whose pixels serve all.
 */

import { contentBoxOf, isShown, viewport, visibleRectOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { ancestry, elementAt, inDocumentOrder } from '../dom/tree.js';
import { hasTag, viewOf } from '../dom/view.js';
import { intersection, rectAt, type Point, type Rect } from '../geometry/rect.js';

/** The frames that an element lies in, innermost first. A cross-origin parent does not show its frame. */
export function framesAround(element: Element): HTMLIFrameElement[] {
  const frame = element.ownerDocument.defaultView?.frameElement as HTMLIFrameElement | null;
  return frame ? [frame, ...framesAround(frame)] : [];
}

/** The element itself, or the frame in the page that it lies in. */
export const outermostOf = (element: HTMLElement): HTMLElement => framesAround(element).at(-1) ?? element;

export const ancestryAcross = (element: HTMLElement): HTMLElement[] =>
  [element, ...framesAround(element)].flatMap(ancestry);

/** Where a frame's window lies in its parent, and how it is scaled there. */
function mappingOf(frame: HTMLIFrameElement): { origin: Point; scale: Point } {
  const box = contentBoxOf(frame);
  const { innerWidth = 0, innerHeight = 0 } = frame.contentWindow ?? {};
  // A window's size is rounded, so a difference under a pixel is no sign of scaling.
  const ratio = (outer: number, inner: number) =>
    outer && inner && Math.abs(outer - inner) >= 1 ? outer / inner : 1;
  return { origin: box, scale: { x: ratio(box.width, innerWidth), y: ratio(box.height, innerHeight) } };
}

export function outOf({ x, y, width, height }: Rect, frame: HTMLIFrameElement): Rect {
  const { origin, scale } = mappingOf(frame);
  return {
    x: origin.x + x * scale.x,
    y: origin.y + y * scale.y,
    width: width * scale.x,
    height: height * scale.y,
  };
}

function into({ x, y, width, height }: Rect, frame: HTMLIFrameElement): Rect {
  const { origin, scale } = mappingOf(frame);
  return {
    x: (x - origin.x) / scale.x,
    y: (y - origin.y) / scale.y,
    width: width / scale.x,
    height: height / scale.y,
  };
}

/** From the window that `near` is in to the page, and back. */
export const toPage = (rect: Rect, near: Element): Rect => framesAround(near).reduce(outOf, rect);
export const fromPage = (rect: Rect, near: Element): Rect => framesAround(near).reduceRight(into, rect);

const cornerOf = ({ x, y }: Point): Point => ({ x, y });

export const pointToPage = (point: Point, near: Element): Point => cornerOf(toPage(rectAt(point), near));
export const pointFromPage = (point: Point, near: Element): Point => cornerOf(fromPage(rectAt(point), near));

/** The part of the page in which an element's window can be seen. */
export const openingOnto = (near: Element): Rect =>
  framesAround(near).reduce(
    (rect, frame) => intersection(outOf(rect, frame), visibleRectOf(frame)),
    viewport(near),
  );

/** The topmost element at a point of the page, through any same-origin frames. */
export function paintedAt(point: Point, near: HTMLElement): HTMLElement | undefined {
  let element = elementAt(point, outermostOf(near));
  while (hasTag(element, 'iframe')) {
    const root = element.contentDocument?.documentElement;
    const inner = root && elementAt(pointFromPage(point, root), root);
    if (!inner) break;
    element = inner;
  }
  return element;
}

/** Sorts elements as they come in the page, with each frame's at that frame. */
export function inPageOrder(elements: HTMLElement[]): HTMLElement[] {
  const pathOf = (element: HTMLElement) => [element, ...framesAround(element)].reverse();
  return elements.toSorted((a, b) => {
    const [pathA, pathB] = [pathOf(a), pathOf(b)];
    const fork = pathA.findIndex((each, depth) => each !== pathB[depth]);
    return inDocumentOrder([pathA[fork]!, pathB[fork]!])[0] === pathA[fork] ? -1 : 1;
  });
}

/** Whether people can get at the frames around an element, from a drag that began on `origin`. */
export function areFramesReachable(element: HTMLElement, origin: HTMLElement): boolean {
  const frames = framesAround(element);
  const around = ancestryAcross(element);
  const shutsOut = (modal: HTMLElement) =>
    !around.includes(modal) && frames.some(({ ownerDocument }) => ownerDocument === modal.ownerDocument);
  return (
    frames.every(isShown) &&
    !frames.flatMap(ancestry).some(({ inert }) => inert) &&
    !ancestryAcross(origin).some((each) => each.matches(':modal') && shutsOut(each))
  );
}

/** Calls `callback` when an element's frame navigates or is removed, of which the element itself hears nothing. */
export function onUnload(scope: Scope, element: Element, callback: () => void): void {
  scope.listen(viewOf(element), 'pagehide', ({ persisted }) => persisted || callback());
}
