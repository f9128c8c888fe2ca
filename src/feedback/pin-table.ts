import { IS_FULL } from '../dom/edition.js';
import { styleOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { hasTag } from '../dom/view.js';
import { prepareToFreeRow, sizeOf } from './free-row.js';

/**
 * Measures, then returns a function that keeps a table as it is while a row or a cell is out of it. A row would
 * size its cells anew, and the table its columns.
 */
export function prepareToPinTable(element: HTMLElement): ((scope: Scope) => void) | undefined {
  const row = IS_FULL && element.matches('td, th') ? element.parentElement : element;
  const table = hasTag(row, 'tr') && row.closest('table');
  if (!table) return undefined;
  if (IS_FULL && row !== element && styleOf(row).display === 'table-row')
    return prepareToFreeRow(element, row, table);
  const other = [...table.rows].find((each) => each !== row && each.cells.length >= row.cells.length);
  const pinned = [...row.cells, ...(other?.cells ?? [])]
    .filter((cell) => cell !== element)
    .map((cell) => [cell, sizeOf(cell)] as const);
  return (scope) => {
    for (const [cell, styles] of pinned) scope.restyle(cell, styles);
  };
}
