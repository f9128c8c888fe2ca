import type { Scope } from '../../dom/scope.js';
import { inDocumentOrder } from '../../dom/tree.js';
import type { Board } from '../../board/board.js';
import { idOf, isAvailable } from '../../board/item.js';
import { flag, setSelected } from '../../board/settings.js';

/** Which items are selected. It goes by id, so a selection outlives an element that the app renders anew. */
export class Selection {
  readonly #board: Board;
  readonly #onChange: (ids: string[]) => void;
  /** What each element's `selected` was when last seen: a difference is the app's doing. */
  readonly #seen = new WeakMap<HTMLElement, boolean>();
  #ids = new Set<string>();
  #reported = '[]';
  #anchorId?: string;

  constructor(board: Board, onChange: (ids: string[]) => void) {
    this.#board = board;
    this.#onChange = onChange;
  }

  connect(scope: Scope): void {
    this.#board.onChange(scope, () => {
      if (this.#board.context.multiple || this.#ids.size) this.#report();
    });
  }

  /** The selected items that are in the page, in document order. */
  get items(): HTMLElement[] {
    const selected = this.#board.items.filter((item) => {
      const marked = flag(item, 'selected');
      const before = this.#seen.get(item) ?? false;
      if (marked !== before) this.#ids[marked ? 'add' : 'delete'](idOf(item));
      const wanted = this.#ids.size > 0 && this.#ids.has(idOf(item));
      if (wanted !== marked) setSelected(item, wanted);
      if (wanted !== before) this.#board.setState(item, 'selected', wanted);
      if (wanted !== before) this.#seen.set(item, wanted);
      return wanted;
    });
    // One zone's items are in order already.
    const isOneZone = selected[0] && this.#board.zoneOf(selected[0])?.items.includes(selected.at(-1)!);
    return isOneZone ? selected : inDocumentOrder(selected);
  }

  get ids(): string[] {
    return this.items.map(idOf);
  }

  set ids(ids: Iterable<string>) {
    // Reading first takes in the app's own changes, which these ids then replace.
    void this.items;
    this.#ids = new Set(ids);
    this.#report();
  }

  #report(): void {
    const { ids } = this;
    const state = JSON.stringify([...ids].sort());
    if (state === this.#reported) return;
    this.#reported = state;
    this.#onChange(ids);
  }

  selectOnly(item: HTMLElement): void {
    this.#anchorId = idOf(item);
    this.ids = [this.#anchorId];
  }

  toggle(item: HTMLElement): void {
    const id = (this.#anchorId = idOf(item));
    void this.items;
    if (!this.#ids.delete(id)) this.#ids.add(id);
    this.#report();
  }

  /** Selects from the item last picked up to `item`. With none picked yet, the range starts at `fallback`. */
  extendTo(item: HTMLElement, fallback = item): void {
    const board = this.#board;
    const anchor = (this.#anchorId && this.items.length && board.itemById(this.#anchorId)) || fallback;
    const zone = board.zoneOf(item);
    const all = zone && zone === board.zoneOf(anchor) ? zone.items : inDocumentOrder(board.items);
    const ends = [all.indexOf(anchor), all.indexOf(item)];
    this.#anchorId = idOf(anchor);
    this.selectAll(all.slice(Math.min(...ends), Math.max(...ends) + 1));
  }

  /** Selects those of `items` that people can pick, and keeps the ids in `kept`. */
  selectAll(items: HTMLElement[], kept: string[] = []): void {
    this.ids = kept.concat(items.filter(isAvailable).map(idOf));
  }
}
