import { flag } from '../../board/settings.js';
import { canSkipContent, longZones } from '../../board/slotting.js';
import type { Zone } from '../../board/zone.js';
import type { Scope } from '../../dom/scope.js';
import { warn } from '../../dom/warn.js';
import type { Feature } from '../feature.js';
import { LongZone } from './long-zone.js';

function longZoneOf({ element, view }: Zone): LongZone | undefined {
  if (!view?.slotting) {
    if (!flag(element, 'long') || !canSkipContent()) return undefined;
    const cure = view ? 'Set long before it is added to the page' : 'Use <dnd-droppable long>';
    warn(element, `cannot skip its items, and works as any other zone. ${cure}.`);
    return undefined;
  }
  // It was made before this entry had loaded.
  if (!view.slotting.layOut) {
    view.slotting.end?.();
    view.slotting = longZones.slot(element, element.shadowRoot!.querySelector('slot')!);
  }
  return view.slotting instanceof LongZone ? view.slotting : undefined;
}

/** Has each `long` zone of a context follow the view, for as long as it is there. */
export const long: Feature = (manager) => {
  const { board, hooks } = manager;
  // The browser would render a far item's chunk as the item is lifted, and push along what people are reading.
  const layOut = (item?: HTMLElement) => item && board.zoneOf(item)?.view?.slotting?.layOut?.(item);
  // What arrives joins the chunk before it, and in a closed one would get the room of an average item.
  const layOutAt = (zone: Zone, position: number) => layOut(zone.items[Math.max(0, position - 1)]);

  hooks.add({
    connect(scope) {
      const connected = new Map<LongZone, Scope>();
      board.onChange(scope, () => {
        const zones = new Set(board.zones.flatMap((zone) => longZoneOf(zone) ?? []));
        for (const [zone, connection] of connected) {
          if (zones.has(zone)) continue;
          connection.end();
          connected.delete(zone);
        }
        for (const zone of zones) {
          if (!connected.has(zone)) {
            connected.set(zone, scope.nest());
            zone.connect(connected.get(zone)!, () => manager.isDragging);
          }
          zone.requestLayOut();
        }
      });
    },
    change({ phase, feedback, item, dragged }) {
      const { grabbed, all } = dragged;
      // The room that the items above the grabbed one give up, and take again, must be no guess.
      if (phase === 'held' && !feedback)
        grabbed.zone?.view?.slotting?.layOut?.(dragged.items.slice(0, all.indexOf(grabbed) + 1));
      // A drop is being taken back.
      if (phase !== 'settling' || !item) return;
      layOut(item);
      if (grabbed.zone && grabbed.from) layOutAt(grabbed.zone, grabbed.zone.positionAt(grabbed.from.index));
    },
    beforeDrop({ target, dragged }) {
      if (target?.zone.view?.slotting) layOutAt(target.zone, dragged.positionOf(target));
    },
    afterArrange: (drag) => layOut(drag.item),
  });
};
