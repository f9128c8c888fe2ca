/** A position in a zone. */
export interface Place {
  dropzoneId: string;
  index: number;
  /** In a tree, its depth, from 1. */
  level?: number;
  /** In a tree, the id of its parent, or `null` at the top. */
  parentId?: string | null;
  /** The `id` of the zone's context, if that has a `channel`. */
  contextId?: string;
}

export type Effect = 'move' | 'copy' | 'swap' | 'combine';

/** What a drop does to one item. */
export interface Change {
  id: string;
  /** Where it stood before the drop. `null` for a new copy, or an item outside every zone. */
  from: Place | null;
  /** Where it stands after the whole drop. `null` when it is taken away, as by undoing a copy. */
  to: Place | null;
  /** For a copy, the id of its original. */
  copyOf?: string;
}

export type Located = Pick<Change, 'id' | 'from'>;

const nth = ({ dropzoneId, index }: Place, step: number): Place => ({ dropzoneId, index: index + step });

export const samePlace = (a: Place | null, b: Place | null): boolean =>
  a?.dropzoneId === b?.dropzoneId && a?.index === b?.index && a?.level === b?.level;

export const planMove = (items: Located[], destination: Place): Change[] =>
  items.map(({ id, from }, step) => ({ id, from, to: nth(destination, step) }));

export const planCopy = (items: Located[], destination: Place, copyIds: string[]): Change[] =>
  items.map(({ id }, step) => ({ id: copyIds[step]!, copyOf: id, from: null, to: nth(destination, step) }));

/** The items take the partner's place, and the partner takes that of the one that was grabbed. */
export function planSwap(items: Located[], grabbed: Place, partner: { id: string; from: Place }): Change[] {
  const isBefore = (a: Place | null, b: Place) => a?.dropzoneId === b.dropzoneId && a.index < b.index;
  const companions = items.filter(({ from }) => !samePlace(from, grabbed));
  const closeUp = (place: Place) =>
    nth(place, -companions.filter(({ from }) => isBefore(from, place)).length);
  const pushedOn = isBefore(partner.from, grabbed) ? companions.length : 0;
  return [...planMove(items, closeUp(partner.from)), { ...partner, to: nth(closeUp(grabbed), pushedOn) }];
}

export const invert = (changes: Change[]): Change[] =>
  changes.map((change) => ({ ...change, from: change.to, to: change.from }));

/** The changes that put something somewhere, in the order in which their indexes hold when inserted one by one. */
export const arrivals = <T extends Change>(changes: T[]): (T & { to: Place })[] =>
  changes
    .filter((change): change is T & { to: Place } => !!change.to)
    .sort((a, b) => a.to.index - b.to.index);
