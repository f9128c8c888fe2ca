import type { Board } from '../../board/board.js';
import { idOf } from '../../board/item.js';
import type { Change } from '../../lists/changes.js';

export interface PendingDrop {
  changes: Change[];
  /** The ids in each zone that it took items from, as if no drop were in flight. */
  before: Map<string, string[]>;
  rejected?: boolean;
}

/**
 * The drops that wait on the app. They settle in any order, so an item finds its way back by its old
 * neighbours: its old index may have been counted while another item was away.
 */
export class PendingDrops {
  readonly #board: Board;
  readonly #drops = new Set<PendingDrop>();

  constructor(board: Board) {
    this.#board = board;
  }

  holds(item: HTMLElement): boolean {
    return [...this.#drops].some(({ changes }) => changes.some(({ id }) => id === idOf(item)));
  }

  /** Notes what a drop would need to be taken back. Call it before the DOM changes. */
  snapshot(changes: Change[]): PendingDrop {
    const before = new Map<string, string[]>();
    for (const { from } of changes) {
      if (from && !before.has(from.dropzoneId)) {
        before.set(from.dropzoneId, this.#idsWithout([...this.#drops].reverse(), from.dropzoneId));
      }
    }
    return { changes, before };
  }

  add(drop: PendingDrop): void {
    this.#drops.add(drop);
  }

  delete(drop: PendingDrop): void {
    this.#drops.delete(drop);
  }

  /** Returns the drop's changes, with each `from` where that item now belongs. */
  reject(drop: PendingDrop): Change[] {
    // A controlled app may not have rendered the other rejections yet.
    const rejected = [...this.#drops].filter((each) => each.rejected).concat(drop);
    const orders = new Map([...drop.before.keys()].map((id) => [id, this.#idsWithout(rejected, id)]));
    drop.rejected = true;
    return drop.changes.map((change) => {
      const { id, from } = change;
      const index =
        from && !this.#board.zoneById(from.dropzoneId)?.isIndexed
          ? orders.get(from.dropzoneId)!.indexOf(id)
          : -1;
      return index < 0 ? change : { ...change, from: { ...from!, index } };
    });
  }

  /** The ids that a zone would hold with these drops taken back. */
  #idsWithout(drops: PendingDrop[], dropzoneId: string): string[] {
    let ids = this.#board.zoneById(dropzoneId)?.items.map(idOf) ?? [];
    const stillAway = [...this.#drops].filter((drop) => !drop.rejected);
    const away = new Set(stillAway.flatMap(({ changes }) => changes.map(({ id }) => id)));
    for (const { changes, before } of drops) {
      const own = new Map(changes.map(({ id, from }) => [id, from?.dropzoneId]));
      ids = ids.filter((id) => !own.has(id));
      const present = new Set(ids);
      let neighbour: string | undefined;
      for (const id of before.get(dropzoneId) ?? []) {
        const comesBack = own.get(id) === dropzoneId;
        if (comesBack) ids.splice(ids.indexOf(neighbour!) + 1, 0, id);
        if (comesBack) away.delete(id);
        if (comesBack || (present.has(id) && !away.has(id))) neighbour = id;
      }
    }
    return ids;
  }
}
