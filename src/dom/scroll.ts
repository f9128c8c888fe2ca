import {
  inset,
  keepInside,
  minus,
  perAxis,
  plus,
  times,
  type Axis,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import {
  clippersOf,
  isPageScroller,
  paddingBoxOf,
  pageScroller,
  pixels,
  scaleOf,
  styleOf,
  viewport,
} from './measure.js';

export interface Scroller {
  element: HTMLElement;
  /** 1 on each axis that people can scroll, else 0. */
  axes: Point;
}

export const overflows = (element: Element, axis: Axis) =>
  axis === 'x' ? element.scrollWidth > element.clientWidth : element.scrollHeight > element.clientHeight;

/** What scrolls the inside of an element, innermost first and ending with the page. */
export function scrollersOf(element: Element): Scroller[] {
  const overflowOf = (each: Element, axis: Axis) => styleOf(each).getPropertyValue(`overflow-${axis}`);
  const inner = clippersOf(element).map((clipper) => ({
    element: clipper,
    axes: perAxis((axis) =>
      Number(overflows(clipper, axis) && /auto|scroll/.test(overflowOf(clipper, axis))),
    ),
  }));
  const { body, documentElement } = element.ownerDocument;
  const source = styleOf(documentElement).overflow === 'visible' ? body : documentElement;
  const axes = perAxis((axis) =>
    Number(overflows(pageScroller(element), axis) && !/hidden|clip/.test(overflowOf(source, axis))),
  );
  return [...inner, { element: pageScroller(element), axes }];
}

export const portOf = (scroller: HTMLElement): Rect =>
  isPageScroller(scroller) ? viewport(scroller) : paddingBoxOf(scroller);

/** Screen pixels for each that it scrolls. */
export const screenScaleOf = (scroller: HTMLElement): number =>
  isPageScroller(scroller) ? 1 : scaleOf(scroller);

/** The scrollport less its `scroll-padding`, by which a page marks what its fixed bars cover. */
export function clearPortOf(scroller: HTMLElement): Rect {
  const scale = screenScaleOf(scroller);
  const port = portOf(scroller);
  const style = styleOf(scroller);
  return inset(port, (side) => {
    const stated = style[`scrollPadding${side}`];
    const whole = side === 'Top' || side === 'Bottom' ? port.height : port.width;
    return pixels(stated) * (stated.endsWith('%') ? whole / 100 : scale);
  });
}

/** Scrolls at once, whatever `scroll-behavior` says, and returns how far it got. */
export function scrollBy(scroller: HTMLElement, { x, y }: Point): Point {
  const offset = () => ({ x: scroller.scrollLeft, y: scroller.scrollTop });
  const before = offset();
  scroller.scrollBy({ left: x, top: y, behavior: 'instant' });
  return minus(offset(), before);
}

/** Returns a function that scrolls these back to where they are now. */
export function rememberScroll(scrollers: Element[]): () => void {
  const places = scrollers.map((each) => [each, each.scrollLeft, each.scrollTop] as const);
  return () =>
    places.forEach(([scroller, left, top]) => scroller.scrollTo({ left, top, behavior: 'instant' }));
}

/** Scrolls whatever is around `element` until `rect`, a place inside it, can be seen. */
export function reveal(element: Element, rect: Rect): void {
  for (const { element: scroller, axes } of scrollersOf(element)) {
    const scale = screenScaleOf(scroller);
    const overshoot = minus(rect, keepInside(rect, clearPortOf(scroller)));
    const scrolled = scrollBy(
      scroller,
      perAxis((axis) => (axes[axis] * overshoot[axis]) / scale),
    );
    rect = plus(rect, times(scrolled, -scale));
  }
}
