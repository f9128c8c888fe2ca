export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export type Axis = 'x' | 'y';

/** As it is written in the name of a style. */
type Side = 'Top' | 'Right' | 'Bottom' | 'Left';

export type Placement = 'top' | 'right' | 'bottom' | 'left' | 'center';

export const ORIGIN: Point = { x: 0, y: 0 };

export const AXES = ['x', 'y'] as const;

export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export const extent = (size: Size, axis: Axis): number => (axis === 'x' ? size.width : size.height);

export const end = (rect: Rect, axis: Axis): number => rect[axis] + extent(rect, axis);

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** Builds a point by answering the same question for each axis. */
export const perAxis = (valueOn: (axis: Axis) => number): Point => ({ x: valueOn('x'), y: valueOn('y') });

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

/** Moves a point or a rectangle. */
export const plus = <T extends Point>(a: T, b: Point): T => ({ ...a, x: a.x + b.x, y: a.y + b.y });

export const times = (point: Point, factor: number): Point => perAxis((axis) => point[axis] * factor);

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const center = (rect: Rect): Point => perAxis((axis) => rect[axis] + extent(rect, axis) / 2);

/** Where the corner of a box of `size` is when it is centred on `rect`. */
export const centeredOn = (rect: Rect, size: Size): Point =>
  perAxis((axis) => center(rect)[axis] - extent(size, axis) / 2);

export const rectAt = ({ x, y }: Point): Rect => ({ x, y, width: 0, height: 0 });

export const hasArea = (size: Size): boolean => size.width > 0 && size.height > 0;

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;

export const sameRect = (a: Rect, b: Rect, within = 0.5): boolean =>
  distance(a, b) + Math.abs(a.width - b.width) + Math.abs(a.height - b.height) < within;

/** Moves each side of a rectangle inwards. */
export function inset({ x, y, width, height }: Rect, by: (side: Side) => number): Rect {
  const [top, left] = [by('Top'), by('Left')];
  return { x: x + left, y: y + top, width: width - left - by('Right'), height: height - top - by('Bottom') };
}

export const grow = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

const between = (start: Point, stop: Point): Rect => ({
  ...start,
  width: Math.max(0, stop.x - start.x),
  height: Math.max(0, stop.y - start.y),
});

export const spanning = (a: Point, b: Point): Rect =>
  between(
    perAxis((axis) => Math.min(a[axis], b[axis])),
    perAxis((axis) => Math.max(a[axis], b[axis])),
  );

export const intersection = (a: Rect, b: Rect): Rect =>
  between(
    perAxis((axis) => Math.max(a[axis], b[axis])),
    perAxis((axis) => Math.min(end(a, axis), end(b, axis))),
  );

export const overlaps = (a: Rect, b: Rect): boolean => hasArea(intersection(a, b));

/** The corner nearest to its own at which `rect` lies inside `bounds`. */
export const keepInside = (rect: Rect, bounds: Rect): Point =>
  perAxis((axis) => clamp(rect[axis], bounds[axis], end(bounds, axis) - extent(rect, axis)));

/** The pixel of a rectangle that is nearest to a point. */
export const nearestIn = (rect: Rect, point: Point): Point =>
  keepInside({ ...point, width: 1, height: 1 }, rect);

/** How far a point is from a rectangle: zero inside it. */
export const distanceTo = (rect: Rect, point: Point): number =>
  distance(point, keepInside(rectAt(point), rect));

/** The side of a rectangle that a point is nearest, in proportion to its size. The middle third is its centre. */
export function placementIn(rect: Rect, point: Point): Placement {
  const { x, y } = perAxis((axis) => (point[axis] - rect[axis]) / extent(rect, axis) - 0.5);
  if (Math.max(Math.abs(x), Math.abs(y)) < 1 / 6) return 'center';
  if (Math.abs(x) > Math.abs(y)) return x < 0 ? 'left' : 'right';
  return y < 0 ? 'top' : 'bottom';
}
