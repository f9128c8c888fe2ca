import type { Board } from '../board/board.js';
import { boxOf, statedIndexOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { isOnScreen, isOutOfFlow, isShown, rectOf, styleOf, visibleRectOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { SizeWatch } from '../dom/watch-sizes.js';
import { distance, hasArea, intersection, minus, sameRect, type Rect } from '../geometry/rect.js';
import { LiftedElement, type LiftOptions } from './lifted-element.js';
import { easingFor } from './easing.js';
import { Gaps } from './gaps.js';
import { prepareToKeepPlace } from './keep-place.js';
import { prepareToKeepRoom } from './keep-room.js';
import { ancestorScaleOf, FEW, uprightRectOf } from './lift.js';
import { gridLinesOf, marginsOf, type GapSpec } from './gap-spec.js';
import { durationFor, Motion } from './motion.js';
import { raise, type Overlay } from './overlay.js';

interface MovedItem {
  item: HTMLElement;
  /** The place on screen that it comes from. */
  start: Rect;
}

/** Where things are once a drop has changed the DOM. */
export interface Landed {
  /** The grabbed item, or its copy. */
  item?: HTMLElement;
  /** Other items that moved. */
  others?: MovedItem[];
}

/** All that people see of one drag: the lifted item, the gaps, and the glide at the end. */
export class DragFeedback {
  readonly motion: Motion;
  readonly gaps: Gaps;
  /** A popover to carry instead of the item, until the release. */
  declare preview?: HTMLElement;
  readonly #board: Board;
  readonly #overlay: Overlay;
  readonly #scope: Scope;
  #lifted?: LiftedElement;
  /** Ends when the item is put down. */
  #liftScope?: Scope;
  /** The grabbed item's box, as it was measured before the lift. */
  #liftedBox?: { box: HTMLElement; size: Rect };
  #spec?: GapSpec;
  /** Lifts the same items again, at the size that they now have. */
  #liftAgain?: () => void;

  constructor(board: Board, overlay: Overlay, scope: Scope, origin: HTMLElement) {
    this.#scope = new Scope(scope);
    this.#board = board;
    this.#overlay = overlay;
    this.motion = new Motion(durationFor(origin), this.#scope);
    if (IS_FULL) this.motion.easing = easingFor(origin, board.context);
    this.gaps = new Gaps(board, this.motion, overlay.placeholder, this.#scope);
    // Raised before the item is, so that it lies below.
    if (board.zones.some((zone) => !zone.view)) raise(overlay.placeholder, this.#scope);
  }

  get lifted(): LiftedElement {
    return this.#lifted!;
  }

  /** Whether an item is out of its place, on the lifted stack. */
  holds(item: HTMLElement): boolean {
    return !!this.#lifted && (this.#spec!.lifted.has(item) || !this.#spec!.lifted.size);
  }

  #boxOf(item: HTMLElement): HTMLElement {
    return boxOf(item, this.#board.zoneOf(item)?.element);
  }

  /** Lifts the grabbed item and hides the others, with their neighbours staying where they are. */
  pickUp(
    grabbed: HTMLElement,
    items: HTMLElement[],
    standIn?: LiftOptions['standIn'],
    targets: Zone[] = [],
  ): void {
    const heldOpen = targets.filter(
      (zone) => !zone.view && !zone.countUpTo(1) && !hasArea(rectOf(zone.element)),
    );
    const zones = new Set(items.flatMap((item) => this.#board.zoneOf(item) ?? []));
    const isMany = IS_FULL && items.length > 1 && standIn !== 'always';
    const source = isMany && items[0] !== grabbed && this.#board.zoneOf(grabbed);
    const keepPlace = source && prepareToKeepPlace(source, grabbed, items);
    const lift = () => {
      const scope = this.#lift(grabbed, items, standIn, heldOpen);
      if (keepPlace) keepPlace(scope);
      return scope;
    };
    this.gaps.vacate(lift, [...zones], isMany);
    this.#liftAgain = () => {
      if (!items.every((item) => this.#board.holds(item))) return;
      // The page has hidden the place that it comes from, so there is nothing to measure.
      if (IS_FULL && !isShown(grabbed)) return this.lifted.sync([this.#liftedBox!.box]);
      const { rect } = this.lifted;
      this.#putDown();
      this.pickUp(grabbed, items, standIn, targets);
      this.lifted.moveTo(rect);
    };
  }

  /** Until the scope ends, has the held item and the gaps follow when the page resizes items, and calls `onResize`. */
  followSizes(scope: Scope, onResize: () => void): void {
    const watch = new SizeWatch(scope);
    const { gaps } = this;
    gaps.onMeasure = () => {
      const { box, size } = this.#liftedBox!;
      watch.set(new Map([[box, size], ...gaps.children.map(({ box, rect }) => [box, rect] as const)]));
    };
    scope.onEnd(() => (gaps.onMeasure = undefined));
    gaps.onMeasure();
    watch.onResize = () => {
      gaps.reflow(() => {});
      this.#liftAgain?.();
      onResize();
    };
  }

  #lift(
    grabbed: HTMLElement,
    items: HTMLElement[],
    standIn?: LiftOptions['standIn'],
    heldOpen?: Zone[],
  ): Scope {
    const zone = this.#board.zoneOf(grabbed);
    const box = this.#boxOf(grabbed);
    const boxes = items.map((item) => this.#boxOf(item));
    this.motion.release(box);
    const scope = (this.#liftScope = new Scope(this.#scope));
    this.#liftedBox = { box, size: rectOf(box) };
    const lifted = new LiftedElement(
      box,
      this.#overlay,
      this.motion,
      { count: items.length, standIn, ...(IS_FULL && { preview: this.preview }) },
      scope,
    );
    const leavesFlow = standIn !== 'always';
    const holeIndex = isOutOfFlow(box) ? (statedIndexOf(grabbed) ?? null) : undefined;
    const keepRoom = !zone && leavesFlow && holeIndex === undefined && prepareToKeepRoom(box);
    this.#lifted = lifted;
    this.#spec = {
      size: { width: lifted.start.width, height: lifted.start.height },
      margins: marginsOf(box),
      gridLines: gridLinesOf(styleOf(box)),
      lifted: new Set(leavesFlow ? items : []),
      // An item that is placed freely leaves no room behind.
      source: zone && leavesFlow && holeIndex !== null ? { zone, item: grabbed, holeIndex } : undefined,
      heldOpen,
    };
    if (this.#spec.source) this.gaps.promote(boxes);
    this.gaps.setSpec(this.#spec);
    this.motion.draw();
    lifted.pickUp(boxes);
    if (keepRoom) keepRoom(scope);
    return scope;
  }

  /** The app has changed the DOM. `items` are the dragged ones that are in it, and `source` the grabbed one's zone. */
  sync(grabbed: HTMLElement, items: HTMLElement[], source: Zone | undefined): void {
    const spec = this.#spec!;
    this.gaps.reflow(() => {
      this.lifted.sync(items.map((item) => this.#boxOf(item)));
      if (spec.lifted.size) spec.lifted = new Set([grabbed, ...items]);
      if (!spec.source || !source) return;
      const hasMoved = spec.source.zone !== source;
      Object.assign(spec.source, { zone: source, item: grabbed });
      if (hasMoved) this.gaps.setSpec(spec);
    });
  }

  #putDown(): void {
    this.#lifted?.putDown();
    this.#liftScope?.end();
    this.#lifted = undefined;
    this.gaps.setSpec();
  }

  /** Puts the item down, lets `commit` change the DOM, and glides everything to its place. `zones` are those it changes. */
  land(commit: () => Landed, zones: Zone[], done: () => void): void {
    const { motion, gaps } = this;
    const from = this.#lifted?.seenRect;
    if (IS_FULL) this.preview = undefined;
    const shrink = gaps.prepareToShrink();
    const catchUp = gaps.prepareToReflow(zones);
    this.#putDown();
    motion.releaseIdle();
    const { item, others = [] } = commit();
    const arrive = () => {
      if (from && item && !this.#glide(item, from)) others.push({ item, start: from });
      shrink();
      catchUp();
      this.#slideIn(others);
      motion.onRest = settle;
      settle();
    };
    const settle = () => {
      if (motion.isAtRest && this.#lifted) gaps.reflow(() => this.#putDown());
      if (motion.isAtRest) done();
    };
    // Moving many items and laying them out would be one long task. A hidden page has no frames.
    if (others.length < FEW || this.#board.context.ownerDocument.hidden) arrive();
    else this.#scope.nextFrame(arrive)();
  }

  /** Slides items, in the flow, from where they were seen. */
  #slideIn(items: MovedItem[]): void {
    const { motion } = this;
    const inView = new Set(this.gaps.children.map(({ item }) => item));
    for (const { item, start } of items) {
      if (!inView.has(item) && this.#board.zoneOf(item)) continue;
      const box = this.#boxOf(item);
      if (!hasArea(start) || !isOnScreen(box)) continue;
      const place = motion.placeOf(box, uprightRectOf);
      motion.release(box);
      motion.counter(box, minus(place, start), ancestorScaleOf(box));
    }
  }

  /** Lifts the item again from its new place if its zone would clip or cover it on the way. Returns whether it did. */
  #glide(item: HTMLElement, from: Rect): boolean {
    const to = uprightRectOf(this.#boxOf(item));
    const zone = this.#board.zoneOf(item);
    const isInside = zone && sameRect(from, intersection(from, visibleRectOf(zone.element)));
    if (isInside || !this.motion.duration || !hasArea(from) || !hasArea(to) || distance(from, to) < 1)
      return false;
    this.#lift(item, [item]);
    this.lifted.moveTo(from);
    this.lifted.moveTo(to, 'slide');
    return true;
  }

  get isDisposed(): boolean {
    return this.#scope.ended;
  }

  /** Leaves the page as it would be without the kit. */
  dispose(): void {
    this.motion.onRest = this.#lifted = undefined;
    this.#scope.end();
  }
}
