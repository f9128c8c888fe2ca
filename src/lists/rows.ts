import { anchors, anchorsIn, orderAfter, type Anchor } from './anchors.js';
import { arrivals, type Change, type Place } from './changes.js';

/** One line of an outline. */
export interface Row {
  id: string;
  level: number;
}

/** For each level, the position of its parent, which is the nearest earlier one that is lower. -1 if there is none. */
export function parentsOf(levels: readonly number[]): number[] {
  const parents: number[] = [];
  levels.forEach((level, position) => {
    let parent = position - 1;
    while (parent >= 0 && levels[parent]! >= level) parent = parents[parent]!;
    parents.push(parent);
  });
  return parents;
}

/** Levels that skip no step, for rows with these parents. */
export function levelsFrom(parents: readonly number[]): number[] {
  const levels: number[] = [];
  for (const parent of parents) levels.push((levels[parent] ?? 0) + 1);
  return levels;
}

/** Parts rows into those that stay and the branches that the changes take away, by the ids of their roots. */
export function cutBranches<R extends Row>(rows: R[], named: Set<string>, together: Set<string>) {
  const rest: R[] = [];
  const branches = new Map<string, R[]>();
  let branch: R[] = [];
  for (const row of rows) {
    const root = branch[0];
    const goesAlong = !named.has(row.id) || (together.has(row.id) && together.has(root?.id ?? ''));
    if (root && row.level > root.level && goesAlong) branch.push(row);
    else if (named.has(row.id)) branches.set(row.id, (branch = [row]));
    else {
      branch = [];
      rest.push(row);
    }
  }
  return { rest, branches };
}

/** Where an anchor puts a row of this level, or -1 if its rows have gone. */
function positionBy(rows: Row[], { previous, next }: Anchor, level: number): number {
  const positionOf = (id?: string) => rows.findIndex((row) => row.id === id);
  if (previous === undefined) return next === undefined ? rows.length : Math.max(0, positionOf(next));
  let position = positionOf(previous) + 1;
  if (!position) return positionOf(next);
  // A first child goes after those that were collapsed, and any other row just after its sibling's branch.
  const hasCollapsed = next === undefined || positionOf(next) >= position;
  const passes = level > rows[position - 1]!.level && hasCollapsed ? level : level + 1;
  while (rows[position] && rows[position]!.id !== next && rows[position]!.level >= passes) position++;
  return position;
}

/** A zone that branches have been cut from. */
export interface CutZone<R> {
  dropzoneId: string;
  isTree: boolean;
  before: R[];
  rest: R[];
}

/** Returns a zone's rows with the branches where the changes say. Outside a tree they are laid flat. */
export function graftBranches<R extends Row>(
  { dropzoneId, isTree, before, rest }: CutZone<R>,
  changes: Change[],
  branches: Map<string, R[]>,
): R[] {
  const rows = [...rest];
  const named = new Set(changes.map(({ id }) => id));
  const staying = new Set(rest.map(({ id }) => id));
  const ids = before.map(({ id }) => id);
  const order = orderAfter(ids, dropzoneId, changes).filter((id) => named.has(id) || staying.has(id));
  const byIndex = anchorsIn(order, named);
  const positionFor = (id: string, to: Place, level: number) =>
    [anchors.get(to), byIndex.get(id)]
      .map((anchor) => (anchor ? positionBy(rows, anchor, level) : -1))
      .find((position) => position >= 0) ?? rows.length;

  for (const { id, to } of arrivals(changes)) {
    const branch = to.dropzoneId === dropzoneId && branches.get(id);
    if (!branch) continue;
    const level = isTree ? (to.level ?? branch[0]!.level) : 1;
    const shifted = branch.map((row) => ({
      ...row,
      level: isTree ? row.level + level - branch[0]!.level : 1,
    }));
    const later = rows.splice(positionFor(id, to, level));
    for (const row of shifted.concat(later)) rows.push(row);
  }
  const levels = levelsFrom(parentsOf(rows.map(({ level }) => level)));
  return rows.map((row, position) => ({ ...row, level: levels[position]! }));
}
