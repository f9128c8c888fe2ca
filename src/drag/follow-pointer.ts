import { isLocked, setting } from '../board/settings.js';
import { IS_FULL } from '../dom/edition.js';
import { rectOf } from '../dom/measure.js';
import { scrollersOf } from '../dom/scroll.js';
import { AutoScroll } from '../feedback/auto-scroll.js';
import {
  distance,
  extent,
  keepInside,
  minus,
  nearestIn,
  perAxis,
  sameRect,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import type { Drag } from './drag.js';
import { linkOf } from './link.js';
import { PointAim } from './point-aim.js';

/** How far from its press a pointer has only nudged the item. */
const NUDGE = 20;

/** How far inside a folded item the pointer holds it, at least. */
const GRIP_INSET = 12;

/**
 * A page that folds its cards for the drag takes the item's own place from under the pointer. Returns a test for
 * whether that has happened while people have neither moved on nor scrolled, in which case they mean no move.
 */
function watchForFolding(drag: Drag, origin: Point): (pointer: Point) => boolean {
  const { zone } = drag.dragged.grabbed;
  const scrollers = zone ? scrollersOf(zone.container).map(({ element }) => element) : [];
  const read = () => ({
    offsets: scrollers.map((each) => [each.scrollLeft, each.scrollTop]).join(),
    sizes: scrollers.map((each) => [each.scrollWidth, each.scrollHeight]).join(),
  });
  let last = read();
  let hasMovedOn = false;
  return (pointer) => {
    hasMovedOn ||= distance(pointer, origin) > NUDGE;
    if (hasMovedOn || !zone || !drag.rules.accepting.has(zone)) return false;
    const now = read();
    // Folding scrolls too, when it leaves less to scroll.
    hasMovedOn = now.offsets !== last.offsets && now.sizes === last.sizes;
    last = now;
    const gap = drag.feedback.gaps.layoutOf(zone).sourceGap;
    return !hasMovedOn && !!gap && !sameRect(gap, drag.startRect, 2);
  };
}

/** Has a drag follow a pointer that went down at `origin`, and returns the function to tell of each new point. */
export function followPointer(drag: Drag, origin: Point) {
  const { services, dragged, startRect } = drag;
  const { context } = services.board;
  const constrain = setting(context, 'constrain');
  const aim = new PointAim(drag);
  const autoScroll = new AutoScroll(services.board, origin, drag.held, () => drag.rules.accepting);
  const isNudgeAfterFolding = watchForFolding(drag, origin);
  const grip = minus(origin, startRect);
  let pointer = origin;

  /** The grabbed point stays under the pointer, unless it has been folded away. */
  const heldAt = (point: Point): Rect => {
    const { rect } = drag.feedback.lifted;
    const gripOn = (axis: 'x' | 'y') => {
      const size = extent(rect, axis);
      return size > extent(startRect, axis) - 1
        ? grip[axis]
        : Math.min(grip[axis], Math.max(size / 2, size - GRIP_INSET));
    };
    return { ...rect, ...minus(point, perAxis(gripOn)) };
  };

  const follow = (): void => {
    if (drag.held.ended) return;
    const meant = (IS_FULL && services.hooks.call('steer', drag, pointer, origin)) || pointer;
    const free = perAxis((axis) => (isLocked(context, axis) ? origin : meant)[axis]);
    const fence = constrain === 'context' ? context : constrain === 'zone' && dragged.grabbed.zone?.element;
    const bounds = fence && rectOf(fence);
    const loose = heldAt(free);
    const held = bounds ? { ...loose, ...keepInside(loose, bounds) } : loose;
    const point = bounds ? nearestIn(bounds, free) : free;
    if (isNudgeAfterFolding(pointer))
      return drag.aim(drag.rules.atSource(), { corner: held, miss: 'unchanged' });
    if (IS_FULL && linkOf(drag)?.aimsAway(point, held, moveTo)) return autoScroll.follow();
    // Auto-scroll measures the page, which is cheapest before the aim changes it.
    const under = aim.zonesAt(point);
    autoScroll.follow(free, under[0] ?? drag.target?.zone);
    aim.at({ point, under, held, scrolled: autoScroll.scrolledZone });
  };
  drag.reaim = () => {
    aim.reset();
    autoScroll.invalidate();
    follow();
  };
  // A pointer that leaves at once is in no zone yet, and may be at its own zone's edge.
  autoScroll.follow(origin, dragged.grabbed.zone);
  const moveTo = (point: Point, isRelease = false): void => {
    pointer = point;
    if (IS_FULL) drag.pointer = point;
    if (isRelease) aim.remeasure();
    follow();
  };
  return moveTo;
}
