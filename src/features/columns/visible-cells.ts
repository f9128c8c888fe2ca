import { rectOf } from '../../dom/measure.js';
import { end, type Rect } from '../../geometry/rect.js';
import { firstReaching } from '../../geometry/search.js';
import type { Cell, Row, Table } from './table.js';

/** The run of rows starts and ends on a multiple of this, so that a scrolling table seldom takes in new ones. */
const BATCH = 8;

const isInBody = ({ element }: Row) => !element.parentElement?.matches('thead, tfoot');

/** The cells of the rows in a stretch of the screen, which are found by bisection. A head or foot may be sticky. */
export function visibleCells({ rows, header }: Table, window: Rect): Set<Cell> {
  const first = rows.findIndex(isInBody);
  const last = rows.findLastIndex(isInBody) + 1;
  const reaching = (y: number) =>
    firstReaching(last - first, (number) => {
      const rect = rectOf(rows[first + number]!.element);
      return rect.height ? end(rect, 'y') >= y : undefined;
    });
  const shown =
    first < 0
      ? rows
      : [
          ...rows.slice(0, first),
          ...rows.slice(
            first + Math.floor(reaching(window.y) / BATCH) * BATCH,
            Math.min(last, first + Math.ceil((reaching(end(window, 'y')) + 1) / BATCH) * BATCH),
          ),
          ...rows.slice(last),
        ];
  const cells = new Set(shown.flatMap(({ cells, fromAbove }) => [...cells, ...fromAbove]));
  for (const cell of header.cells) cells.delete(cell);
  return cells;
}
