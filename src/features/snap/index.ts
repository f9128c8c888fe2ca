import { labelOf } from '../../board/item.js';
import { isLocked } from '../../board/settings.js';
import type { Zone } from '../../board/zone.js';
import { paddingBoxOf } from '../../dom/measure.js';
import type { Lifecycle } from '../../drag/lifecycle.js';
import { cellOf, lockedAxes, positionIn, snapCorner } from '../../drag/snap.js';
import { distance } from '../../geometry/rect.js';
import type { Feature } from '../feature.js';

/** Keeps the grid from moving an item along the axis that the context locks. That binds no click or script. */
function holdLockedAxis({ services, input, held }: Lifecycle, zone: Zone): void {
  const axis = (['x', 'y'] as const).find((each) => isLocked(services.board.context, each));
  if (!axis || input === 'click' || input === 'script' || lockedAxes.has(zone)) return;
  lockedAxes.set(zone, axis);
  held.onEnd(() => lockedAxes.delete(zone));
}

/** In a zone with `snap`, the held item goes from cell to cell, and each that a key reaches is announced. */
export const snap: Feature = ({ board, hooks, announcer }) => {
  const lastCells = new WeakMap<Lifecycle, string>();

  hooks.add({
    beforeAim(drag, target, pointing) {
      if (target) holdLockedAxis(drag, target.zone);
      const { corner } = pointing;
      const cell = corner && target && !target.onto && cellOf(target.zone);
      // An item that is off the grid stays there until it is moved.
      if (!cell || distance(corner, drag.startRect) < 0.5) return;
      const isFenced = drag.input === 'keyboard' || board.context.constrain === 'zone';
      const bounds = isFenced ? paddingBoxOf(target.zone.element) : undefined;
      pointing.corner = snapCorner(target.zone, cell, { ...drag.feedback.lifted.rect, ...corner }, bounds);
    },

    afterAim(drag, { corner }) {
      const { target, input, dragged } = drag;
      const cell = input === 'keyboard' && corner && target && cellOf(target.zone);
      if (!cell) return;
      const { x, y } = positionIn(target.zone, corner);
      const [last, now] = [lastCells.get(drag), `${Math.round(x)} ${Math.round(y)}`];
      lastCells.set(drag, now);
      if (!last || last === now) return;
      const [column, row] = [Math.round(x / cell.x) + 1, Math.round(y / cell.y) + 1];
      const item = labelOf(dragged.grabbed.item);
      announcer.announce(announcer.text('snapped', { item, column, row }), target.zone);
    },
  });
};
