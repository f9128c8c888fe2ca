import {
  intersection,
  keepInside,
  minus,
  perAxis,
  plus,
  times,
  type Axis,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import { clippersOf, paddingBoxOf, pageScroller, pixels, scaleOf, styleOf, viewport } from './measure.js';

export interface Scroller {
  element: HTMLElement;
  /** 1 on each axis that people can scroll, else 0. */
  axes: Point;
}

const overflows = (element: Element, axis: Axis) =>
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
  const { body, documentElement } = document;
  const source = styleOf(documentElement).overflow === 'visible' ? body : documentElement;
  const axes = perAxis((axis) =>
    Number(overflows(pageScroller(), axis) && !/hidden|clip/.test(overflowOf(source, axis))),
  );
  return [...inner, { element: pageScroller(), axes }];
}

export const portOf = (scroller: HTMLElement): Rect =>
  scroller === pageScroller() ? viewport() : paddingBoxOf(scroller);

/** The scrollport as far as the viewport shows it: an edge that is off screen cannot be reached. */
export const visiblePortOf = (scroller: HTMLElement): Rect => intersection(portOf(scroller), viewport());

/** The scrollport less its `scroll-padding`, by which a page marks what its fixed bars cover. */
function clearPortOf(scroller: HTMLElement, scale: number): Rect {
  const { x, y, width, height } = portOf(scroller);
  const style = styleOf(scroller);
  const padding = (side: 'Top' | 'Right' | 'Bottom' | 'Left', whole: number) => {
    const stated = style[`scrollPadding${side}`];
    return pixels(stated) * (stated.endsWith('%') ? whole / 100 : scale);
  };
  const [top, left] = [padding('Top', height), padding('Left', width)];
  return {
    x: x + left,
    y: y + top,
    width: width - left - padding('Right', width),
    height: height - top - padding('Bottom', height),
  };
}

/** Scrolls at once, whatever `scroll-behavior` says, and returns how far it got. */
export function scrollBy(scroller: HTMLElement, { x, y }: Point): Point {
  const offset = () => ({ x: scroller.scrollLeft, y: scroller.scrollTop });
  const before = offset();
  scroller.scrollBy({ left: x, top: y, behavior: 'instant' });
  return minus(offset(), before);
}

/** Returns a function that scrolls whatever is around `element` back to where it is now. */
export function rememberScroll(element: Element): () => void {
  const places = scrollersOf(element).map(
    ({ element }) => [element, element.scrollLeft, element.scrollTop] as const,
  );
  return () =>
    places.forEach(([scroller, left, top]) => scroller.scrollTo({ left, top, behavior: 'instant' }));
}

/** Scrolls whatever is around `element` until `rect`, a place inside it, can be seen. */
export function reveal(element: Element, rect: Rect): void {
  for (const { element: scroller, axes } of scrollersOf(element)) {
    const scale = scroller === pageScroller() ? 1 : scaleOf(scroller);
    const overshoot = minus(rect, keepInside(rect, clearPortOf(scroller, scale)));
    const scrolled = scrollBy(
      scroller,
      perAxis((axis) => (axes[axis] * overshoot[axis]) / scale),
    );
    rect = plus(rect, times(scrolled, -scale));
  }
}
