import { setting } from '../board/settings.js';
import type { Zone } from '../board/zone.js';
import { scaleOf, scrollOriginOf } from '../dom/measure.js';
import { extent, minus, perAxis, plus, times, type Axis, type Point, type Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';

/** The size of a cell in a zone with `snap`, in the zone's own pixels. */
export function cellOf({ element }: Zone): Point | undefined {
  const [x = 0, y = x] = String(setting(element, 'snap')).split(' ').map(Number);
  return x > 0 && y > 0 ? { x, y } : undefined;
}

/** The `position` of a point on screen. */
export const positionIn = ({ element }: Zone, point: Point): Point =>
  times(minus(point, scrollOriginOf(element)), 1 / scaleOf(element));

/** For the zones that a drag has been over, the axis along which it cannot move, and so does not snap. */
export const lockedAxes = /* @__PURE__ */ new WeakMap<Zone, Axis>();

/** The nearest `position` on the zone's grid, if it has one. */
export function snapPosition(zone: Zone, position: Point): Point {
  const cell = cellOf(zone);
  if (!cell) return position;
  // Adding zero turns -0 into 0.
  return perAxis((axis) =>
    axis === lockedAxes.get(zone) ? position[axis] : Math.round(position[axis] / cell[axis]) * cell[axis] + 0,
  );
}

/** Where on screen a rectangle's corner snaps to. If it lies inside `bounds`, it stays inside. */
export function snapCorner(zone: Zone, cell: Point, rect: Rect, bounds?: Rect): Point {
  const scale = scaleOf(zone.element);
  const position = positionIn(zone, rect);
  const snapped = plus(rect, times(minus(snapPosition(zone, position), position), scale));
  return perAxis((axis) => {
    if (axis === lockedAxes.get(zone)) return rect[axis];
    const offset = snapped[axis] - (bounds?.[axis] ?? 0);
    const room = bounds ? extent(bounds, axis) - extent(rect, axis) : 0;
    const step = room < cell[axis] * scale ? 0 : Number(offset < -0.5) - Number(offset > room + 0.5);
    return snapped[axis] + step * cell[axis] * scale;
  });
}

/** A rectangle at the grid's next line in a direction, if the zone has a grid. */
export function nextCell(zone: Zone, rect: Rect, { axis, sign }: Direction): Rect | undefined {
  const cell = cellOf(zone);
  if (!cell) return undefined;
  // Just over half a cell rounds to the next line, also from between two.
  const pushed = { ...rect, [axis]: rect[axis] + sign * 0.51 * cell[axis] * scaleOf(zone.element) };
  return { ...rect, ...snapCorner(zone, cell, pushed) };
}
