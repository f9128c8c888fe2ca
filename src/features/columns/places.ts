import { idOf } from '../../board/item.js';
import type { Zone } from '../../board/zone.js';
import { arrivals, type Change } from '../../lists/changes.js';
import { headerOf, type Cell, type Span, type Table } from './table.js';

/** For each column, by its old number, its new one. */
export type Places = number[];

export const columnsIn = ({ start, count }: Span): number[] =>
  Array.from({ length: count }, (_, step) => start + step);

/** Where the columns are once the header cells are in this order. One that has no such cell stays. */
export function placesFor({ header, width }: Table, order: Cell[]): Places {
  const places = columnsIn({ start: 0, count: width });
  const free = header.cells.flatMap(columnsIn);
  order.flatMap(columnsIn).forEach((column, number) => (places[column] = free[number]!));
  return places;
}

export const startOf = (places: Places, span: Span): number =>
  span.count === 1 ? places[span.start]! : Math.min(...columnsIn(span).map((column) => places[column]!));

export function isSplit(places: Places, span: Span): boolean {
  const end = startOf(places, span) + span.count;
  return columnsIn(span).some((column) => places[column]! >= end);
}

/** The header cells as these changes would leave them. Nothing if a column comes or goes. */
export function headersAfter(table: Table, zone: Zone, changes: Change[]): Cell[] | undefined {
  const byId = new Map(zone.items.map((item) => [idOf(item), headerOf(table, item)!]));
  if (changes.some(({ id, to }) => !byId.get(id) || to?.dropzoneId !== zone.id)) return undefined;
  const moved = new Set(changes.map(({ id }) => byId.get(id)));
  const { cells } = table.header;
  const before = [...byId.values()];
  const after = before.filter((cell) => !moved.has(cell));
  for (const { id, to } of arrivals(changes)) after.splice(to.index - zone.indexAt(0), 0, byId.get(id)!);

  // As in the DOM, a cell that moves goes right in front of the next item, so after any cell that is no item.
  const end = cells.indexOf(before.at(-1)!) + 1;
  const order = cells.slice(0, end).filter((cell) => !moved.has(cell));
  after.reduceRight<Cell | undefined>((next, cell) => {
    if (moved.has(cell)) order.splice(next ? order.indexOf(next) : order.length, 0, cell);
    return cell;
  }, undefined);
  return [...order, ...cells.slice(end)];
}
