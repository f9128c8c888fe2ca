import type { Zone } from '../../board/zone.js';
import { rectOf } from '../../dom/measure.js';
import { isWithin } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import type { Lifecycle } from '../../drag/lifecycle.js';
import type { DragManager } from '../../drag/manager.js';
import type { Feature } from '../feature.js';
import { contains, end, grow, keepInside, nearestIn } from '../../geometry/rect.js';
import { ColumnMotion } from './column-motion.js';
import { moveCells } from './move-cells.js';
import { headersAfter, isSplit, placesFor } from './places.js';
import { cellsIn, forgetTable, headerRowOf, holdsColumns, readTable, tableAround, tableOf } from './table.js';

/** How far beside its table a pointer still steers a column. */
const MARGIN = 32;

/** Columns keep to their header row, and no move splits a cell. */
function addRules({ board, hooks }: DragManager): void {
  const tableHeadedBy = (zone?: Zone) => zone && holdsColumns(zone) && tableAround(zone.element);
  hooks.add({
    beforeStart: () => board.zones.filter(holdsColumns).forEach(forgetTable),

    refusesZone({ all, copies }, zone) {
      const entered = tableHeadedBy(zone);
      // A selection may hold both rows and columns.
      return all.some(({ item, zone: source }) => {
        if (zone === source) return false;
        const left = tableHeadedBy(source);
        if ((left && isWithin(zone.element, left)) || (entered && isWithin(item, entered))) return true;
        // Only the app can add a column's cells, or take them away.
        return !board.context.controlled && (!!entered || (!!left && !copies));
      });
    },

    refusesPlace({ zone }, changes) {
      const table = tableOf(zone);
      const order = table?.spans.length && headersAfter(table, zone, changes);
      const places = order && placesFor(table, order);
      return !!places && table.spans.some((span) => isSplit(places, span));
    },
  });
}

/** Has the other rows follow a header row, whose cells were in the order of `headers`. */
function followHeaders(row: HTMLElement, headers: HTMLElement[]): void {
  const now = cellsIn(row);
  const isReordered =
    now.length === headers.length &&
    now.every((cell) => headers.includes(cell)) &&
    now.some((cell, number) => cell !== headers[number]);
  const table = isReordered && readTable(row, headers);
  if (!table) return;
  const order = now.map((cell) => table.header.cells[headers.indexOf(cell)]!);
  const places = placesFor(table, order);
  if (!table.spans.some((span) => isSplit(places, span))) return moveCells(table, order, places);
  warn(row, 'cannot take an order that splits a colspan. Keep its columns together.');
  row.append(...headers);
}

/** Whenever the kit has moved header cells, their columns follow. */
function addMoves({ board, hooks }: DragManager): void {
  let before: [HTMLElement, HTMLElement[]][] = [];
  const follow = () => {
    if (!before.length) return;
    for (const [row, headers] of before.splice(0)) followHeaders(row, headers);
    board.rearranged();
  };
  hooks.add({
    beforeArrange() {
      const rows = board.zones.filter(holdsColumns).flatMap((zone) => headerRowOf(zone) ?? []);
      before = rows.map((row) => [row, cellsIn(row)]);
    },
    afterCommit: follow,
    afterReset: follow,
  });
}

/** The whole column is seen to move, and a pointer anywhere over the table steers it. */
function addMotion({ board, hooks }: DragManager): void {
  const motions = new WeakMap<Lifecycle, ColumnMotion>();
  const headerRectOf = ({ dragged }: Lifecycle) => {
    const table = tableOf(dragged.grabbed.zone);
    return table && rectOf(table.header.element);
  };

  hooks.add({
    steer({ dragged }, point, origin) {
      const table = tableOf(dragged.grabbed.zone);
      if (!table) return undefined;
      const [frame, header] = [rectOf(table.element), rectOf(table.header.element)];
      const isOver = contains(grow(frame, MARGIN), point) && point.y >= frame.y && point.y < end(frame, 'y');
      return isOver ? { x: point.x, y: nearestIn(header, origin).y } : undefined;
    },

    beforeAim(drag, target, pointing) {
      const { corner } = pointing;
      const header = corner && target?.zone === drag.dragged.grabbed.zone && headerRectOf(drag);
      if (header)
        pointing.corner = {
          x: keepInside({ ...drag.feedback.lifted.rect, ...corner }, header).x,
          y: header.y,
        };
    },

    afterAim(drag, { corner }) {
      if (drag.input === 'script' || drag.dragged.copies) return;
      motions.get(drag)?.follow(drag, drag.feedback.lifted.rect.x, corner ? 'put' : 'slide');
    },

    change(drag) {
      const { phase, release, dragged } = drag;
      const { zone } = dragged.grabbed;
      const motion = motions.get(drag);
      if (phase === 'pending') motion?.end();
      else if (phase === 'settling' && !release && !motion?.hasLanded) motion?.goHome();
      // A drag settles for a second time when its drop is taken back.
      else if (zone && holdsColumns(zone) && (motion ? phase === 'settling' && !release : phase === 'held')) {
        const table = tableOf(zone);
        if (table) motions.set(drag, new ColumnMotion(drag, table, zone));
        else warn(zone.element, 'has data-columns, but is no row of a table. Put it on the header row.');
      }
    },

    afterArrange: (drag) => motions.get(drag)?.land(drag.item && board.zoneOf(drag.item)),
  });
}

/** A header cell in a row with `data-columns` carries its column. */
export const columns: Feature = (manager) => {
  addRules(manager);
  addMoves(manager);
  addMotion(manager);
};
