import { boxOf } from '../board/item.js';
import { StateGroup } from '../board/state-group.js';
import { sameTarget, type Target, type Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { LayoutWatch } from '../dom/watch-layout.js';
import { DragFeedback } from '../feedback/drag-feedback.js';
import { FEW, uprightRectOf } from '../feedback/lift.js';
import { centeredOn, minus, plus, times, type Placement, type Point, type Rect } from '../geometry/rect.js';
import { samePlace } from '../lists/changes.js';
import { DropRules, type Neighbours } from './drop-rules.js';
import { fire, type DragDetail, type EventName, type ReturnReason } from './events.js';
import { Lifecycle } from './lifecycle.js';
import { linkOf } from './link.js';
import { dropItems, returnItems, type DropPlan } from './release.js';
import { positionIn, snapPosition } from './snap.js';

/** What an input knows of a moment in the drag, beyond its target. */
export interface Pointing {
  /** Where the item is held, on screen. Without it, the item sits at its target. */
  corner?: Point;
  over?: HTMLElement;
  placement?: Placement;
  /** Why the item would return, if there is no target. */
  miss?: ReturnReason;
}

/** Where the held item rests on one that takes it, leaving that one's name in view. */
const restingOn = (rect: Rect): Point => plus(rect, { x: 12, y: rect.height * 0.7 });

/** One drag, from pick-up to release. Every input drives it the same way: `aim`, then `drop` or `cancel`. */
export class Drag extends Lifecycle {
  declare feedback: DragFeedback;
  readonly rules = new DropRules(this.services, this.dragged, this.input);
  readonly layoutWatch = new LayoutWatch(this.held, () => this.#onPageChange());
  /** Where the grabbed item was before the page heard of the drag. */
  readonly startRect = uprightRectOf(boxOf(this.dragged.grabbed.item, this.dragged.grabbed.zone?.element));
  /** The input's way to aim again, for when the page changes under it. */
  reaim = (): void =>
    this.aim(
      this.target &&
        ((IS_FULL && this.target.onto && this.services.hooks.call('onto', this.target.onto)) ||
          this.rules.findAgain(this.target, this.#neighbours)),
    );
  /** Shows the last gap again. A target on an item has none of its own, and relies on that one to stay. */
  declare private reopenGap?: () => void;
  /** Where the pointer is, if one steers. */
  declare pointer?: Point;
  /** The `position` that a script has asked for. */
  declare statedPosition?: Point;
  readonly #over = new StateGroup(this.services.board, 'over');
  #pointing: Pointing = {};
  #position: Point | null = null;
  #targetRect?: Rect;
  #neighbours: Neighbours = {};

  /** Returns whether the page lets the drag start. It may be over at once all the same, if the page ends it. */
  start(): boolean {
    const allowed = this.lifetime.run(() => this.#fire('start', this.dragged.grabbed.zone));
    if (allowed) this.lifetime.run(() => this.#lift());
    else this.held.end();
    return !!allowed;
  }

  #lift(): void {
    const { board, overlay, announcer } = this.services;
    const { dragged, held, rules, input } = this;
    const { context } = board;
    if (held.ended) return;
    if (!dragged.refresh()) return this.cancel('removed');

    if (IS_FULL && dragged.isFree && dragged.grabbed.zone)
      this.startPosition = positionIn(dragged.grabbed.zone, this.startRect);
    held.onEnd(() => {
      board.setState(context, 'dragging', false);
      rules.refresh([]);
      this.#over.clear();
    });
    board.setState(context, 'dragging', true);
    const { present } = dragged;
    // Styling many items again takes long, so those that are about to be stowed get a task of their own.
    const isMany = IS_FULL && present.length > FEW && !dragged.copies;
    if (isMany) held.after(0, () => this.dragging.set(dragged.present));
    this.dragging.set(isMany ? [dragged.grabbed.item] : present);
    this.enter('held');
    if (!held.ended) rules.refresh();
    if (held.ended) return;

    const { item, zone, from } = dragged.grabbed;
    const ghost = IS_FULL && linkOf(this)?.ghost;
    const preview = IS_FULL && !ghost && this.services.hooks.call('preview');
    if (IS_FULL && held.ended) return;
    this.feedback = new DragFeedback(board, overlay, this.lifetime, ghost || item);
    if (preview) this.feedback.preview = preview;
    const mayBeUnmounted = context.controlled && input !== 'script';
    this.feedback.pickUp(
      ghost || item,
      present,
      ghost || dragged.copies ? 'always' : mayBeUnmounted ? 'standby' : undefined,
      input === 'script' ? [] : [...rules.accepting],
    );
    this.layoutWatch.include(ghost || item);
    if (input !== 'script')
      this.feedback.followSizes(held, () => {
        if (IS_FULL && this.target?.onto) this.reopenGap?.();
        this.reaim();
      });
    board.onChange(held, () => this.#sync());
    if (input !== 'script' && !ghost)
      announcer.report('lifted', dragged.items, { zone, index: from?.index ?? 0 });
  }

  #onPageChange(): void {
    this.feedback?.gaps.invalidate();
    this.reaim();
  }

  #sync(): void {
    const { dragged } = this;
    if (this.held.ended) return;
    if (!dragged.refresh()) return this.cancel('removed');
    this.dragging.set(dragged.present);
    this.rules.refresh();
    if (this.held.ended) return;
    this.feedback.sync(dragged.grabbed.item, dragged.present, dragged.grabbed.zone);
    this.reaim();
  }

  aim(target: Target | undefined, pointing: Pointing = {}): void {
    if (this.held.ended) return;
    if (IS_FULL) this.services.hooks.call('beforeAim', this, target, pointing);
    const [previous, was] = [this.target, this.#pointing];
    const hasMoved = !sameTarget(target, previous);
    const isNews = hasMoved || pointing.over !== was.over || pointing.placement !== was.placement;
    this.target = target;
    this.#pointing = pointing;
    this.#neighbours = target && !pointing.corner ? this.rules.neighboursOf(target) : {};
    if (isNews && pointing.corner) this.#locate(pointing.corner);

    if (target?.zone !== previous?.zone) {
      this.#over.set(target ? [target.zone.element] : []);
      if (target) this.layoutWatch.include(target.zone.element);
    }
    this.#show(hasMoved);
    if (isNews && !pointing.corner) this.#locate(this.feedback.lifted.rect);

    if (hasMoved) this.services.hooks.call('change', this);
    if (previous && target?.zone !== previous.zone) this.#fire('leave', previous.zone);
    if (target && target.zone !== previous?.zone) this.#fire('enter', target.zone);
    if (target && isNews) this.#fire('over', target.zone);
    if (target && hasMoved && (previous || this.#changesPlace(target))) this.#announce(target);
    if (IS_FULL && !this.held.ended)
      this.services.hooks.call('afterAim', this, pointing, () => {
        this.#locate(this.feedback.lifted.rect);
        return this.#describe(this.target?.zone, this.target);
      });
  }

  /** Where a drop would land, on screen. */
  get targetRect(): Rect {
    return this.#targetRect ?? this.feedback.lifted.rect;
  }

  #show(hasMoved: boolean): void {
    const { dragged, target } = this;
    const { gaps, lifted, motion } = this.feedback;
    const { zone: source } = dragged.grabbed;
    const hasPosition = target && (!target.zone.is('unordered') || target.swapWith || target.zone === source);
    const isFreeHere = dragged.isFree && (target?.zone === source || target?.zone.is('unordered'));
    const position = hasPosition && !isFreeHere ? dragged.positionOf(target) : undefined;
    const { corner } = this.#pointing;
    const keepSource = !source || !this.rules.accepting.has(source) || (!target && !corner);
    if (IS_FULL && !target?.onto) this.reopenGap = () => gaps.show(target, position, keepSource);
    this.#targetRect = gaps.show(target, position, keepSource);

    if (corner) return lifted.moveTo(corner);
    if (!target || (dragged.copies && !this.#changesPlace(target))) return;
    this.#targetRect = plus(this.targetRect, motion.driftOf(target.zone.element));
    // A script's item goes straight from its old place to its new one.
    if (this.input === 'script') return;
    if (IS_FULL && target.onto) return lifted.moveTo(restingOn(this.#targetRect), 'slide');
    lifted.moveTo(centeredOn(this.#targetRect, lifted.rect), hasMoved || !motion.isAtRest ? 'slide' : 'put');
  }

  #locate(corner: Point): void {
    const zone = this.input === 'script' ? undefined : this.target?.zone;
    const layout = zone && this.feedback.gaps.layoutOf(zone);
    this.#position = layout ? times(minus(corner, layout.zoneOrigin), 1 / layout.scale) : null;
    if (IS_FULL) this.#position = zone ? snapPosition(zone, this.#position!) : (this.statedPosition ?? null);
  }

  #announce(target: Target): void {
    const { swapWith } = target;
    // Those who steer by eye would hear a stream of positions.
    if (['mouse', 'pen', 'script'].includes(this.input) || this.held.ended) return;
    if (IS_FULL && target.onto)
      return this.services.announcer.report('onto', this.dragged.items, target, target.onto);
    this.services.announcer.report(swapWith ? 'swap' : 'moved', this.dragged.items, target, swapWith);
  }

  #describe(zone: Zone | undefined, target?: Target): DragDetail {
    const { over = null, placement = null } = this.#pointing;
    return {
      ...this.rules.describe(zone, target),
      over: (IS_FULL && target?.onto) || over,
      placement,
      position: this.#position,
    };
  }

  protected describeSource(): DragDetail {
    return { ...this.#describe(this.dragged.grabbed.zone), position: null };
  }

  #fire(name: EventName, zone: Zone | undefined): boolean {
    return !this.held.ended && fire(this.services.board.context, name, this.#describe(zone, this.target));
  }

  #changesPlace(target: Target): boolean {
    if (IS_FULL && target.onto) return !target.into || this.#changesPlace(target.into);
    const isElsewhere = target.zone !== this.dragged.grabbed.zone;
    return isElsewhere || this.dragged.plan(target).some(({ from, to }) => !samePlace(from, to));
  }

  /** Releases the items at the target. A `plan` says where each of them goes instead. */
  drop(plan?: DropPlan): void {
    if (!this.held.ended) this.lifetime.run(() => this.#drop(plan));
  }

  #drop(plan?: DropPlan): void {
    if (!this.dragged.refresh()) return this.cancel('removed');
    if (IS_FULL && linkOf(this)?.dropsAway()) return;
    const { target, dragged, rules } = this;
    const { lifted } = this.feedback;
    if (!target && !plan) return this.cancel(this.#pointing.miss ?? 'outside');

    const isShifted =
      dragged.isFree && ((IS_FULL && !!this.statedPosition) || (!!this.#pointing.corner && lifted.hasMoved));
    if (!plan && !isShifted && !this.#changesPlace(target!)) return this.cancel('unchanged');
    const changes = plan?.changes ?? dragged.plan(target!);
    const moves = rules.movesFor(target, changes);
    if (!rules.allow(moves, target)) return this.cancel('refused');
    if (IS_FULL && target?.onto && !this.services.hooks.call('onto', target.onto))
      return this.cancel('refused');
    if (this.held.ended) return;

    this.#locate(lifted.rect);
    const detail = this.#describe((IS_FULL && !moves.length ? target : moves[0])!.zone, target);
    if (plan) Object.assign(detail, { effect: plan.effect, changes, destination: changes[0]!.to });
    const isInGap = !dragged.isFree && !target?.zone.is('unordered');
    this.held.end();
    dropItems(this, detail, moves, plan, isInGap ? this.#targetRect : undefined);
  }

  cancel(reason: ReturnReason = 'cancelled'): void {
    const { held, target } = this;
    if (held.ended) return;
    this.lifetime.run(() => {
      const detail = this.describeSource();
      held.end();
      if (target && reason !== 'unchanged') {
        fire(this.services.board.context, 'leave', { ...detail, dropzone: target.zone.element });
      }
      returnItems(this, { ...detail, reason });
    });
  }
}
