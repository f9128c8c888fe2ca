import { idOf } from '../../board/item.js';
import type { Target, Zone } from '../../board/zone.js';
import type { Drag } from '../../drag/drag.js';
import type { MoveOptions } from '../../drag/move-options.js';
import type { Point } from '../../geometry/rect.js';
import { stepIn, type Direction } from '../../geometry/search.js';
import type { Change } from '../../lists/changes.js';
import { depthsOf, OpenBranch, originOf } from './branches.js';
import { readRequest } from './move-options.js';
import { isTree, maxLevelOf, Outline } from './outline.js';
import { parentIdAmongPins, PinRules } from './pins.js';
import { roomAt, type Room } from './room.js';
import { Sideways, type Pointer } from './sideways.js';

/** A click this many levels beyond the deepest is on a row's text, and asks for no level. */
const CLICK_REACH = 2;

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** Chooses the level for one drag, among those that each place allows. */
export class TreeDrag {
  /** Where a pointer aims, unless keys or a script do. */
  pointer?: Pointer;
  readonly #drag: Drag;
  readonly #pins: PinRules;
  readonly #sideways?: Sideways;
  readonly #openBranch?: OpenBranch;
  /** The level that the grabbed item's branch comes from. */
  readonly #ownLevel: number;
  /** As a text cursor keeps its column, the item goes back to this level wherever it can. */
  #wanted: number;
  /** Whether no other level will do. */
  #isExact = false;

  constructor(drag: Drag, press?: Point) {
    const { dragged, services, input } = drag;
    const depth = depthsOf(dragged).get(dragged.grabbed.id)!;
    this.#drag = drag;
    this.#pins = new PinRules(dragged);
    this.#wanted = this.#ownLevel = (originOf(dragged.grabbed)?.level ?? 1) - depth;
    if (input === 'script') return;
    this.#sideways = new Sideways(drag, press, depth);
    this.#openBranch = OpenBranch.in(dragged);
    if (this.#openBranch) services.board.onChange(drag.held, () => this.#openBranch!.follow(services.board));
  }

  #roomAt(target: Target): Room {
    return roomAt(this.#drag.dragged, target, this.#drag.input !== 'script');
  }

  #wantedAt(zone: Zone, { deepest }: Room): number {
    const level = this.pointer && this.#sideways?.levelAt(zone, this.pointer, this.#ownLevel);
    if (level === undefined) return this.#wanted;
    return this.#drag.input === 'click' && level > deepest + CLICK_REACH ? this.#ownLevel : level;
  }

  /** The deepest level at which the dragged branches fit under `max-level`. */
  #limitAt({ zone, index }: Target): number {
    const { dragged } = this.#drag;
    const max = maxLevelOf(zone);
    if (max === Infinity) return max;
    const limit = max - [...depthsOf(dragged).values()].reduce((most, depth) => Math.max(most, depth));
    // A branch that is too deep already can stay where it is.
    const isOwnPlace = zone === dragged.grabbed.zone && index === dragged.grabbed.from?.index;
    return isOwnPlace ? Math.max(limit, this.#ownLevel) : limit;
  }

  variantsOf(target: Target): Target[] {
    const { dragged, feedback, input } = this.#drag;
    const { zone } = target;
    const isSound = (variant: Target) => this.#pins.allow(variant, input !== 'script');
    if (!isTree(zone)) return [target].filter(isSound);

    if (feedback) feedback.gaps.reshape ??= (...parameters) => this.#sideways?.reshape(...parameters);
    if (this.#openBranch?.mayHold(zone, dragged.positionOf(target))) return [];
    const room = this.#roomAt(target);
    const place = { ...target, index: room.index };
    const wanted = this.#wantedAt(zone, room);
    const { shallowest, deepest } = this.#pins.areNear(place) ? this.#pins.levelsNear(place) : room;
    return range(shallowest, Math.min(this.#limitAt(place), deepest === Infinity ? wanted : deepest))
      .filter((level) => !this.#isExact || level === wanted)
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))
      .map((level) => ({ ...place, level }))
      .filter(isSound);
  }

  /** An arrow across the list leads to the next level that is allowed. */
  step(direction: Direction): Target | undefined {
    const { target, rules } = this.#drag;
    if (this.pointer) this.#wanted = target?.level ?? this.#ownLevel;
    this.pointer = undefined;
    if (target?.level === undefined) return undefined;
    const { zone, index, level } = target;
    const step = stepIn(zone.flow, direction);
    if (direction.axis === zone.flow.axis) {
      if (step > 0) this.#openBranch?.scrollOn(target, direction);
      return undefined;
    }

    const before = this.#wanted;
    const further = this.variantsOf({ zone, index }).filter((each) => (each.level! - level) * step > 0);
    for (const each of further.sort((a, b) => (a.level! - b.level!) * step)) {
      this.#wanted = each.level!;
      const resolved = rules.resolve({ zone, index });
      if (resolved?.level === each.level) return resolved;
    }
    this.#wanted = before;
    return undefined;
  }

  moveTarget(zone: Zone, options: MoveOptions): Target | undefined {
    if (!isTree(zone)) return undefined;
    const { level = this.#wanted, isExact = false, target } = readRequest(this.#drag, zone, options);
    this.#wanted = level;
    this.#isExact = isExact;
    return target;
  }

  /** Gives each place of a plan its level and its parent. */
  amendPlan(target: Target, changes: Change[]): void {
    const { dragged } = this.#drag;
    const { board } = this.#drag.services;
    const { zone, swapWith } = target;
    const moved = changes.slice(0, dragged.all.length);
    // A pin has its own place again, and a swap's partner has that of the grabbed item.
    for (const change of changes.slice(moved.length)) {
      const isPartner = swapWith && change.id === idOf(swapWith);
      const home = board.zoneById(change.from?.dropzoneId);
      change.from = board.placeOf(home?.items[home.positionAt(change.from!.index)]) ?? change.from;
      const { level, parentId } = (isPartner ? dragged.grabbed.from : change.from) ?? {};
      if (level) change.to = { ...change.to!, level, parentId };
    }
    if (!isTree(zone)) return;

    const outline = Outline.of(zone);
    const room = this.#roomAt(target);
    const level =
      target.level ??
      (swapWith
        ? outline.levels[outline.positionOf(swapWith)]!
        : Math.max(room.shallowest, Math.min(this.#wanted, room.deepest, this.#limitAt(target))));
    const parentId = this.#pins.areNear(target)
      ? parentIdAmongPins(outline, changes, level)
      : room.deepest === Infinity && level > 1
        ? undefined
        : outline.parentIdAfter(room.previous, level);
    const depths = depthsOf(dragged);
    const newIds = new Map(dragged.all.map(({ id }, number) => [id, moved[number]!.id]));
    dragged.all.forEach((each, number) => {
      const depth = depths.get(each.id)!;
      const change = moved[number]!;
      change.to = {
        ...change.to!,
        level: level + depth,
        parentId: depth ? newIds.get(originOf(each)!.parentId!) : parentId,
      };
    });
  }
}
