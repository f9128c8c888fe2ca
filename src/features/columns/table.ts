import type { Contents } from '../../board/markup.js';
import { flag, kindOf } from '../../board/settings.js';
import type { Zone } from '../../board/zone.js';
import { styleOf } from '../../dom/measure.js';
import { childrenOf, closest } from '../../dom/tree.js';
import { hasTag } from '../../dom/view.js';

const TABLE = 'table, [role=table], [role=grid], [role=treegrid]';
const ROW = 'tr, [role=row]';

/** A run of columns. */
export interface Span {
  start: number;
  count: number;
}

/** A hidden one has no columns, as in the browser's own count, and lies just before `start`. */
export interface Cell extends Span {
  element: HTMLElement;
}

export interface Row {
  element: HTMLElement;
  cells: Cell[];
  /** The cells of earlier rows that reach down into it. */
  fromAbove: Cell[];
}

/** A table as a grid, in which each cell knows its columns. */
export interface Table {
  element: HTMLElement;
  header: Row;
  /** All but the header. */
  rows: Row[];
  width: number;
  /** The distinct runs of several columns that some cell covers. */
  spans: Span[];
}

export const holdsColumns = ({ element }: Zone): boolean =>
  element.hasAttribute('data-columns') && (!!kindOf(element) || flag(element, 'columns'));

export const headerRowOf = (zone: Zone): HTMLElement | undefined =>
  closest(zone.items[0] ?? zone.element, (each) => each.matches(ROW));

export const tableAround = (element: HTMLElement): HTMLElement | undefined =>
  closest(element, (each) => each.matches(TABLE));

export const cellsIn = (row: HTMLElement): HTMLElement[] =>
  hasTag(row, 'tr')
    ? [...row.cells]
    : childrenOf(row).filter((each) => !each.matches('script, style, template'));

const rowsIn = (table: HTMLElement): HTMLElement[] =>
  hasTag(table, 'table')
    ? [...table.rows]
    : [...table.querySelectorAll<HTMLElement>(ROW)].filter((row) => row.closest(TABLE) === table);

export const spanOf = (cell: HTMLElement & Partial<HTMLTableCellElement>): number =>
  cell.colSpan ?? (Number(cell.ariaColSpan) || 1);

/** What the kit has stowed for a drag keeps its column. */
export const isHidden = (element: HTMLElement): boolean =>
  styleOf(element).display === 'none' && !element.matches('[data-dnd-state~=stowed]');

/** Returns a function that tells which of a row's cells are hidden. It asks the browser once for those that are alike. */
function hiddenCellReader(): (row: HTMLElement, cells: HTMLElement[]) => boolean[] {
  const answers = new Map<string, boolean>();
  return (row, cells) =>
    cells.map((cell, number) => {
      const isMarked = cell.hidden || !!cell.getAttribute('style')?.includes('none');
      const kind = [row.className, cells.length, number, isMarked, cell.className].join();
      if (!answers.has(kind)) answers.set(kind, isHidden(cell));
      return answers.get(kind)!;
    });
}

/** `headers` are the header row's cells, in the order that the other rows have. */
export function readTable(headerRow: HTMLElement, headers = cellsIn(headerRow)): Table | undefined {
  const element = tableAround(headerRow);
  if (!element) return undefined;
  const spans = new Map<string, Span>();
  /** The cells that reach into later rows, and the number of the first row that each leaves free. */
  let tall: { cell: Cell; end: number }[] = [];
  let section: Node | null = null;
  let width = 0;
  const readHidden = hiddenCellReader();
  /** Which cells are hidden in a row that has one for each column of the header. */
  let usual: boolean[] | undefined;

  const rows = rowsIn(element).map((row, number): Row => {
    tall = row.parentNode === section ? tall.filter(({ end }) => end > number) : [];
    section = row.parentNode;
    const fromAbove = tall.map(({ cell }) => cell).sort((a, b) => a.start - b.start);
    let next = 0;
    const elements = row === headerRow ? headers : cellsIn(row);
    const isUsual =
      elements.length === usual?.length && !fromAbove.length && elements.every((each) => spanOf(each) === 1);
    const hidden = row === headerRow ? headers.map(isHidden) : isUsual ? usual! : readHidden(row, elements);
    if (row === headerRow && !fromAbove.length)
      usual = headers.flatMap((each, at) => Array<boolean>(spanOf(each)).fill(hidden[at]!));
    const cells = elements.map((each: HTMLElement & Partial<HTMLTableCellElement>, at) => {
      for (const { start, count } of fromAbove) if (start <= next) next = Math.max(next, start + count);
      const cell = { element: each, start: next, count: hidden[at] ? 0 : spanOf(each) };
      const height = each.rowSpan ?? Number(each.ariaRowSpan ?? 1);
      if (height !== 1) tall.push({ cell, end: number + (height || Infinity) });
      if (cell.count > 1) spans.set(`${cell.start} ${cell.count}`, cell);
      next += cell.count;
      return cell;
    });
    width = Math.max(width, next);
    return { element: row, cells, fromAbove };
  });
  const header = rows.find((row) => row.element === headerRow);
  return (
    header && {
      element,
      header,
      rows: rows.filter((row) => row !== header),
      width,
      spans: [...spans.values()],
    }
  );
}

const known = new WeakMap<Contents, Table | undefined>();

/** The table whose columns a zone holds. It is read again once the board has changed. */
export function tableOf(zone: Zone | undefined): Table | undefined {
  if (!zone || !holdsColumns(zone)) return undefined;
  const { contents } = zone;
  if (!known.has(contents)) {
    const row = headerRowOf(zone);
    known.set(contents, row && readTable(row));
  }
  return known.get(contents);
}

/** The board does not hear of a style that hides a column. */
export const forgetTable = ({ contents }: Zone): void => void known.delete(contents);

/** The header cell that is an item, or holds it. */
export const headerOf = ({ header }: Table, item: HTMLElement): Cell | undefined =>
  header.cells.find(({ element }) => element.contains(item));
