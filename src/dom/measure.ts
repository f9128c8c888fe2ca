import { hasArea, inset, intersection, type Point, type Rect, type Size } from '../geometry/rect.js';
import { ancestry, closest } from './tree.js';

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** A computed length, where `auto` and `normal` count as nothing. */
export const pixels = (length: string): number => parseFloat(length) || 0;

export const px = (length: number): string => `${length}px`;

export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  ancestry(element).reduce((zoom, each) => zoom * (parseFloat(styleOf(each).zoom) || 1), 1);

/** In screen pixels. An engine with no `currentCSSZoom` measures a zoomed element in that element's own. */
export function rectOf(element: Element): Rect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
}

export const isShown = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

export const isOutOfFlow = (element: Element): boolean => /absolute|fixed/.test(styleOf(element).position);

/** Screen pixels for each of an element's own, after every `transform` and `zoom` on it or above it. */
export function scaleOf(element: HTMLElement, { width }: Size = rectOf(element)): number {
  const { offsetWidth } = element;
  // `offsetWidth` is rounded, so a difference under a pixel is no sign of scaling.
  return offsetWidth && Math.abs(width - offsetWidth) >= 1 ? width / offsetWidth : 1;
}

/** The element that lays out the children of `element`: itself, unless it has no box. */
export const layoutBoxOf = (element: Element): HTMLElement =>
  closest(element, (each) => !/^(contents|inline)$/.test(styleOf(each).display)) ??
  element.ownerDocument.body;

/** The box inside an element's borders and scrollbars. */
export function paddingBoxOf(element: HTMLElement): Rect {
  const rect = rectOf(element);
  const scale = scaleOf(element, rect);
  return {
    x: rect.x + element.clientLeft * scale,
    y: rect.y + element.clientTop * scale,
    width: rect.width - (element.offsetWidth - element.clientWidth) * scale,
    height: rect.height - (element.offsetHeight - element.clientHeight) * scale,
  };
}

export function contentBoxOf(element: HTMLElement): Rect {
  const style = styleOf(element);
  const scale = scaleOf(element);
  return inset(paddingBoxOf(element), (side) => pixels(style[`padding${side}`]) * scale);
}

/** Where, on screen, an absolutely placed child with `left: 0; top: 0` would be. */
export function scrollOriginOf(element: HTMLElement): Point {
  const { x, y } = paddingBoxOf(element);
  const scale = scaleOf(element);
  return { x: x - element.scrollLeft * scale, y: y - element.scrollTop * scale };
}

export const pageScroller = ({ ownerDocument }: Element): HTMLElement =>
  (ownerDocument.scrollingElement ?? ownerDocument.body) as HTMLElement;

export const isPageScroller = (element: Element): boolean => element === pageScroller(element);

export function viewport(near: Element): Rect {
  const { clientWidth, clientHeight } = pageScroller(near);
  return { x: 0, y: 0, width: clientWidth, height: clientHeight };
}

/** Of an element and its ancestors, those that clip what is inside it, innermost first. The page is not among them. */
export function clippersOf(element: Element): HTMLElement[] {
  const { body, documentElement } = element.ownerDocument;
  const clippers: HTMLElement[] = [];
  let escaping = false;
  for (const each of ancestry(element)) {
    // The body's `overflow` belongs to the viewport unless the root has its own.
    if (each === documentElement || (each === body && styleOf(documentElement).overflow === 'visible')) break;
    const { display, overflow, position, transform } = styleOf(each);
    if (display === 'contents' || (escaping && position === 'static' && transform === 'none')) continue;
    if (overflow !== 'visible' && display !== 'inline') clippers.push(each);
    if (position === 'fixed' || each.matches(':modal, :popover-open')) break;
    escaping = position === 'absolute';
  }
  return clippers;
}

/** The part of the screen in which an element's content can be seen. */
export const windowOnto = (element: Element): Rect =>
  clippersOf(element).reduce((rect, clipper) => intersection(rect, rectOf(clipper)), viewport(element));

export const visibleRectOf = (element: Element): Rect =>
  isShown(element) ? intersection(rectOf(element), windowOnto(element)) : { x: 0, y: 0, width: 0, height: 0 };

export const isOnScreen = (element: Element): boolean => hasArea(visibleRectOf(element));
