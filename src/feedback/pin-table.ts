import { IS_FULL } from '../dom/edition.js';
import { pixels, px, styleOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { hasTag } from '../dom/view.js';
import { override, type Styles } from './override.js';

const ALIGNMENTS: Styles = { middle: 'center', bottom: 'end' };

function sizeOf(element: Element): Styles {
  const { width, height } = styleOf(element);
  return { width, height, minWidth: width, minHeight: '0', maxWidth: 'none' };
}

/**
 * Measures, then returns a function that keeps a table as it is while a row or a cell is out of it. A row would
 * size its cells anew, and the table its columns.
 */
export function prepareToPinTable(element: HTMLElement): ((scope: Scope) => void) | undefined {
  const row = IS_FULL && element.matches('td, th') ? element.parentElement : element;
  const table = hasTag(row, 'tr') && row.closest('table');
  if (!table) return undefined;
  const other = [...table.rows].find((each) => each !== row && each.cells.length >= row.cells.length);
  const pinned = [...row.cells, ...(other?.cells ?? [])]
    .filter((cell) => cell !== element)
    .map((cell): [Element, Styles] => [cell, sizeOf(cell)]);

  // The cells after a lifted one would each move up a column, so their row takes no part in the columns.
  const freesRow = IS_FULL && row !== element && styleOf(row).display === 'table-row';
  if (freesRow) {
    const { borderCollapse, borderSpacing } = styleOf(table);
    const marginInlineEnd = px(borderCollapse === 'separate' ? pixels(borderSpacing) : 0);
    for (const [cell, styles] of pinned.slice(0, row.cells.length - 1)) {
      styles.marginInlineEnd = marginInlineEnd;
      styles.alignContent = ALIGNMENTS[styleOf(cell).verticalAlign] ?? 'start';
    }
    // In WebKit a row's box takes in the spacing at its ends.
    const inset = Math.min(...[...row.cells].map((cell) => cell.offsetLeft)) - row.offsetLeft;
    const margins = {
      marginInline: `${px(-inset)} ${px(-row.offsetWidth - inset)}`,
      paddingInlineStart: px(inset),
    };
    pinned.push([table, sizeOf(table)], [row, { ...sizeOf(row), ...margins }]);
  }

  return (scope) => {
    for (const [each, styles] of pinned) scope.restyle(each, styles);
    if (freesRow) override([row], { display: 'flex' }, scope);
  };
}
