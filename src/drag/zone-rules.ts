import { namesIn, setting, type Names } from '../board/settings.js';
import { checkCase, isAlike } from '../board/slips.js';
import { zoneIdOf, type Zone } from '../board/zone.js';
import { entriesIn } from '../dom/attributes.js';
import { IS_FULL } from '../dom/edition.js';
import { attempt } from '../dom/scope.js';
import { warn } from '../dom/warn.js';
import type { Place } from '../lists/changes.js';
import type { DragDetail } from './events.js';

export type CanDrop = (detail: DragDetail) => boolean | void;

export interface Entrant {
  item: HTMLElement;
  from: Place | null;
}

/** The entries of a list, which as an array are exact. */
const listIn = (names: Names | undefined, known?: readonly string[]) =>
  typeof names === 'string' ? entriesIn(names, known) : namesIn(names);

/** A zone, or an item that receives. */
type Taker = Pick<Zone, 'element'>;

/** The zones that a `drop-targets` names, given the ids that there are. "#done" is "done", unless it is an id itself. */
function targetsIn(stated: Names | undefined, ids: readonly string[]): readonly string[] {
  if (!String(stated).includes('#')) return listIn(stated, ids);
  return listIn(stated, [...ids, ...ids.map((id) => `#${id}`)]).map((entry) =>
    ids.includes(entry) ? entry : entry.replace(/^#/, ''),
  );
}

export function isAimedAt(zone: Zone, { item, from }: Entrant): boolean {
  const stated = setting(item, 'dropTargets');
  // Only the zones' ids tell whether "In progress" is one entry or two. Most zones are refused without them.
  const targets = (IS_FULL ? targetsIn : listIn)(
    stated,
    String(stated).includes(zone.id) ? zone.markup.zones.map(zoneIdOf) : [],
  );
  if (IS_FULL && !targets.includes(zone.id) && targets.some((id) => isAlike(id, zone.id)))
    checkCase(item, 'drop-targets', targets, zone.markup.zones.map(zoneIdOf));
  return !targets.length || targets.includes(zone.id) || from?.dropzoneId === zone.id;
}

export function sharesGroup(zone: Taker, { item }: Entrant): boolean {
  const [zoneGroups, itemGroups] = [setting(zone.element, 'groups'), setting(item, 'groups')];
  // A name in one side's array may hold a separator.
  const [ours, theirs] = [listIn(zoneGroups, listIn(itemGroups)), listIn(itemGroups, listIn(zoneGroups))];
  const isShared = !ours.length || !theirs.length || ours.some((group) => theirs.includes(group));
  if (IS_FULL && !isShared) checkCase(item, 'groups', theirs, ours);
  return isShared;
}

function hasRoom(zone: Zone, entrants: Entrant[], leaving: number): boolean {
  const growth = entrants.filter(({ from }) => from?.dropzoneId !== zone.id).length - leaving;
  return (
    growth <= 0 || zone.capacity === Infinity || zone.indexAt(zone.items.length) + growth <= zone.capacity
  );
}

export const appAllows = ({ element }: Taker, describe: () => DragDetail) =>
  !!attempt(() => (element as { canDrop?: CanDrop }).canDrop?.(describe()) !== false);

export function canDropAtOf({ element }: Zone): CanDrop | undefined {
  const { canDropAt } = element as { canDropAt?: unknown };
  if (typeof canDropAt === 'function') return (canDropAt as CanDrop).bind(element);
  if (canDropAt) warn(element, 'ignores its canDropAt. Make that a function.');
  return undefined;
}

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
