import type { Contents } from '../../board/markup.js';
import { flag, kindOf } from '../../board/settings.js';
import type { Zone } from '../../board/zone.js';
import { childrenOf, closest } from '../../dom/tree.js';
import { hasTag } from '../../dom/view.js';

const TABLE = 'table, [role=table], [role=grid], [role=treegrid]';
const ROW = 'tr, [role=row]';

/** A run of columns. */
export interface Span {
  start: number;
  count: number;
}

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

/** `headers` are the header row's cells, in the order that the other rows have. */
export function readTable(headerRow: HTMLElement, headers = cellsIn(headerRow)): Table | undefined {
  const element = tableAround(headerRow);
  if (!element) return undefined;
  const spans = new Map<string, Span>();
  /** The cells that reach into later rows, and the number of the first row that each leaves free. */
  let tall: { cell: Cell; end: number }[] = [];
  let section: Node | null = null;
  let width = 0;

  const rows = rowsIn(element).map((row, number): Row => {
    tall = row.parentNode === section ? tall.filter(({ end }) => end > number) : [];
    section = row.parentNode;
    const fromAbove = tall.map(({ cell }) => cell).sort((a, b) => a.start - b.start);
    let next = 0;
    const cells = (row === headerRow ? headers : cellsIn(row)).map(
      (each: HTMLElement & Partial<HTMLTableCellElement>) => {
        for (const { start, count } of fromAbove) if (start <= next) next = Math.max(next, start + count);
        const cell = { element: each, start: next, count: each.colSpan ?? (Number(each.ariaColSpan) || 1) };
        const height = each.rowSpan ?? Number(each.ariaRowSpan ?? 1);
        if (height !== 1) tall.push({ cell, end: number + (height || Infinity) });
        if (cell.count > 1) spans.set(`${cell.start} ${cell.count}`, cell);
        next += cell.count;
        return cell;
      },
    );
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

/** The header cell that is an item, or holds it. */
export const headerOf = ({ header }: Table, item: HTMLElement): Cell | undefined =>
  header.cells.find(({ element }) => element.contains(item));
