import { boxOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { styleOf } from '../dom/measure.js';
import { isWithin } from '../dom/tree.js';
import { toFlowSpace, type Flow } from '../geometry/flow.js';
import { end, extent, type Rect } from '../geometry/rect.js';
import { firstReaching } from '../geometry/search.js';
import type { GapSpec } from './gap-spec.js';
import type { Motion } from './motion.js';

/**
 * The measured run of children starts and ends on a multiple of this. A child that joins it has its zone laid out
 * again, which a scrolling list can then afford; and the browser scrolls ahead of script, into the spare ones.
 */
const BATCH = 8;

const roundDown = (number: number) => Math.floor(number / BATCH) * BATCH;

/** An item, or something among the items that makes way with them. */
export interface Child {
  /** The element that slides. */
  box: HTMLElement;
  item?: HTMLElement;
  /** How many of the zone's items come before it. */
  position: number;
  /** Its number among all the zone's children. */
  number: number;
  /** Where layout puts it, on screen. */
  rect: Rect;
}

/** What is known of a zone before its children are measured. */
export interface Setting {
  zone: Zone;
  container: HTMLElement;
  flow: Flow;
  scale: number;
}

/** Measures the children of a zone that lie in a stretch of the screen. The first is found by bisection. */
export function visibleChildren(
  { zone, container, flow }: Setting,
  stretch: Rect,
  { lifted, size }: GapSpec,
  motion: Motion,
) {
  const { items, children, positions } = zone.contents;
  const axis = flow.wraps ? 'y' : 'x';
  const bounds = toFlowSpace(flow, stretch);

  const measure = (number: number): Child | undefined => {
    const element = children[number]!;
    const position = positions[number]!;
    const item = items[position] === element ? element : undefined;
    // The spacer pushes along what follows a wrapper of the items, so that must not slide as well.
    if (lifted.has(element) || (!items[position] && !isWithin(element, container))) return undefined;
    const box = item ? boxOf(item, zone.element) : element;
    const rect = motion.placeOf(box);
    if (!rect.width && !rect.height) return undefined;
    if (!item && !/static|relative/.test(styleOf(box).position)) return undefined;
    return { box, item, position, number, rect };
  };

  // A gap can bring children into view from before the stretch.
  const start = bounds[axis] - extent(toFlowSpace(flow, { ...stretch, ...size }), axis);
  const first = firstReaching(children.length, (number) => {
    const rect =
      (IS_FULL && zone.view?.slotting?.skippedRectOf?.(children[number]!)) || measure(number)?.rect;
    return rect && end(toFlowSpace(flow, rect), axis) >= start;
  });
  const visible: Child[] = [];
  let last = Infinity;
  for (let number = Math.max(0, roundDown(first - 1)); number < Math.min(last, children.length); number++) {
    const child = measure(number);
    if (!child) continue;
    visible.push(child);
    if (last === Infinity && toFlowSpace(flow, child.rect)[axis] > end(bounds, axis))
      last = roundDown(number + BATCH);
  }
  return visible;
}
