import { keepingFocus, moveElement } from '../../dom/move-element.js';
import { childrenOf, setAttribute } from '../../dom/tree.js';
import { hasTag } from '../../dom/view.js';
import { cellPlacer, hiddenColumnsOf, placesWithHidden, type HiddenColumn } from './hidden-columns.js';
import { columnsIn, type Places } from './places.js';
import { isHidden, type Cell, type Row, type Table } from './table.js';

/** The most columns that are in order already, so that the fewest cells move. */
function columnsInOrder(places: Places): Set<number> {
  const runs: number[][] = [];
  const longest = (some: number[][]) =>
    some.reduce((best, run) => (run.length > best.length ? run : best), []);
  places.forEach((place, column) =>
    runs.push([...longest(runs.filter((run) => places[run.at(-1)!]! < place)), column]),
  );
  return new Set(longest(runs));
}

/** A row that is short of cells gets empty ones, or those after the hole would be under the wrong headers. */
function fillHoles({ element: row, cells, fromAbove }: Row, places: Places, end: number): Cell[] {
  const last = cells.at(-1)!;
  if (last.start + last.count === places.length) return [];
  const model = cells.findLast(({ count }) => count) ?? last;
  const covered = new Set([...cells, ...fromAbove].flatMap(columnsIn));
  const holes = [...places.keys()].filter((column) => !covered.has(column) && places[column]! < end);
  const fillers = holes.map((start) => {
    const element = hasTag(row, 'tr') ? row.ownerDocument.createElement('td') : emptyCopyOf(model.element);
    return { element, start, count: 1 };
  });
  last.element.after(...fillers.map(({ element }) => element));
  return fillers;
}

function emptyCopyOf(element: HTMLElement): HTMLElement {
  const copy = element.cloneNode() as HTMLElement;
  copy.removeAttribute('id');
  return copy;
}

/** `wanted` has the new place of each of the row's cells. */
function moveCellsIn(row: Row, wanted: number[], places: Places, staying: Set<number>): void {
  if (!row.cells.length) return;
  const cells = [...row.cells, ...fillHoles(row, places, Math.max(...wanted))];
  let next = cells.at(-1)!.element.nextSibling;
  const sorted = cells
    .map((cell, number) => ({ cell, place: wanted[number] ?? places[cell.start]! }))
    .sort((a, b) => a.place - b.place);
  for (const { cell } of sorted.reverse()) {
    const { element, start, count } = cell;
    const stays = count ? staying.has(start) : element.nextSibling === next;
    if (!stays) moveElement(row.element, element, next);
    next = element;
  }
}

/** The `<col>` and `<colgroup>` of one column. A group with no `<col>` stands for its columns itself. */
interface Owners {
  group: HTMLElement;
  col?: HTMLElement;
}

function ownersIn(table: HTMLElement): Owners[] {
  const repeat = (owners: Owners) =>
    Array<Owners>(((owners.col ?? owners.group) as HTMLTableColElement).span).fill(owners);
  return childrenOf(table)
    .filter((child) => hasTag(child, 'colgroup'))
    .flatMap((group) => {
      const cols = childrenOf(group).filter((child) => hasTag(child, 'col'));
      return cols.length ? cols.flatMap((col) => repeat({ group, col })) : repeat({ group });
    });
}

/** Cuts a list wherever the key changes. A key that comes up again is given a copy of its element. */
function runsOf(list: Owners[], key: keyof Owners, used: Set<HTMLElement>): [HTMLElement, Owners[]][] {
  const runs: [HTMLElement, Owners[]][] = [];
  list.forEach((owners, number) => {
    const element = owners[key]!;
    if (element !== list[number - 1]?.[key])
      runs.push([used.has(element) ? emptyCopyOf(element) : element, []]);
    used.add(element);
    runs.at(-1)![1].push(owners);
  });
  return runs;
}

/** A `<col>` or `<colgroup>` whose columns are parted is split, so that each column keeps its look. */
function moveCols(table: HTMLElement, shownPlaces: Places, hidden: HiddenColumn[]): void {
  const before = ownersIn(table);
  if (!before.length) return;
  // A page may have them for its hidden columns too, or only for those that are shown.
  const coversHidden =
    hidden.length > 0 &&
    (before.length >= shownPlaces.length + hidden.length ||
      before.some(({ group, col }) => isHidden(group) || (col && isHidden(col))));
  const places = coversHidden ? placesWithHidden(shownPlaces, hidden) : shownPlaces;
  const rest = { group: table.ownerDocument.createElement('colgroup') };
  while (before.length < places.length) before.push(rest);
  const after = [...before];
  places.forEach((place, column) => (after[place] = before[column]!));
  if (before.every((owners, column) => owners === after[column])) return;

  const setSpan = (element: HTMLElement, { length }: Owners[]) =>
    setAttribute(element, 'span', length > 1 ? String(length) : null);
  const used = new Set<HTMLElement>();
  const next = childrenOf(table).findLast((child) => hasTag(child, 'colgroup'))!.nextSibling;
  for (const [group, members] of runsOf(after, 'group', used)) {
    table.insertBefore(group, next);
    if (!members[0]!.col) setSpan(group, members);
    else
      for (const [col, columns] of runsOf(members, 'col', used)) {
        setSpan(col, columns);
        group.append(col);
      }
  }
}

/** Has every row and `<col>` follow the header row, whose cells are now in this order, and its columns at these places. */
export function moveCells(table: Table, order: Cell[], places: Places): void {
  const { element, rows } = table;
  const hidden = hiddenColumnsOf(table, order, places);
  const placesIn = cellPlacer(places, hidden);
  const staying = columnsInOrder(places);
  keepingFocus(element, () => rows.forEach((row) => moveCellsIn(row, placesIn(row), places, staying)));
  moveCols(element, places, hidden);
}
