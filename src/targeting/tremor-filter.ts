import type { Point } from '../geometry/rect.js';

/** Pixels by which a hand that means to keep still moves all the same. */
const TREMOR = 3;

const travel = (a: Point, b: Point) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

/** Keeps a choice while the pointer only trembles. */
export class TremorFilter<Choice> {
  readonly #isSame: (a: Choice, b: Choice) => boolean;
  #last?: { point: Point; choice: Choice };
  /** Where the choice last changed, and what it was until then. */
  #change?: { point: Point; choice: Choice };

  constructor(isSame: (a: Choice, b: Choice) => boolean) {
    this.#isSame = isSame;
  }

  /** What lies under the pointer has changed. */
  reset(): void {
    this.#last = this.#change = undefined;
  }

  choose(point: Point, choose: () => Choice): Choice {
    const [last, change] = [this.#last, this.#change];
    if (last && travel(point, last.point) <= TREMOR) return last.choice;
    const choice = choose();
    if (last && !this.#isSame(choice, last.choice)) {
      // A tremor goes both ways, so it spans twice its reach.
      const swingsBack =
        change && this.#isSame(choice, change.choice) && travel(point, change.point) <= 2 * TREMOR;
      if (swingsBack) return last.choice;
      this.#change = { point, choice: last.choice };
    }
    this.#last = { point, choice };
    return choice;
  }
}
