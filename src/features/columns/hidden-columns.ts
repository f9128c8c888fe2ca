import { startOf, type Places } from './places.js';
import { spanOf, type Cell, type Row, type Table } from './table.js';

/** A column whose header is hidden. It has no number, so its `place` is a fraction between those of its new neighbours. */
export interface HiddenColumn {
  start: number;
  place: number;
}

/** The hidden columns, in their old order, for header cells that are now in this one. */
export function hiddenColumnsOf({ header }: Table, order: Cell[], places: Places): HiddenColumn[] {
  const placeOf = new Map<Cell, number>();
  let last = header.cells[0]!.start - 1;
  order.forEach((cell, number) => {
    if (cell.count) last = startOf(places, cell) + cell.count - 1;
    else placeOf.set(cell, last + (number + 1) / (order.length + 1));
  });
  return header.cells.flatMap((cell) =>
    Array.from({ length: cell.count ? 0 : spanOf(cell.element) }, () => ({
      start: cell.start,
      place: placeOf.get(cell)!,
    })),
  );
}

/**
 * Returns a function that gives the new place of each of a row's cells, to be called for the rows in order.
 * A hidden cell that is in no hidden column, such as one that a `colspan` has replaced, goes with the cell before it.
 */
export function cellPlacer(places: Places, hidden: HiddenColumn[]): (row: Row) => number[] {
  const columnsOf = new Map<Cell, HiddenColumn[]>();
  return ({ cells, fromAbove }) => {
    const taken = fromAbove.flatMap((cell) => columnsOf.get(cell) ?? []);
    let [passed, place] = [-1, -1];
    return cells.map((cell) => {
      if (cell.count) {
        passed = cell.start;
        return (place = startOf(places, cell));
      }
      const columns = hidden
        .filter((each) => each.start > passed && each.start <= cell.start && !taken.includes(each))
        .slice(0, spanOf(cell.element));
      columnsOf.set(cell, columns);
      taken.push(...columns);
      return columns[0]?.place ?? place;
    });
  };
}

/** As `places`, but with a number for each hidden column too. */
export function placesWithHidden(places: Places, hidden: HiddenColumn[]): Places {
  const before = [...hidden, ...places.map((place, start) => ({ start, place }))].sort(
    (a, b) => a.start - b.start,
  );
  const after = [...before].sort((a, b) => a.place - b.place);
  return before.map((column) => after.indexOf(column));
}
