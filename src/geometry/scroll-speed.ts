import { end, extent, type Axis, type Rect } from './rect.js';

const EDGE = 56;
const TOP_SPEED = 1100;

/** Pixels a second, signed, at which a scrollport should scroll for a pointer near one of its edges. */
export function scrollSpeed(port: Rect, axis: Axis, pointer: number): number {
  const edge = Math.min(EDGE, extent(port, axis) / 4);
  const speedAt = (inset: number) => (inset > edge ? 0 : TOP_SPEED * Math.min(1, 1 - inset / edge) ** 2);
  return speedAt(end(port, axis) - pointer) - speedAt(pointer - port[axis]);
}
