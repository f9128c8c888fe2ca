import { idOf } from '../../board/item.js';
import { pinsIn } from '../../board/pins.js';
import type { Target, Zone } from '../../board/zone.js';
import { windowOnto } from '../../dom/measure.js';
import { scrollBy, scrollersOf } from '../../dom/scroll.js';
import { warn } from '../../dom/warn.js';
import type { Drag } from '../../drag/drag.js';
import type { MoveOptions } from '../../drag/lifecycle.js';
import { extent, perAxis, type Point } from '../../geometry/rect.js';
import { stepIn, type Direction } from '../../geometry/search.js';
import type { Change } from '../../lists/changes.js';
import { depthsOf, OpenBranch } from './branches.js';
import { isTree, maxLevelOf, Outline } from './outline.js';
import { keepsShape, parentIdAmongPins } from './pins.js';
import { roomAt, type Room } from './room.js';
import { Sideways } from './sideways.js';

/** A click this many levels beyond the deepest is on a row's text, and asks for no level. */
const CLICK_REACH = 2;

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** Chooses the level for one drag, among those that each place allows. */
export class TreeDrag {
  /** Where a pointer aims, unless keys or a script do. */
  point?: Point;
  readonly #drag: Drag;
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
    this.#wanted = this.#ownLevel = (dragged.grabbed.from?.level ?? 1) - depth;
    if (input === 'script') return;
    this.#sideways = new Sideways(drag, press, depth);
    this.#openBranch = OpenBranch.in(dragged);
    if (this.#openBranch) services.board.onChange(drag.held, () => this.#openBranch!.follow(services.board));
  }

  #roomAt(target: Target): Room {
    return roomAt(this.#drag.dragged, target, this.#drag.input !== 'script');
  }

  #wantedAt(zone: Zone, { deepest }: Room): number {
    const level = this.point && this.#sideways?.levelAt(zone, this.point, this.#ownLevel);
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

  /** The trees that a drop would change, in which pins hold other rows back. */
  #pinnedTrees({ zone }: Target): Outline[] {
    const zones = new Set([zone, ...this.#drag.dragged.all.map((each) => each.zone)]);
    return [...zones]
      .filter(isTree)
      .filter((each) => pinsIn(each).length)
      .map((each) => Outline.of(each));
  }

  variantsOf(target: Target): Target[] {
    const { dragged, feedback } = this.#drag;
    const { zone } = target;
    const pinned = this.#pinnedTrees(target);
    const isSound = (variant: Target) =>
      pinned.every((outline) => keepsShape(outline, dragged.plan(variant)));
    if (!isTree(zone)) return [target].filter(isSound);

    if (feedback) feedback.gaps.reshape ??= (...parameters) => this.#sideways?.reshape(...parameters);
    const room = this.#roomAt(target);
    if (this.#openBranch?.mayHold(zone, dragged.positionOf(target))) return [];
    const wanted = this.#wantedAt(zone, room);
    // Pins give the item other neighbours than those that it is aimed between.
    const pins = pinsIn(zone);
    const { levels } = Outline.of(zone);
    const shallowest = pins.length ? 1 : room.shallowest;
    const reach = pins.length ? levels.reduce((most, level) => Math.max(most, level + 1)) : room.deepest;
    const deepest = Math.min(this.#limitAt(target), reach === Infinity ? wanted : reach);
    return range(shallowest, deepest)
      .filter((level) => !this.#isExact || level === wanted)
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))
      .map((level) => ({ ...target, index: room.index, level }))
      .filter(isSound);
  }

  /** An arrow across the list leads to the next level that is allowed. */
  step(direction: Direction): Target | undefined {
    const { target, rules } = this.#drag;
    if (this.point) this.#wanted = target?.level ?? this.#ownLevel;
    this.point = undefined;
    if (target?.level === undefined) return undefined;
    const { zone, index, level } = target;
    const step = stepIn(zone.flow, direction);
    if (direction.axis === zone.flow.axis)
      return void (step > 0 && this.#scrollPastBranch(target, direction));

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

  /** The row to step over is not rendered while the item's own descendants fill a virtual list. */
  #scrollPastBranch(target: Target, { axis, sign }: Direction): void {
    const { zone } = target;
    const { dragged } = this.#drag;
    if (zone !== this.#openBranch?.zone || !this.#openBranch.isOpen) return;
    if (target.index < dragged.grabbed.from!.index) return;
    const scroller = scrollersOf(zone.container).find(({ axes }) => axes[axis])?.element;
    const page = extent(windowOnto(zone.container), axis);
    if (scroller)
      scrollBy(
        scroller,
        perAxis((each) => (each === axis ? sign * page : 0)),
      );
  }

  /** Takes note of what `move()` asks for. The answer is a target at the end of the parent that it names. */
  moveTarget(zone: Zone, { index, level, parentId }: MoveOptions): Target | undefined {
    const { dragged, services } = this.#drag;
    const refuse = (advice?: string) => {
      if (advice) warn(services.board.context, `cannot move "${dragged.grabbed.id}": ${advice}`);
      this.#isExact = true;
      this.#wanted = 0;
      return { zone, index: 0 };
    };
    if (!isTree(zone)) return undefined;
    if (level !== undefined && !(Number.isInteger(Number(level)) && level >= 1))
      return refuse('its level must be a whole number, 1 or more.');
    this.#wanted = Number(level ?? this.#wanted);
    if (parentId === undefined) return undefined;

    const outline = Outline.of(zone);
    const parent = outline.items.findIndex((item) => idOf(item) === String(parentId));
    if (parentId !== null && parent < 0)
      return refuse(`"${zone.id}" has no item "${parentId}" for a parent.`);
    if (dragged.effectAt({ zone, index: 0 }) === 'move' && dragged.includes(outline.items[parent]))
      return refuse();
    this.#isExact = true;
    this.#wanted = (outline.levels[parent] ?? 0) + 1;
    const [first, last] = [parent + 1, parent < 0 ? outline.items.length : outline.endOf(parent)].map(
      (position) => dragged.targetAt(zone, position).index,
    );
    return { zone, index: Math.max(first!, Math.min(index ?? Infinity, last!)) };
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
    const parentId = pinsIn(zone).length
      ? parentIdAmongPins(outline, changes, level)
      : room.deepest === Infinity && level > 1
        ? undefined
        : outline.parentIdAfter(room.previous, level);
    const depths = depthsOf(dragged);
    const newIds = new Map(dragged.all.map(({ id }, number) => [id, moved[number]!.id]));
    dragged.all.forEach(({ id, from }, number) => {
      const depth = depths.get(id)!;
      const change = moved[number]!;
      change.to = {
        ...change.to!,
        level: level + depth,
        parentId: depth ? newIds.get(from!.parentId!) : parentId,
      };
    });
  }
}
