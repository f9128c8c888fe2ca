import type { DragDetail } from '../drag/events.js';
import type { Change, Place } from '../lists/changes.js';
import { contextIdOf } from './peers.js';

const placeIn = (context: HTMLElement, place: Place | null | undefined): Place | null =>
  place ? { ...place, contextId: contextIdOf(context) } : null;

/** To a guest the items come from nowhere, and to the source they go nowhere. The app hears of whole moves. */
export function joinDetail(
  detail: DragDetail,
  guest: HTMLElement,
  departures: Change[],
  source: HTMLElement,
): DragDetail {
  const origins = new Map(departures.map(({ id, from }) => [id, from]));
  const arrivals = detail.changes.map((change) => ({
    ...change,
    from: change.from ? placeIn(guest, change.from) : placeIn(source, origins.get(change.id)),
    to: placeIn(guest, change.to),
  }));
  const makingWay = departures
    .filter(({ from, to }) => from && to)
    .map((change) => ({ ...change, from: placeIn(source, change.from), to: placeIn(source, change.to) }));
  return { ...detail, destination: placeIn(guest, detail.destination), changes: [...arrivals, ...makingWay] };
}
