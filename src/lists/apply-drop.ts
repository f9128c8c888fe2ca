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
  source: { dropzoneId: string | null; index: number; level?: number };
  destination: Place | null;
  effect: Effect;
  changes?: Change[];
}

type Lists<T> = Record<string, readonly T[]>;
type ValueOf<L extends Lists<unknown>> = L[keyof L][number];
type GetId<T> = (value: T) => string | number;

/** What each drop did and took away, so that it can be reverted. All details of one drag share their `draggableIds`. */
const applied = new WeakMap<string[], { changes: Change[]; values: Map<string, unknown> }>();

export function defaultId(value: unknown): string | number {
  const id = typeof value === 'object' ? (value as { id?: unknown } | null)?.id : value;
  if (typeof id === 'string' || typeof id === 'number') return id;
  throw new TypeError('dnd-elements: a value has no id. Pass getId as the third argument.');
}

/** A shallow copy, with the fresh id in whichever property `getId` reads. */
export function withId<T>(value: T, id: string, getId: GetId<T>): T {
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

/** Returns a function that finds an id's place, and looks in the `likely` list first. It reads a list once, at need. */
function locator<T>(lists: Lists<T>, getId: GetId<T>) {
  const read = new Map<string, Map<string, number>>();
  return (id: string, likely?: string | null): Place | null => {
    for (const dropzoneId of Object.keys(lists).sort((a, b) => Number(b === likely) - Number(a === likely))) {
      const indexes =
        read.get(dropzoneId) ??
        new Map(lists[dropzoneId]!.map((value, index) => [String(getId(value)), index] as const).reverse());
      read.set(dropzoneId, indexes);
      if (indexes.has(id)) return { dropzoneId, index: indexes.get(id)! };
    }
    return null;
  };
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
  const locate = locator(lists, getId);
  const gone = new Set<string>();
  for (const { id, from, copyOf } of changes) {
    const place = copyOf !== undefined && !from ? null : locate(id, from?.dropzoneId);
    if (!place) continue;
    values.set(id, lists[place.dropzoneId]![place.index]!);
    gone.add(`${place.index} ${place.dropzoneId}`);
  }
  const coming = arrivals(changes);
  return Object.fromEntries(
    Object.entries(lists).map(([key, old]) => {
      const staying = old.filter((_, index) => !gone.has(`${index} ${key}`)).reverse();
      const list: T[] = [];
      for (const { id, to } of coming) {
        if (!values.has(id) || to.dropzoneId !== key) continue;
        while (list.length < to.index && staying.length) list.push(staying.pop()!);
        list.push(values.get(id)!);
      }
      return [key, list.concat(staying.reverse())];
    }),
  );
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
  const locate = locator(lists, getId);
  const find = (id: string) => locate(id, drop.source.dropzoneId);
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
  const removed = new Set(changes.map(({ id, to }) => (!to || !Object.hasOwn(lists, to.dropzoneId)) && id));
  const values = new Map([...(record?.values ?? [])].filter(([id]) => removed.has(id)));
  return applyChanges(lists, invert(changes), values, getId) as unknown as L;
}
