import { idOf } from '../../board/item.js';
import type { Zone } from '../../board/zone.js';
import type { Row } from '../../lists/rows.js';

const memories = new WeakMap<Zone, SeenRows>();

/** The rows that a virtual list has rendered so far, by index. A parent has often scrolled out of the page. */
export class SeenRows {
  readonly #rows = new Map<number, Row>();

  /** Takes note of the rows that a zone has now. */
  static of(zone: Zone, levels: number[]): SeenRows {
    const seen = memories.get(zone) ?? new SeenRows();
    memories.set(zone, seen);
    seen.#note(zone.items.map((item, at) => [zone.indexAt(at), { id: idOf(item), level: levels[at]! }]));
    return seen;
  }

  #note(rendered: [number, Row][]): void {
    const rows = this.#rows;
    const changed = rendered.findIndex(([index, { id, level }]) => {
      const known = rows.get(index);
      return known && (known.id !== id || known.level !== level);
    });
    // The data has changed. What lies above a row that is as it was still holds.
    if (changed >= 0) {
      const firstStale = changed ? rendered[changed]![0] : 0;
      for (const index of rows.keys()) if (index >= firstStale) rows.delete(index);
    }
    for (const [index, row] of rendered) rows.set(index, row);
  }

  at(index: number): Row | undefined {
    return this.#rows.get(index);
  }

  /** The parent of a row of this level that comes after `index`, if no row on the way to it is unknown. */
  parentAfter(index: number, level: number): Row | undefined {
    while ((this.at(index)?.level ?? 0) >= level) index--;
    return this.at(index);
  }
}
