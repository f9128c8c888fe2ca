import { namesIn, setting } from '../board/settings.js';
import type { Zone } from '../board/zone.js';
import { attempt } from '../dom/scope.js';
import type { Place } from '../lists/changes.js';
import type { DragDetail } from './events.js';

export type CanDrop = (detail: DragDetail) => boolean | void;

export interface Entrant {
  item: HTMLElement;
  from: Place | null;
}

function isAimedAt(zone: Zone, { item, from }: Entrant): boolean {
  const targets = namesIn(setting(item, 'dropTargets'));
  return !targets.length || targets.includes(zone.id) || from?.dropzoneId === zone.id;
}

function sharesGroup(zone: Zone, { item }: Entrant): boolean {
  const [ours, theirs] = [namesIn(setting(zone.element, 'groups')), namesIn(setting(item, 'groups'))];
  return !ours.length || !theirs.length || ours.some((group) => theirs.includes(group));
}

function hasRoom(zone: Zone, entrants: Entrant[], leaving: number): boolean {
  const growth = entrants.filter(({ from }) => from?.dropzoneId !== zone.id).length - leaving;
  return (
    growth <= 0 || zone.capacity === Infinity || zone.indexAt(zone.items.length) + growth <= zone.capacity
  );
}

const appAllows = ({ element }: Zone, describe: () => DragDetail) =>
  !!attempt(() => (element as { canDrop?: CanDrop }).canDrop?.(describe()) !== false);

export const canDropAtOf = ({ element }: Zone): CanDrop | undefined =>
  (element as { canDropAt?: CanDrop }).canDropAt?.bind?.(element);

/** Whether a zone takes these items, while `leaving` others go from it. The rules are checked in this order. */
export const admits = (
  zone: Zone,
  entrants: Entrant[],
  leaving: number,
  describe: () => DragDetail,
): boolean =>
  entrants.every((entrant) => isAimedAt(zone, entrant)) &&
  !zone.is('disabled') &&
  entrants.every((entrant) => sharesGroup(zone, entrant)) &&
  hasRoom(zone, entrants, leaving) &&
  appAllows(zone, describe);
