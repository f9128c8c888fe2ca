import type { Board } from '../board/board.js';
import { boxOf, statedIndexOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { isOnScreen, isOutOfFlow, rectOf, visibleRectOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { distance, hasArea, intersection, minus, sameRect, type Rect } from '../geometry/rect.js';
import { Carry, type CarryOptions } from './carry.js';
import { Gaps } from './gaps.js';
import { ancestorScaleOf, uprightRectOf } from './lift.js';
import { marginsOf, spanOf, type Load } from './load.js';
import { durationFor, Motion } from './motion.js';
import { raise, type Overlay } from './overlay.js';

interface Traveller {
  item: HTMLElement;
  /** The place on screen that it comes from. */
  start: Rect;
}

/** Where things are once a drop has changed the DOM. */
export interface Landed {
  /** The grabbed item, or its copy. */
  item?: HTMLElement;
  /** Other items that moved. */
  others?: Traveller[];
}

/** All that people see of one drag: the lifted item, the gaps, and the glide at the end. */
export class Preview {
  readonly motion: Motion;
  readonly gaps: Gaps;
  readonly #board: Board;
  readonly #overlay: Overlay;
  readonly #scope = new Scope();
  #carry?: Carry;
  #load?: Load;

  constructor(board: Board, overlay: Overlay, origin: HTMLElement = board.context) {
    this.#board = board;
    this.#overlay = overlay;
    this.motion = new Motion(durationFor(origin), this.#scope);
    this.gaps = new Gaps(board, this.motion, overlay.placeholder, this.#scope);
    // Raised before the item is, so that it lies below.
    if (board.zones.some((zone) => !zone.view)) raise(overlay.placeholder, this.#scope);
  }

  get carry(): Carry {
    return this.#carry!;
  }

  /** Whether an item is out of its place, on the lifted stack. */
  carries(item: HTMLElement): boolean {
    return !!this.#carry && (this.#load!.lifted.has(item) || !this.#load!.lifted.size);
  }

  #boxOf(item: HTMLElement): HTMLElement {
    return boxOf(item, this.#board.zoneOf(item)?.element);
  }

  /** Lifts the grabbed item and hides the others, with their neighbours staying where they are. */
  pickUp(
    grabbed: HTMLElement,
    items: HTMLElement[],
    standIn?: CarryOptions['standIn'],
    targets: Zone[] = [],
  ): void {
    const propped = targets.filter(
      (zone) => !zone.view && !zone.countUpTo(1) && !hasArea(rectOf(zone.element)),
    );
    const zones = new Set(items.flatMap((item) => this.#board.zoneOf(item) ?? []));
    this.gaps.vacate(() => this.#lift(grabbed, items, standIn, propped), [...zones]);
  }

  #lift(
    grabbed: HTMLElement,
    items: HTMLElement[],
    standIn?: CarryOptions['standIn'],
    propped?: Zone[],
  ): void {
    const zone = this.#board.zoneOf(grabbed);
    const box = this.#boxOf(grabbed);
    const boxes = items.map((item) => this.#boxOf(item));
    this.motion.release(box);
    const carry = new Carry(box, this.#overlay, this.motion, { count: items.length, standIn });
    const leavesFlow = standIn !== 'always';
    const holeIndex = isOutOfFlow(box) ? (statedIndexOf(grabbed) ?? null) : undefined;
    this.#carry = carry;
    this.#load = {
      size: { width: carry.start.width, height: carry.start.height },
      margins: marginsOf(box),
      span: spanOf(box),
      lifted: new Set(leavesFlow ? items : []),
      // An item that is placed freely leaves no room behind.
      home: zone && leavesFlow && holeIndex !== null ? { zone, item: grabbed, holeIndex } : undefined,
      propped,
    };
    if (this.#load.home) this.gaps.promote(boxes);
    this.gaps.setLoad(this.#load);
    this.motion.draw();
    carry.pickUp();
    carry.sync(boxes);
  }

  /** The app has changed the DOM. `items` are the carried ones that are in it, and `home` the grabbed one's zone. */
  sync(grabbed: HTMLElement, items: HTMLElement[], home: Zone | undefined): void {
    const load = this.#load!;
    this.gaps.reflow(() => {
      this.carry.sync(items.map((item) => this.#boxOf(item)));
      if (load.lifted.size) load.lifted = new Set([grabbed, ...items]);
      if (!load.home || !home) return;
      const hasMoved = load.home.zone !== home;
      Object.assign(load.home, { zone: home, item: grabbed });
      if (hasMoved) this.gaps.setLoad(load);
    });
  }

  #putDown(): void {
    this.#carry?.putDown();
    this.#carry = undefined;
    this.gaps.setLoad();
  }

  /** Puts the item down, lets `commit` change the DOM, and glides everything to its place. `zones` are those it changes. */
  land(commit: () => Landed, zones: Zone[], done: () => void): void {
    const { motion, gaps } = this;
    const from = this.#carry?.seenRect;
    const inFlow: Traveller[] = [];
    const shrink = gaps.prepareToShrink();
    gaps.reflow(() => {
      this.#putDown();
      motion.releaseIdle();
      const landed = commit();
      inFlow.push(...(landed.others ?? []));
      if (from && landed.item && !this.#glide(landed.item, from))
        inFlow.push({ item: landed.item, start: from });
      shrink();
    }, zones);
    for (const { item, start } of inFlow) {
      const box = this.#boxOf(item);
      if (!hasArea(start) || !isOnScreen(box)) continue;
      const place = motion.placeOf(box, uprightRectOf);
      motion.release(box);
      motion.counter(box, minus(place, start), ancestorScaleOf(box));
    }

    const settle = () => {
      if (motion.isAtRest && this.#carry) gaps.reflow(() => this.#putDown());
      if (motion.isAtRest) done();
    };
    motion.onRest = settle;
    settle();
  }

  /** Lifts the item again from its new place if its zone would clip or cover it on the way. Returns whether it did. */
  #glide(item: HTMLElement, from: Rect): boolean {
    const to = uprightRectOf(this.#boxOf(item));
    const zone = this.#board.zoneOf(item);
    const isInside = zone && sameRect(from, intersection(from, visibleRectOf(zone.element)));
    if (isInside || !this.motion.duration || !hasArea(from) || !hasArea(to) || distance(from, to) < 1)
      return false;
    this.#lift(item, [item]);
    this.carry.moveTo(from);
    this.carry.moveTo(to, 'slide');
    return true;
  }

  /** Leaves the page as it would be without the kit. */
  dispose(): void {
    this.motion.onRest = undefined;
    this.#putDown();
    this.#scope.end();
  }
}
