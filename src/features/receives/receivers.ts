import { flag } from '../../board/settings.js';
import type { Target, Zone } from '../../board/zone.js';
import { isShown } from '../../dom/measure.js';
import type { Drag } from '../../drag/drag.js';
import { itemsWith, zoneAround, zonesIn } from '../../drag/item-aim.js';
import { appAllows, isAimedAt, sharesGroup } from '../../drag/zone-rules.js';

/** The answers of one drag's items. They are asked again whenever the zones are. */
const answers = new WeakMap<Set<Zone>, Map<HTMLElement, Target | undefined>>();

/** An item's own zone takes nothing in such a drop, so of its rules only `disabled` counts. */
export function askReceiver(drag: Drag, item: HTMLElement): Target | undefined {
  const { dragged, rules } = drag;
  const { board } = drag.services;
  if (!flag(item, 'receives') || !board.holds(item) || dragged.includes(item)) return undefined;
  const zone = zoneAround(board, item);
  if (!rules.isInPlay(zone) || (zone.element !== item && zone.is('disabled'))) return undefined;
  if (!dragged.all.every((entrant) => sharesGroup({ element: item }, entrant))) return undefined;

  const inner = zonesIn(board, item);
  const into = inner.map((each) => rules.at(each, each.items.length)).find(Boolean);
  if (inner.length ? !into : !dragged.all.every((entrant) => isAimedAt(zone, entrant))) return undefined;

  const { index } = dragged.targetAt(zone, Math.max(0, zone.items.indexOf(item)));
  const target = { zone, index, onto: item, into };
  return appAllows({ element: item }, () => rules.describe(into?.zone ?? zone, target)) ? target : undefined;
}

/** The target for a drop onto an item, if it takes the drag. */
export function targetOnto(drag: Drag, item: HTMLElement | undefined): Target | undefined {
  if (!item || !flag(item, 'receives')) return undefined;
  const { accepting } = drag.rules;
  const known = answers.get(accepting) ?? new Map<HTMLElement, Target | undefined>();
  answers.set(accepting, known);
  if (!known.has(item)) known.set(item, askReceiver(drag, item));
  return known.get(item);
}

/** The items that take the drag though their zones do not, as the folders beside a list of mail do. */
export function sideTargets(drag: Drag): Target[] {
  const { board } = drag.services;
  const lists = board.zones.flatMap((zone) => (drag.rules.accepting.has(zone) ? [] : [zone.items]));
  return [...lists, board.looseItems]
    .flatMap((items) => itemsWith('receives', items))
    .flatMap((item) => (isShown(item) && targetOnto(drag, item)) || []);
}
