import type { Flow } from './flow.js';
import { center, distanceTo, end, extent, otherAxis, type Axis, type Rect } from './rect.js';

export interface Direction {
  axis: Axis;
  sign: 1 | -1;
}

/** The candidate with the lowest finite score. */
export function lowest<T>(candidates: Iterable<T>, scoreOf: (candidate: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    const score = scoreOf(candidate);
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** The nearest candidate that lies wholly in a direction, preferring those straight ahead. */
export function nearestToward<T>(
  from: Rect,
  { axis, sign }: Direction,
  candidates: Iterable<T>,
  rectOf: (candidate: T) => Rect,
): T | undefined {
  const middle = center(from);
  const across = otherAxis(axis);
  return lowest(candidates, (candidate) => {
    const rect = rectOf(candidate);
    const ahead = sign * ((sign > 0 ? rect[axis] : end(rect, axis)) - middle[axis]);
    const aside = distanceTo(rect, { ...center(rect), [across]: middle[across] });
    return ahead > 0 && extent(rect, axis) > 0 ? ahead + 2 * aside : Infinity;
  });
}

/**
 * Bisects for the first of `count` places that has `reached` some mark.
 * A place that answers `undefined`, such as a hidden item, tells nothing and is passed over.
 */
export function firstReaching(count: number, reached: (place: number) => boolean | undefined): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    let probe = middle;
    let answer;
    while (probe < high && (answer = reached(probe)) === undefined) probe++;
    if (answer === false) low = probe + 1;
    else high = middle;
  }
  return low;
}

/** 1 if a direction on screen leads to later items or lines, -1 if to earlier ones. */
export const stepIn = (flow: Flow, { axis, sign }: Direction): 1 | -1 => (sign === flow.signs[axis] ? 1 : -1);

/** The position of the first item that passes `test`, going from `start` by `step`. -1 if none does. */
export function seek<T>(items: T[], start: number, step: 1 | -1, test: (item: T) => boolean): number {
  for (let position = start; items[position]; position += step) {
    if (test(items[position]!)) return position;
  }
  return -1;
}
