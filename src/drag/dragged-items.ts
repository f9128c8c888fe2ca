import type { Board } from '../board/board.js';
import { boxOf, freshId, idOf, statedIndexOf } from '../board/item.js';
import { flag } from '../board/settings.js';
import type { Target, Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { isOutOfFlow } from '../dom/measure.js';
import { ancestry, isWithin } from '../dom/tree.js';
import { planCopy, planMove, planSwap, type Change, type Effect, type Place } from '../lists/changes.js';

/** An item on the move. In a controlled context, its element may be replaced or be out of the page. */
export interface DraggedItem {
  id: string;
  item: HTMLElement;
  from: Place | null;
  zone?: Zone;
  /** For another context's item, its place there. */
  origin?: Place | null;
}

/** The items of one drag, where they come from, and the arithmetic of where they would go. */
export class DraggedItems {
  readonly grabbed: DraggedItem;
  /** One array for the whole drag: `revertDrop` knows a drag by it. */
  readonly ids: string[];
  /** Whether they leave their zone as copies. */
  readonly copies: boolean;
  /** Whether the page places the item freely, so that any other point in its own zone is a new place. */
  readonly isFree: boolean;
  all: DraggedItem[];
  /** Lets features have their say in each plan. */
  declare amendPlan?: (target: Target, changes: Change[]) => void;
  readonly #board: Board;
  readonly #copyIds = new Map<string, string>();

  constructor(board: Board, grabbed: HTMLElement, items: HTMLElement[], copies?: boolean) {
    this.#board = board;
    this.all = items.map((item) => ({ id: idOf(item), item, from: null }));
    this.ids = this.all.map(({ id }) => id);
    this.grabbed = this.all[items.indexOf(grabbed)]!;
    this.refresh();
    const { zone } = this.grabbed;
    this.copies = copies ?? !!zone?.is('copy');
    this.isFree =
      zone?.capacity !== 1 &&
      statedIndexOf(grabbed) === undefined &&
      isOutOfFlow(boxOf(grabbed, zone?.element));
  }

  get items(): HTMLElement[] {
    return this.all.map(({ item }) => item);
  }

  /** Where the grabbed item comes from. Outside every zone, its index counts the other such items. */
  get source(): Place | { dropzoneId: null; index: number } {
    const { from, item } = this.grabbed;
    return from ?? { dropzoneId: null, index: this.#board.looseItems.indexOf(item) };
  }

  /** Which of these changes is the grabbed item's, or its copy's. */
  leadAmong(changes: Change[]): number {
    return changes.findIndex(({ id, copyOf }) => [id, copyOf].includes(this.grabbed.id));
  }

  /** The items that are in the page. */
  get present(): HTMLElement[] {
    return this.all.filter((each) => this.isPresent(each)).map(({ item }) => item);
  }

  isPresent({ id, item }: DraggedItem): boolean {
    return this.#board.holds(item) && idOf(item) === id;
  }

  /** Catches up with the DOM, and returns whether the drag can go on. */
  refresh(): boolean {
    const board = this.#board;
    const { controlled } = board.context;
    this.all = this.all.filter((each) => {
      if (controlled && !this.isPresent(each)) {
        each.zone = board.zoneById(each.from?.dropzoneId) ?? each.zone;
        each.item = board.itemById(each.id, each.zone) ?? each.item;
      }
      if (!this.isPresent(each)) return controlled || each === this.grabbed;
      each.zone = board.zoneOf(each.item);
      each.from = board.placeOf(each.item, each.zone);
      return true;
    });
    if (controlled) return true;
    this.ids.length = this.all.length;
    this.all.forEach(({ id }, number) => (this.ids[number] = id));
    return this.isPresent(this.grabbed);
  }

  includes(item: HTMLElement | undefined): boolean {
    return this.all.some((each) => each.item === item && this.isPresent(each));
  }

  surrounds({ element }: Zone): boolean {
    const around = ancestry(element);
    return this.all.some(({ item }) => around.includes(item));
  }

  effectAt(target: Target | undefined): Effect {
    if (IS_FULL && target?.onto) return 'combine';
    if (target?.swapWith) return 'swap';
    return this.copies && target?.zone !== this.grabbed.zone ? 'copy' : 'move';
  }

  /** The indexes that the dragged items give up in a zone, lowest first. */
  #leaving(zone: Zone): number[] {
    if (this.copies && zone !== this.grabbed.zone) return [];
    return this.all
      .flatMap((each) => (each.zone === zone && each.from ? each.from.index : []))
      .sort((a, b) => a - b);
  }

  /** The target for a drop in front of the item at `position`. */
  targetAt(zone: Zone, position: number): Target {
    const { item, from } = this.grabbed;
    // Either side of the grabbed item is its own place, though a filtered list has indexes to spare there.
    const isOwnPlace = zone.items[position - 1] === item && this.isPresent(this.grabbed);
    const index = isOwnPlace ? from!.index : zone.indexAt(position);
    return { zone, index: index - this.#leaving(zone).filter((each) => each < index).length };
  }

  /** The target for a drop that names no position. */
  endOf(zone: Zone): Target {
    const { item, zone: source } = this.grabbed;
    const staysPut = zone === source && zone.is('unordered') && !this.isFree && this.isPresent(this.grabbed);
    return this.targetAt(zone, staysPut ? zone.items.indexOf(item) : zone.items.length);
  }

  /** The position in the DOM that a target stands for. */
  positionOf({ zone, index, swapWith }: Target): number {
    if (swapWith) return zone.items.indexOf(swapWith);
    return zone.positionAt(this.#leaving(zone).reduce((raw, each) => (each < raw ? raw + 1 : raw), index));
  }

  /** The target for an exchange with `partner`, if there could be one. */
  swapFor(zone: Zone, partner: HTMLElement | undefined): Target | undefined {
    const isPossible = partner && zone.is('swap') && this.grabbed.from && !this.copies;
    if (!isPossible || this.includes(partner) || flag(partner, 'disabled')) return undefined;
    if (isWithin(this.grabbed.item, partner)) return undefined;
    return { ...this.targetAt(zone, zone.items.indexOf(partner)), swapWith: partner };
  }

  plan(target: Target): Change[] {
    if (IS_FULL && target.onto) return target.into ? this.plan(target.into) : [];
    const destination = { dropzoneId: target.zone.id, index: target.index };
    const { swapWith } = target;
    const partnerFrom = this.#board.placeOf(swapWith);
    const copyIdOf = (id: string) => this.#copyIds.get(id) ?? this.#copyIds.set(id, freshId(id)).get(id)!;
    const changes = partnerFrom
      ? planSwap(this.all, this.grabbed.from!, { id: idOf(swapWith!), from: partnerFrom })
      : this.effectAt(target) === 'copy'
        ? planCopy(this.all, destination, this.ids.map(copyIdOf))
        : planMove(this.all, destination);
    if (IS_FULL) this.amendPlan?.(target, changes);
    return changes;
  }
}
