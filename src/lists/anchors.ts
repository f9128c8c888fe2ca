import { arrivals, type Change, type Place } from './changes.js';

/**
 * The rows around a place in a tree. An index counts only the rows that are rendered, which leave out collapsed
 * branches, so it is by these that the place is found in the app's data.
 */
export interface Anchor {
  previous?: string;
  /** The first row after it that the drop does not move. */
  next?: string;
}

/** Kept beside the places of a drop's `changes`. */
export const anchors = new WeakMap<Place, Anchor>();

/** The anchor of each moving row, among rows in this order. */
export function anchorsIn(ids: readonly string[], moving: ReadonlySet<string>): Map<string, Anchor> {
  const found = new Map<string, Anchor>();
  let next: string | undefined;
  for (let position = ids.length - 1; position >= 0; position--) {
    const id = ids[position]!;
    if (moving.has(id)) found.set(id, { previous: ids[position - 1], next });
    else next = id;
  }
  return found;
}

/** A zone's ids once the changes are made. */
export function orderAfter(ids: readonly string[], dropzoneId: string, changes: Change[]): string[] {
  const moving = new Set(changes.map(({ id }) => id));
  const staying = ids.filter((id) => !moving.has(id));
  const order: string[] = [];
  let taken = 0;
  for (const { id, to } of arrivals(changes)) {
    if (to.dropzoneId !== dropzoneId) continue;
    while (order.length < to.index && taken < staying.length) order.push(staying[taken++]!);
    order.push(id);
  }
  return order.concat(staying.slice(taken));
}
