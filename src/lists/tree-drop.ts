import { applyDrop, defaultId, revertDrop, withId, type Drop } from './apply-drop.js';
import { invert, type Change } from './changes.js';
import { cutBranches, graftBranches } from './rows.js';
import { shapeOf, type ValueRow } from './shapes.js';

type Lists<T> = Record<string, readonly T[]>;
type ValueOf<L extends Lists<unknown>> = L[keyof L][number];
type GetId<T> = (value: T) => string | number;
type Copy<T> = (original: T, id: string) => T;

/** How to read and write the values in the lists. */
export interface DataOptions<T> {
  /** Reads a value's id. By default that is the value itself, or its `id`. */
  getId?: GetId<T>;
  /** Makes the value for a copy. By default that is a shallow copy with the fresh id. */
  copy?: Copy<T>;
  /** For a tree whose data is flat: the property that holds the level, `level` by default. */
  level?: string;
  /** For a tree whose data is nested: the property that holds the children. */
  children?: string;
}

type Branches<T> = Map<string, ValueRow<T>[]>;

/** What each drop did and moved, so that it can be reverted. All details of one drag share their `draggableIds`. */
const applied = new WeakMap<string[], { changes: Change[]; branches: Branches<unknown> }>();

const involvesTree = ({ changes }: Drop) => changes?.some(({ from, to }) => from?.level ?? to?.level);

const optionsFrom = <T>(options: GetId<T> | DataOptions<T> = {}): DataOptions<T> =>
  typeof options === 'function' ? { getId: options } : options;

/** `known` are branches that are in no list: an earlier drop has taken them away. */
function applyChanges<T>(
  lists: Lists<T>,
  { draggableIds }: Drop,
  changes: Change[],
  { getId = defaultId, copy = (original, id) => withId(original, id, getId), ...names }: DataOptions<T>,
  known: Branches<T> = new Map(),
) {
  const places = changes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  const trees = new Set(places.flatMap(({ dropzoneId, level }) => (level ? dropzoneId : [])));
  const shape = shapeOf(lists, getId, names);
  const copies = changes.filter(({ copyOf, from }) => copyOf !== undefined && !from);
  const copyIds = new Map(copies.map(({ id, copyOf }) => [copyOf!, id]));
  const named = new Set(changes.map(({ id }) => id));
  const together = new Set([...draggableIds, ...changes.flatMap(({ id, copyOf }) => (copyOf ? id : []))]);
  const branches = new Map(known);

  const zones = Object.entries(lists).map(([dropzoneId, values]) => {
    // A copy's changes do not say where its original is, which may be in a tree.
    const isTree = trees.has(dropzoneId);
    const before = shape.read(values, isTree);
    const cut = cutBranches(before, named, together);
    for (const [id, branch] of cut.branches) branches.set(id, branch);
    const originals = copies.length ? shape.read(values, true) : [];
    for (const [root, branch] of cutBranches(originals, new Set(copyIds.keys()), together).branches) {
      const copyOf = (row: ValueRow<T>) => {
        const id = copyIds.get(row.id) ?? `${copyIds.get(root)}-${row.id}`;
        return { ...row, id, value: copy(row.value, id) };
      };
      if (!branches.has(copyIds.get(root)!)) branches.set(copyIds.get(root)!, branch.map(copyOf));
    }
    return { dropzoneId, isTree, before, rest: cut.rest };
  });
  const result = zones.map((zone) => [
    zone.dropzoneId,
    shape.write(graftBranches(zone, changes, branches), zone.isTree),
  ]);
  return { lists: Object.fromEntries(result) as Lists<T>, branches };
}

/**
 * Returns new lists with a drop's move, copy or swap applied. A destination that is not in `lists` removes the items.
 * A tree's data may be flat, with levels, or nested. Descendants go along even if they are not rendered.
 */
export function applyAnyDrop<L extends Lists<unknown>>(
  lists: L,
  drop: Drop,
  getIdOrOptions?: GetId<ValueOf<L>> | DataOptions<ValueOf<L>>,
  copy?: Copy<ValueOf<L>>,
): L {
  const options = { copy, ...optionsFrom(getIdOrOptions) };
  if (!involvesTree(drop) && !drop.source.level) return applyDrop(lists, drop, options.getId, options.copy);
  const changes = drop.changes ?? [];
  const result = applyChanges(lists, drop, changes, options);
  applied.set(drop.draggableIds, { changes, branches: result.branches });
  return result.lists as L;
}

/** Returns new lists with a drop undone, bringing back what `applyDrop` removed for it. */
export function revertAnyDrop<L extends Lists<unknown>>(
  lists: L,
  drop: Drop,
  getIdOrOptions?: GetId<ValueOf<L>> | DataOptions<ValueOf<L>>,
): L {
  const options = optionsFrom(getIdOrOptions);
  const record = applied.get(drop.draggableIds);
  if (!record && !involvesTree(drop)) return revertDrop(lists, drop, options.getId);
  const changes = record?.changes ?? drop.changes!;
  // An item that the app has deleted since the drop stays deleted.
  const removed = changes.filter(({ to }) => !to || !Object.hasOwn(lists, to.dropzoneId));
  const known = [...(record?.branches ?? [])].filter(([id]) => removed.some((each) => each.id === id));
  return applyChanges(lists, drop, invert(changes), options, new Map(known) as Branches<ValueOf<L>>)
    .lists as L;
}
