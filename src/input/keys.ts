import type { Direction } from '../geometry/search.js';

const ARROWS: Record<string, Direction> = {
  ArrowLeft: { axis: 'x', sign: -1 },
  ArrowRight: { axis: 'x', sign: 1 },
  ArrowUp: { axis: 'y', sign: -1 },
  ArrowDown: { axis: 'y', sign: 1 },
};

export const directionOf = ({ key }: KeyboardEvent): Direction | undefined => ARROWS[key];
