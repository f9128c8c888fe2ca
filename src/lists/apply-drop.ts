import {
  arrivals,
  invert,
  planCopy,
  planMove,
  planSwap,
  type Change,
  type Effect,
  type Located,
  type Place,
} from './changes.js';

/** The part of a drag's detail that says what moved where. */
export interface Drop {
  draggableId: string;
  draggableIds: string[];
  source: { dropzoneId: string | null; index: number };
  destination: Place | null;
  effect: Effect;
  changes?: Change[];
}

type Lists<T> = Record<string, readonly T[]>;
type ValueOf<L extends Lists<unknown>> = L[keyof L][number];
type GetId<T> = (value: T) => string | number;

/** What each drop did and took away, so that it can be reverted. All details of one drag share their `draggableIds`. */
const applied = new WeakMap<string[], { changes: Change[]; values: Map<string, unknown> }>();

function defaultId(value: unknown): string | number {
  const id = typeof value === 'object' ? (value as { id?: unknown } | null)?.id : value;
  if (typeof id === 'string' || typeof id === 'number') return id;
  throw new TypeError('dnd-elements: a value has no id. Pass getId as the third argument.');
}

/** A shallow copy, with the fresh id in whichever property `getId` reads. */
function withId<T>(value: T, id: string, getId: GetId<T>): T {
  if (typeof value !== 'object') return (String(getId(value)) === id ? value : id) as T;
  const copies = [value, ...Object.keys(value!).map((key) => ({ ...value, [key]: id }))];
  const holdsId = (candidate: T) => {
    try {
      return String(getId(candidate)) === id;
    } catch {
      return false;
    }
  };
  const copy = copies.find(holdsId);
  if (copy) return copy;
  throw new TypeError('dnd-elements: cannot give the copy its id. Pass copy as the fourth argument.');
}

function locate<T>(lists: Lists<T>, id: string, getId: GetId<T>, likely?: string | null): Place | null {
  const likelyFirst = Object.keys(lists).sort((a, b) => Number(b === likely) - Number(a === likely));
  for (const dropzoneId of likelyFirst) {
    const index = lists[dropzoneId]!.findIndex((value) => String(getId(value)) === id);
    if (index >= 0) return { dropzoneId, index };
  }
  return null;
}

/** The changes of a drop that was written by hand. A swap's partner stands at `partnerAt`. */
function plan<T>(lists: Lists<T>, drop: Drop, items: Located[], partnerAt: Place | null, getId: GetId<T>) {
  const { destination, effect, source } = drop;
  if (!destination) return [];
  if (effect === 'copy') return planCopy(items, destination, drop.draggableIds);
  const partner = effect === 'swap' && partnerAt ? lists[partnerAt.dropzoneId]?.[partnerAt.index] : undefined;
  return partner === undefined
    ? planMove(items, destination)
    : planSwap(items, source as Place, { id: String(getId(partner)), from: destination });
}

function applyChanges<T>(lists: Lists<T>, changes: Change[], values: Map<string, T>, getId: GetId<T>) {
  const result = Object.fromEntries(Object.entries(lists).map(([key, list]) => [key, [...list]]));
  for (const { id, from, copyOf } of changes) {
    const place = copyOf !== undefined && !from ? null : locate(result, id, getId, from?.dropzoneId);
    if (place) values.set(id, result[place.dropzoneId]!.splice(place.index, 1)[0]!);
  }
  for (const { id, to } of arrivals(changes)) {
    if (!values.has(id) || !Object.hasOwn(result, to.dropzoneId)) continue;
    result[to.dropzoneId]!.splice(to.index, 0, values.get(id)!);
  }
  return result;
}

/**
 * Returns new lists with a drop's move, copy or swap applied. A destination that is not in `lists` removes the items.
 * `copy` makes the value for a copy; the default is a shallow copy with the fresh id.
 */
export function applyDrop<L extends Lists<unknown>>(
  lists: L,
  drop: Drop,
  getId: GetId<ValueOf<L>> = defaultId,
  copy = (original: ValueOf<L>, id: string): ValueOf<L> => withId(original, id, getId),
): L {
  const find = (id: string) => locate(lists, id, getId, drop.source.dropzoneId);
  const changes =
    drop.changes ??
    plan(
      lists,
      drop,
      drop.draggableIds.map((id) => ({ id, from: find(id) })),
      drop.destination,
      getId,
    );
  const values = new Map<string, ValueOf<L>>();
  for (const { id, copyOf, from } of changes) {
    const original = copyOf !== undefined && !from && find(copyOf);
    if (original) values.set(id, copy(lists[original.dropzoneId]![original.index], id));
  }
  applied.set(drop.draggableIds, { changes, values });
  return applyChanges(lists, changes, values, getId) as unknown as L;
}

/** Returns new lists with a drop undone, bringing back what `applyDrop` removed for it. */
export function revertDrop<L extends Lists<unknown>>(
  lists: L,
  drop: Drop,
  getId: GetId<ValueOf<L>> = defaultId,
): L {
  const record = applied.get(drop.draggableIds);
  const source = drop.source as Place;
  const changes =
    drop.changes ??
    record?.changes ??
    plan(
      lists,
      drop,
      drop.draggableIds.map((id, step) => ({ id, from: { ...source, index: source.index + step } })),
      source,
      getId,
    );
  // An item that the app has deleted since the drop stays deleted.
  const removed = changes.filter(({ to }) => !to || !Object.hasOwn(lists, to.dropzoneId));
  const values = new Map(
    [...(record?.values ?? [])].filter(([id]) => removed.some((each) => each.id === id)),
  );
  return applyChanges(lists, invert(changes), values, getId) as unknown as L;
}
