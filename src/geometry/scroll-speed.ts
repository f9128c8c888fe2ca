import { clamp } from './rect.js';

export const DEFAULT_EDGE = 56;
export const DEFAULT_SPEED = 900;

/** In seconds: the start is eased, and the speed holds for a while before it doubles again and again. */
const EASE_IN = 0.2;
const STEADY = 1;
const DOUBLING = 0.8;

/** At its fastest, a scroller takes this many seconds from end to end, so that a short one stays in hand. */
const FASTEST_PASS = 5;

/** A pointer that is deeper in the edge than this is held at it. */
export const HELD_DEPTH = 0.6;

/** How deep a pointer is in an edge: 0 at its inner side, and 1 at the rim and beyond. `inset` is from the rim. */
export const depthIn = (edge: number, inset: number): number => clamp(1 - inset / edge, 0, 1);

export interface Pull {
  depth: number;
  /** Seconds for which it has scrolled, and for which the pointer has been held at the edge. */
  scrolling: number;
  held: number;
  /** How far the scroller can scroll in all. */
  range: number;
}

/** Pixels a second. `rimSpeed` is that at the rim, before it gathers more. */
export function scrollSpeed(rimSpeed: number, { depth, scrolling, held, range }: Pull): number {
  const steady = rimSpeed * depth ** 2 * Math.min(1, 0.25 + scrolling / EASE_IN);
  const gathered = steady * 2 ** (Math.max(0, held - STEADY) / DOUBLING);
  const fastest = ((range / FASTEST_PASS) * rimSpeed) / DEFAULT_SPEED;
  return Math.max(steady, Math.min(gathered, fastest));
}
