import { isLocked } from '../board/settings.js';
import { rectOf } from '../dom/measure.js';
import { AutoScroll } from '../feedback/auto-scroll.js';
import { keepInside, minus, perAxis, type Point } from '../geometry/rect.js';
import type { Drag } from './drag.js';
import { PointAim } from './point-aim.js';

/** Has a drag follow a pointer that went down at `origin`, and returns the function to tell of each new point. */
export function followPointer(drag: Drag, origin: Point) {
  const { context } = drag.services.board;
  const { constrain } = context;
  const aim = new PointAim(drag);
  const autoScroll = new AutoScroll(context, origin, drag.held);
  const grip = minus(origin, drag.startRect);
  let pointer = origin;
  let lastZone = drag.dragged.grabbed.zone;

  const follow = () => {
    if (drag.held.ended) return;
    const free = perAxis((axis) => (isLocked(context, axis) ? origin : pointer)[axis]);
    const fence =
      constrain === 'context' ? context : constrain === 'zone' && drag.dragged.grabbed.zone?.element;
    const bounds = fence && rectOf(fence);
    const held = { ...drag.feedback.lifted.rect, ...minus(free, grip) };
    const point = bounds ? keepInside({ ...free, width: 1, height: 1 }, bounds) : free;
    const zones = aim.zonesAt(point);
    autoScroll.follow(free, (lastZone = zones[0] ?? lastZone));
    aim.aim(point, zones, () => (bounds ? keepInside(held, bounds) : held));
  };
  drag.reaim = () => {
    aim.reset();
    autoScroll.invalidate();
    follow();
  };
  return (point: Point, isLast = false) => {
    pointer = point;
    if (isLast) drag.reaim();
    else follow();
  };
}
