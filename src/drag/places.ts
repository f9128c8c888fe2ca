import type { Target, Zone } from '../board/zone.js';
import type { DraggedItems } from './dragged-items.js';

/** As much of a drag as it takes to ask the rules about a place. */
interface Asker {
  readonly rules: { resolve(target: Target): Target | undefined };
  readonly dragged: DraggedItems;
}

/** The target in front of the item at `position`, if the rules allow that very place. */
export const placeAt = ({ rules, dragged }: Asker, zone: Zone, position: number): Target | undefined =>
  rules.resolve(zone.is('unordered') ? dragged.endOf(zone) : dragged.targetAt(zone, position));

/** The first place that is allowed, going from `position` by `step`. */
export function nextPlace(drag: Asker, zone: Zone, position: number, step: number): Target | undefined {
  for (; position >= 0 && position <= zone.items.length; position += step) {
    const target = placeAt(drag, zone, position);
    if (target) return target;
  }
  return undefined;
}

/** The allowed place that is the fewest positions away. Of two, it is the later. */
export function nearestPlace(drag: Asker, zone: Zone, position: number): Target | undefined {
  const here = placeAt(drag, zone, position);
  if (here || zone.is('unordered')) return here;
  const { length } = zone.items;
  for (let away = 1; away <= Math.max(position, length - position); away++) {
    const target =
      (position + away <= length && placeAt(drag, zone, position + away)) ||
      (position >= away && placeAt(drag, zone, position - away));
    if (target) return target;
  }
  return undefined;
}
