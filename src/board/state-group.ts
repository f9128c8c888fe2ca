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
    const affected = new Set([...this.#members, ...elements]);
    this.#members = new Set(elements);
    for (const each of affected) this.#board.setState(each, this.#state, this.#members.has(each));
  }

  clear(): void {
    this.set([]);
  }
}
