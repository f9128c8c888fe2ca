import type { Flow } from '../geometry/flow.js';
import type { Direction } from '../geometry/search.js';

const ARROWS: Record<string, Direction> = {
  ArrowLeft: { axis: 'x', sign: -1 },
  ArrowRight: { axis: 'x', sign: 1 },
  ArrowUp: { axis: 'y', sign: -1 },
  ArrowDown: { axis: 'y', sign: 1 },
};

export const directionOf = ({ key }: KeyboardEvent): Direction | undefined => ARROWS[key];

/** 1 if a direction on screen leads to later items or lines, -1 if to earlier ones. */
export const stepIn = (flow: Flow, { axis, sign }: Direction): 1 | -1 => (sign === flow.signs[axis] ? 1 : -1);

/** The position of the first item that passes `test`, going from `start` by `step`. -1 if none does. */
export function seek(
  items: HTMLElement[],
  start: number,
  step: 1 | -1,
  test: (item: HTMLElement) => boolean,
): number {
  for (let position = start; items[position]; position += step) {
    if (test(items[position]!)) return position;
  }
  return -1;
}
