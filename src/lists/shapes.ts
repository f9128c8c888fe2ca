import { parentsOf, type Row } from './rows.js';

type Fields = Record<string, unknown>;

/** A value in the app's data, as a line of an outline. */
export interface ValueRow<T> extends Row {
  value: T;
  /** Whether it was read from a tree. Otherwise any children are still inside it. */
  isFromTree: boolean;
}

/** Turns one list of the app's data into rows, and back. Values that need no change stay the same objects. */
export interface Shape<T> {
  read(values: readonly T[], isTree: boolean): ValueRow<T>[];
  write(rows: ValueRow<T>[], isTree: boolean): T[];
}

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});

/** Data is nested if the options say so, or if it has `children` and no levels. */
export function shapeOf<T>(
  lists: Record<string, readonly T[]>,
  getId: (value: T) => string | number,
  names: { level?: string; children?: string },
): Shape<T> {
  const { level: levelName = 'level', children: childrenName = 'children' } = names;
  const isAnywhere = (test: (fields: Fields) => boolean) =>
    Object.values(lists).some((values) => values.some((value) => test(fieldsOf(value))));
  const isNested =
    !!names.children ||
    (isAnywhere((fields) => Array.isArray(fields[childrenName])) &&
      !isAnywhere((fields) => levelName in fields));
  const childrenOf = (value: T) => (fieldsOf(value)[childrenName] ?? []) as T[];
  const levelOf = (value: T) => Number(fieldsOf(value)[levelName]) || 1;

  function read(
    values: readonly T[],
    isFromTree: boolean,
    depth = 1,
    rows: ValueRow<T>[] = [],
  ): ValueRow<T>[] {
    for (const value of values) {
      const level = isFromTree && !isNested ? levelOf(value) : depth;
      rows.push({ id: String(getId(value)), level, value, isFromTree });
      if (isFromTree && isNested) read(childrenOf(value), true, depth + 1, rows);
    }
    return rows;
  }

  /** What differs between a row's value and its new place. */
  function updatesFor(
    { value, level, isFromTree }: ValueRow<T>,
    parent: T | undefined,
    children: T[],
  ): Fields {
    const fields = fieldsOf(value);
    const updates: Fields = {};
    if (level !== levelOf(value) && (!isNested || levelName in fields)) updates[levelName] = level;
    const parentId = parent === undefined ? null : getId(parent);
    if ('parentId' in fields && (fields.parentId ?? null) !== parentId) updates.parentId = parentId;
    if (!isNested) return updates;
    const had = childrenOf(value);
    const has = isFromTree ? children : [...had, ...children];
    if (has.length !== had.length || has.some((child, at) => child !== had[at])) updates[childrenName] = has;
    return updates;
  }

  function write(rows: ValueRow<T>[], isTree: boolean): T[] {
    const parents = parentsOf(rows.map(({ level }) => level));
    const families = new Map<number, T[]>();
    // From the last, so that a row's children are ready before it is.
    for (let position = rows.length - 1; position >= 0; position--) {
      const row = rows[position]!;
      const children = families.get(position)?.reverse() ?? [];
      const isWritable = typeof row.value === 'object' && (isTree || row.isFromTree);
      const updates = isWritable ? updatesFor(row, rows[parents[position]!]?.value, children) : {};
      if (isWritable && isTree && !isNested && !row.isFromTree) updates[levelName] = row.level;
      const owner = isNested ? parents[position]! : -1;
      if (!families.has(owner)) families.set(owner, []);
      families.get(owner)!.push(Object.keys(updates).length ? { ...row.value, ...updates } : row.value);
    }
    return families.get(-1)?.reverse() ?? [];
  }

  return { read, write };
}
