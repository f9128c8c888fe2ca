import { idOf } from '../board/item.js';
import { isPinned } from '../board/pins.js';
import { setting } from '../board/settings.js';
import { StateGroup } from '../board/state-group.js';
import type { Target, Zone } from '../board/zone.js';
import { reachableFrom } from '../board/zone-finder.js';
import { IS_FULL } from '../dom/edition.js';
import { isWithin } from '../dom/tree.js';
import { samePlace, type Change } from '../lists/changes.js';
import type { DraggedItems } from './dragged-items.js';
import type { DragDetail, InputKind } from './events.js';
import { makesCopy, type Move } from './commit.js';
import { linkOf } from './link.js';
import { nearestPlace } from './places.js';
import { admits, canDropAtOf } from './zone-rules.js';
import type { Services } from './lifecycle.js';

/** The ids of the items on either side of a target. */
export interface Neighbours {
  previous?: string;
  next?: string;
}

/** Applies the rules to one drag: which zones accept it, and which targets in them are allowed. */
export class DropRules {
  /** The zones that would accept the drag. They show `active`. */
  accepting = new Set<Zone>();
  /** Whether a zone has any part in the drag, if only to refuse it. */
  readonly isInPlay: (zone: Zone) => boolean;
  readonly #services: Services;
  readonly #dragged: DraggedItems;
  readonly #input: InputKind;
  readonly #active: StateGroup;
  /** Those of the accepting zones that take the items without giving one up. */
  #roomy = new Set<Zone>();

  constructor(services: Services, dragged: DraggedItems, input: InputKind) {
    this.#services = services;
    this.#dragged = dragged;
    this.#input = input;
    this.#active = new StateGroup(services.board, 'active');
    const { item, zone: source } = dragged.grabbed;
    const isReachable = reachableFrom(item);
    const bounds = setting(services.board.context, 'constrain') === 'zone' && source?.element;
    this.isInPlay = (zone) =>
      !dragged.surrounds(zone) &&
      !(IS_FULL && services.hooks.call('refusesZone', dragged, zone)) &&
      (input === 'script' || (isReachable(zone) && (!bounds || isWithin(zone.element, bounds))));
  }

  /** Asks every zone again. */
  refresh(zones = this.#services.board.zones): void {
    const dragged = this.#dragged;
    const inPlay = zones.filter(this.isInPlay);
    this.#roomy = new Set(
      inPlay.filter((zone) => admits(zone, dragged.all, 0, () => this.describe(zone, dragged.endOf(zone)))),
    );
    // The places that a virtual list allows may have scrolled away.
    if (IS_FULL)
      for (const zone of this.#roomy)
        if (canDropAtOf(zone) && !zone.isIndexed && !this.at(zone, zone.items.length))
          this.#roomy.delete(zone);
    const accepting = inPlay.filter(
      (zone) =>
        this.#roomy.has(zone) || (zone.is('swap') && zone.items.some((item) => this.swapWith(zone, item))),
    );
    this.accepting = new Set(accepting);
    this.#active.set(accepting.map(({ element }) => element));
  }

  swapWith(zone: Zone, partner: HTMLElement | undefined): Target | undefined {
    const target = this.#dragged.swapFor(zone, partner);
    return target &&
      !this.#services.hooks.call('isLocked', partner!) &&
      this.allow(this.movesFor(target), target)
      ? target
      : undefined;
  }

