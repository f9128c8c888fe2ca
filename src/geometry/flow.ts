import { end, extent, otherAxis, type Axis, type Point, type Rect } from './rect.js';

/** How a zone lays out its items. */
export interface Flow {
  /** The axis along which one item follows another. */
  axis: Axis;
  /** On each axis, 1 where later items have higher coordinates, and -1 where they have lower ones. */
  signs: Point;
  wraps: boolean;
}

/**
 * Turns a rectangle on screen into "flow space", where items always run towards +x and lines towards +y.
 * Columns, rows, RTL and reversed layouts then share one child of maths.
 */
export function toFlowSpace({ axis, signs }: Flow, rect: Rect): Rect {
  const start = (on: Axis) => (signs[on] > 0 ? rect[on] : -end(rect, on));
  const across = otherAxis(axis);
  return { x: start(axis), y: start(across), width: extent(rect, axis), height: extent(rect, across) };
}

export function fromFlowSpace({ axis, signs }: Flow, rect: Rect): Rect {
  const flowSigns = { x: signs[axis], y: signs[otherAxis(axis)] };
  return toFlowSpace({ axis, signs: flowSigns, wraps: false }, rect);
}
