import type { Board } from './board.js';
import type { State } from './settings.js';

/** The elements that show a state on behalf of one drag. */
export class StateGroup {
  readonly #board: Board;
  readonly #state: State;
  #members = new Set<HTMLElement>();

  constructor(board: Board, state: State) {
    this.#board = board;
    this.#state = state;
  }

  /** Shows the state on just these. */
  set(elements: HTMLElement[]): void {
    const wanted = new Set(elements);
    for (const each of new Set([...this.#members, ...elements])) {
      this.#members.add(each);
      this.#board.setState(each, this.#state, wanted.has(each));
    }
    this.#members = wanted;
  }

  clear(): void {
    this.set([]);
  }
}