  /** The target in front of the item at `position`, or the nearest that is allowed. A zone with no positions has only its end. */
  at(zone: Zone, position: number): Target | undefined {
    if (!this.#roomy.has(zone)) return undefined;
    if (IS_FULL) return nearestPlace({ rules: this, dragged: this.#dragged }, zone, position);
    return zone.is('unordered') ? this.#dragged.endOf(zone) : this.#dragged.targetAt(zone, position);
  }

  /** The best way to take a place, if there is one. */
  resolve(target: Target): Target | undefined {
    if (!IS_FULL) return target;
    const variants = this.#services.hooks.call('variantsOf', this.#dragged, target) ?? [target];
    return variants.find((each) => allowsPlace(this, this.#services, each, this.#dragged.plan(each)));
  }

  /** The grabbed item's own place. */
  atSource(): Target | undefined {
    const { zone, item } = this.#dragged.grabbed;
    return zone && this.at(zone, zone.items.indexOf(item));
  }

  /** As `at`, but in a zone that swaps, the item there is exchanged. */
  onto(zone: Zone, position: number): Target | undefined {
    const { items } = zone;
    if (!this.accepting.has(zone)) return undefined;
    return (
      this.swapWith(zone, items[position]) ??
      this.at(zone, position) ??
      (position >= items.length ? this.swapWith(zone, items.at(-1)) : undefined)
    );
  }

  neighboursOf(target: Target): Neighbours {
    const position = this.#dragged.positionOf(target);
    const [previous, next] = [position - 1, position].map((each) => target.zone.items[each]);
    return { previous: previous && idOf(previous), next: next && idOf(next) };
  }

  /** A target once the page has changed, if it is still allowed. It keeps its neighbours rather than its index. */
  findAgain(target: Target, { previous, next }: Neighbours): Target | undefined {
    const { zone, index, swapWith } = target;
    const { items } = zone;
    if (!this.accepting.has(zone)) return undefined;
    if (swapWith) return items.includes(swapWith) ? this.swapWith(zone, swapWith) : undefined;
    // A virtual list may have scrolled away from the index, which holds all the same.
    if (index < zone.indexAt(0) || (zone.indexAt(0) > 0 && index > zone.indexAt(items.length))) return target;

    const positionOf = (id?: string) =>
      id === undefined ? -1 : items.findIndex((item) => idOf(item) === id);
    const before = positionOf(next);
    if (before >= 0) return this.at(zone, before);
    const after = positionOf(previous);
    return this.at(zone, after >= 0 ? after + 1 : this.#dragged.positionOf(target));
  }

  movesFor(target: Target | undefined, changes: Change[] = this.#dragged.plan(target!)): Move[] {
    const { board } = this.#services;
    const { all, grabbed } = this.#dragged;
    const known = new Map(all.map(({ id, item }) => [id, item]));
    if (target?.swapWith) known.set(idOf(target.swapWith), target.swapWith);
    // Zones may share an id by mistake, and then these are the ones meant.
    const likely = [target?.zone, grabbed.zone];
    return changes.flatMap((change) => {
      const id = makesCopy(change) ? change.copyOf! : change.id;
      const item = known.get(id) ?? board.itemById(id);
      const zoneId = change.to?.dropzoneId;
      return item
        ? {
            ...change,
            item,
            zone: likely.find((zone) => zone && zone.id === zoneId) ?? board.zoneById(zoneId),
          }
        : [];
    });
  }

  /** Whether every zone that these moves enter takes what it is given. */
  allow(moves: Move[], target: Target | undefined): boolean {
    const place = IS_FULL && (target?.onto ? target.into : target);
    if (place && !allowsPlace(this, this.#services, place, moves)) return false;
    // A pin is among the moves only to stay where it is.
    if (IS_FULL) moves = moves.filter(({ item }) => !isPinned(item));
    if (moves.some(({ to, zone, item }) => to && (!zone || isWithin(zone.element, item)))) return false;
    return [...new Set(moves.flatMap(({ zone }) => zone ?? []))].every((zone) => {
      const entrants = moves.filter((move) => move.zone === zone);
      const leaving = moves.filter((move) => move.from?.dropzoneId === zone.id && move.zone !== zone);
      return admits(zone, entrants, leaving.length, () => {
        const detail = this.describe(zone, target);
        return zone === target?.zone ? detail : { ...detail, ...asDragOf(entrants) };
      });
    });
  }

  describe(zone: Zone | undefined, target?: Target): DragDetail {
    const dragged = this.#dragged;
    const { item, id } = dragged.grabbed;
    const changes = target ? dragged.plan(target) : [];
    const detail: DragDetail = {
      draggable: item,
      draggableId: id,
      draggables: dragged.items,
      draggableIds: dragged.ids,
      dropzone: zone?.element ?? null,
      source: dragged.source,
      destination: changes[0]?.to ?? null,
      effect: dragged.effectAt(target),
      changes,
      over: null,
      placement: null,
      position: null,
      input: this.#input,
      ...(IS_FULL && target?.onto && { onto: idOf(target.onto), over: target.onto }),
    };
    if (IS_FULL) linkOf({ dragged })?.addContexts(detail);
    return detail;
  }
}

/** The drags in which a `canDropAt` has thrown. It may do so for each of thousands of places. */
const reported = new WeakSet<DropRules>();

/** Asks the features, then the app. No rule keeps items from the places that they have. */
function allowsPlace(rules: DropRules, { hooks }: Services, target: Target, changes: Change[]): boolean {
  if (hooks.call('refusesPlace', target, changes)) return false;
  const canDropAt = canDropAtOf(target.zone);
  if (!canDropAt || changes.every(({ from, to }) => samePlace(from, to))) return true;
  try {
    return canDropAt(rules.describe(target.zone, target)) !== false;
  } catch (error) {
    if (!reported.has(rules)) reportError(error);
    reported.add(rules);
    return false;
  }
}

/** A swap's partner goes the other way, and the zone that it goes to is asked about it. */
function asDragOf(moves: Move[]): Partial<DragDetail> {
  const { item, id, from, to } = moves[0]!;
  return {
    draggable: item,
    draggableId: id,
    draggables: moves.map((move) => move.item),
    draggableIds: moves.map((move) => move.id),
    source: from ?? { dropzoneId: null, index: 0 },
    destination: to,
  };
}
