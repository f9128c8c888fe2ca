import type { Zone } from '../board/zone.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';
import type { Move } from './commit.js';

/** What keys do to a drag. */
export interface Steering {
  step(direction: Direction): void;
  toEnd(step: 1 | -1): void;
  toNextZone(step: 1 | -1, chosen?: Zone): void;
}

/** A drop that is in the history of two contexts. */
export interface SharedStep {
  /** Resolves to nothing when its items are gone. */
  replay(direction: 'undo' | 'redo'): Promise<boolean | undefined>;
  /** Hears that the other context has made it again, or taken it back. */
  onShift?: (isDone: boolean) => void;
}

/** Ties a drag to its counterparts in other contexts. Each has its own rules, gaps and lifecycle, and one has the aim. */
export interface Link {
  /** When the items are another context's: an unseen box to carry in their place. */
  readonly ghost?: HTMLElement;
  /** Whether a counterpart announces the outcome and places focus. */
  readonly isSilent: boolean;
  /** Once the items have crossed. */
  readonly sharedStep?: SharedStep;
  /** Says which contexts the places are in. */
  addContexts(places: Partial<Record<'source' | 'destination', object | null>>): void;
  /** Whether a counterpart takes the aim at this point. `moveTo` tells the drag of another point. */
  aimsAway(point: Point, held: Rect, moveTo: (point: Point) => void): boolean;
  /** What the keys are to steer, given the drag's own aim. */
  steering(aim: Steering): Steering;
  /** Whether a step out of a zone leads to a counterpart, rather than to the drag's own `nearest`. */
  stepsAway(from: Rect, direction: Direction, nearest?: Zone): boolean;
  /** Whether a key, a click or a hover is a counterpart's to answer. */
  ignores(event: Event): boolean;
  /** Whether a counterpart makes the drop. */
  dropsAway(): boolean;
  /** Stands in for `commit` when the items cross. */
  commitAcross(moves: Move[], untouched: Move[]): Map<string, HTMLElement> | undefined;
}

/** By each drag's array of ids. */
export const links = new WeakMap<string[], Link>();

export const linkOf = ({ dragged }: { dragged: { ids: string[] } }): Link | undefined =>
  links.get(dragged.ids);
