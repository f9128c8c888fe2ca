import type { Board } from '../../board/board.js';
import { setting } from '../../board/settings.js';
import { isTree, statedLevelOf } from './outline.js';
import { writeLevel } from './write-levels.js';

/** The levels that items had before the kit first moved any. A form's reset brings them back along with the order. */
export class FirstLevels {
  readonly #board: Board;
  #levels?: WeakMap<HTMLElement, number | undefined>;

  constructor(board: Board) {
    this.#board = board;
  }

  remember(): void {
    const { zones } = this.#board;
    if (this.#levels || !zones.some(isTree) || !zones.some(({ element }) => setting(element, 'name'))) return;
    this.#levels = new WeakMap(this.#board.items.map((item) => [item, statedLevelOf(item)]));
  }

  restore(items: HTMLElement[]): void {
    for (const item of items) if (this.#levels?.has(item)) writeLevel(item, this.#levels.get(item));
    this.#board.rearranged();
  }
}
