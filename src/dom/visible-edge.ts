import { end, extent, intersection, type Axis, type Point, type Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';
import { isPageScroller, rectOf, styleOf, viewport, windowOnto } from './measure.js';
import { clearPortOf, portOf } from './scroll.js';
import { ancestry, elementAt, isWithin } from './tree.js';
import { viewOf } from './view.js';

/** How far from an edge, or from the last bar, a bar is looked for. Some float a little way in. */
const PROBES = [2, 20];

/** What covers more of a scrollport than this is a panel, and no bar. */
const LARGEST_BAR = 0.6;

/** What is on screen, which is less than the viewport once people pinch to zoom. */
function visualRect(near: Element): Rect {
  const { offsetLeft: x, offsetTop: y, width, height } = viewOf(near).visualViewport!;
  return intersection(viewport(near), { x, y, width, height });
}

/** A scrollport as far as it can be seen: an edge that is off screen or clipped cannot be reached. */
export function visiblePortOf(scroller: HTMLElement): Rect {
  const port = intersection(portOf(scroller), visualRect(scroller));
  return isPageScroller(scroller) ? port : intersection(port, windowOnto(scroller));
}

const rimOf = (rect: Rect, axis: Axis, sign: number) => (sign > 0 ? end(rect, axis) : rect[axis]);

/** How far inside one edge of a rectangle a coordinate lies. */
export const insetFrom = (rect: Rect, { axis, sign }: Direction, coordinate: number): number =>
  sign * (rimOf(rect, axis, sign) - coordinate);

/** How much of one edge of `port` is hidden, level with `point`: by bars that stay as it scrolls, or by `scroll-padding`. */
export function coveredDepth(scroller: HTMLElement, port: Rect, side: Direction, point: Point): number {
  const { axis, sign } = side;
  const isBar = (element: HTMLElement) => {
    const { position } = styleOf(element);
    const stays = /fixed|sticky/.test(position) || (position === 'absolute' && !isWithin(element, scroller));
    return stays && !isWithin(scroller, element) && element.popover !== 'manual';
  };
  const depthOfBarAt = (inset: number) => {
    const hit = elementAt({ ...point, [axis]: rimOf(port, axis, sign) - sign * inset }, scroller);
    const depths = ancestry(hit)
      .filter(isBar)
      .map((bar) => insetFrom(port, side, rimOf(rectOf(bar), axis, -sign)));
    return Math.max(0, ...depths.filter((depth) => depth < LARGEST_BAR * extent(port, axis)));
  };
  let depth = Math.max(0, insetFrom(port, side, rimOf(clearPortOf(scroller), axis, sign)));
  for (;;) {
    const deeper = Math.max(...PROBES.map((step) => depthOfBarAt(depth + step)));
    if (deeper <= depth) return depth;
    depth = deeper;
  }
}
