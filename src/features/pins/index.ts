import { css } from '@lit/reactive-element';
import { idOf } from '../../board/item.js';
import { isPinned, pinsIn } from '../../board/pins.js';
import type { Zone } from '../../board/zone.js';
import { adoptStyles } from '../../dom/view.js';
import { holdPins, type PinnedList } from '../../lists/hold-pins.js';
import type { Feature } from '../feature.js';

const styles = css`
  @layer base {
    dnd-context :is(dnd-draggable[pinned], [data-pinned]:not([data-pinned='false'])) {
      cursor: auto;
    }
  }
`;

const listOf = (zone: Zone): PinnedList => ({
  dropzoneId: zone.id,
  // Only the app knows how long a virtual or filtered list is.
  length: zone.isIndexed ? Number(zone.items[0]!.ariaSetSize) || Infinity : zone.items.length,
  pins: pinsIn(zone).map(({ item, index }) => ({ id: idOf(item), index })),
});

/** A `pinned` item cannot be dragged, and keeps its index while others move around it. */
export const pins: Feature = ({ board, hooks }) => {
  hooks.add({
    connect: () => adoptStyles(board.context, [styles]),

    isLocked: isPinned,

    // The page may pin an item while it is held.
    refusesZone: ({ all }) => all.some(({ item }) => isPinned(item)),

    completeChanges(changes, zones) {
      for (const zone of zones) if (pinsIn(zone).length) changes.push(...holdPins(listOf(zone), changes));
    },

    // The changes have passed over a place that is a pin's. An unordered zone has no other place to offer.
    refusesPlace: ({ zone, index, swapWith }, changes) =>
      !swapWith && !zone.is('unordered') && pinsIn(zone).length > 0 && changes[0]!.to!.index !== index,
  });
};
