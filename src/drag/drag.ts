import type { Zone } from '../board/zone.js';
import { Scope } from '../dom/scope.js';
import { LayoutWatch } from '../dom/watch-layout.js';
import { Preview } from '../feedback/preview.js';
import { centeredOn, minus, plus, times, type Placement, type Point, type Rect } from '../geometry/rect.js';
import { samePlace } from '../lists/changes.js';
import type { Cargo, Target } from './cargo.js';
import { Ending } from './ending.js';
import { fire, type DragDetail, type EventName, type InputKind, type ReturnReason } from './events.js';
import type { Step } from './history.js';
import type { Stage } from './stage.js';
import { Targets, type Neighbours } from './targets.js';

/** What an input knows of a moment in the drag, beyond its target. */
export interface Pointing {
  /** Where the item is held, on screen. Without it, the item sits at its target. */
  corner?: Point;
  over?: HTMLElement;
  placement?: Placement;
  /** Why the item would return, if there is no target. */
  miss?: ReturnReason;
}

const sameTarget = (a?: Target, b?: Target) =>
  a?.zone === b?.zone && a?.index === b?.index && a?.swapWith === b?.swapWith;

/** One drag, from pick-up to release. Every input drives it the same way: `aim`, then `drop` or `cancel`. */
export class Drag {
  readonly cargo: Cargo;
  readonly targets: Targets;
  /** Ends at release. */
  readonly scope = new Scope();
  /** Resolves after `stop`, to whether the item landed. */
  readonly landed: Promise<boolean>;
  readonly layoutWatch = new LayoutWatch(this.scope, () => this.#onPageChange());
  preview!: Preview;
  target?: Target;
  /** The input's way to aim again, for when the page changes under it. */
  reaim = (): void => this.aim(this.target && this.targets.findAgain(this.target, this.#neighbours));
  readonly #stage: Stage;
  readonly #input: InputKind;
  readonly #ending: Ending;
  #pointing: Pointing = {};
  #position: Point | null = null;
  #spot?: Rect;
  #neighbours: Neighbours = {};

  constructor(stage: Stage, cargo: Cargo, input: InputKind) {
    this.#stage = stage;
    this.#input = input;
    this.cargo = cargo;
    this.targets = new Targets(stage, cargo, input);
    this.#ending = new Ending(stage, cargo, input);
    this.landed = this.#ending.landed;
  }

  /** Returns whether the page lets the drag start. */
  announceStart(): boolean {
    const allowed = this.#fire('start', this.cargo.grabbed.zone);
    if (!allowed) this.scope.end();
    return allowed;
  }

  lift(): void {
    const { board, overlay, announcer } = this.#stage;
    const { cargo, scope, targets } = this;
    const { context } = board;
    if (scope.ended) return;
    if (!cargo.refresh()) return this.cancel('removed');

    board.setState(context, 'dragging', true);
    this.#ending.dragging.set(cargo.items);
    targets.refresh();
    scope.onEnd(() => {
      board.setState(context, 'dragging', false);
      targets.refresh([]);
      if (this.target) board.setState(this.target.zone.element, 'over', false);
    });
    if (scope.ended) return;

    const { item, zone, from } = cargo.grabbed;
    this.preview = new Preview(board, overlay, item);
    const mayBeUnmounted = context.controlled && this.#input !== 'script';
    this.preview.pickUp(
      item,
      cargo.present,
      cargo.copies ? 'always' : mayBeUnmounted ? 'standby' : undefined,
      this.#input === 'script' ? [] : [...targets.accepting],
    );
    this.layoutWatch.include(item);
    board.onChange(scope, () => this.#sync());
    if (this.#input !== 'script') announcer.report('lifted', cargo.items, { zone, index: from?.index ?? 0 });
  }

  #onPageChange(): void {
    this.preview?.gaps.invalidate();
    this.reaim();
  }

  #sync(): void {
    const { cargo } = this;
    if (this.scope.ended) return;
    if (!cargo.refresh()) return this.cancel('removed');
    this.#ending.dragging.set(cargo.present);
    this.targets.refresh();
    if (this.scope.ended) return;
    this.preview.sync(cargo.grabbed.item, cargo.present, cargo.grabbed.zone);
    this.reaim();
  }

  aim(target: Target | undefined, pointing: Pointing = {}): void {
    if (this.scope.ended) return;
    const [previous, was] = [this.target, this.#pointing];
    const hasMoved = !sameTarget(target, previous);
    const isNews = hasMoved || pointing.over !== was.over || pointing.placement !== was.placement;
    this.target = target;
    this.#pointing = pointing;
    this.#neighbours = target && !pointing.corner ? this.targets.neighboursOf(target) : {};
    if (isNews && pointing.corner) this.#locate(pointing.corner);

    if (target?.zone !== previous?.zone) {
      if (previous) this.#stage.board.setState(previous.zone.element, 'over', false);
      if (target) this.#stage.board.setState(target.zone.element, 'over', true);
      if (target) this.layoutWatch.include(target.zone.element);
    }
    this.#show(hasMoved);
    if (isNews && !pointing.corner) this.#locate(this.preview.carry.rect);

    if (previous && target?.zone !== previous.zone) this.#fire('leave', previous.zone);
    if (target && target.zone !== previous?.zone) this.#fire('enter', target.zone);
    if (target && isNews) this.#fire('over', target.zone);
    if (target && hasMoved && (previous || this.#changesPlace(target))) this.#announce(target);
  }

  /** Where a drop would land, on screen. */
  get spot(): Rect {
    return this.#spot ?? this.preview.carry.rect;
  }

  #show(hasMoved: boolean): void {
    const { cargo, target } = this;
    const { gaps, carry, motion } = this.preview;
    const { zone: source } = cargo.grabbed;
    const hasPosition = target && (!target.zone.is('unordered') || target.swapWith || target.zone === source);
    const isFreeHere = cargo.isFree && (target?.zone === source || target?.zone.is('unordered'));
    const position = hasPosition && !isFreeHere ? cargo.positionOf(target) : undefined;
    const { corner } = this.#pointing;
    const keepHome = !source || !this.targets.accepting.has(source) || (!target && !corner);
    this.#spot = gaps.show(target && { ...target, position }, keepHome);

    if (corner) return carry.moveTo(corner);
    if (!target || (cargo.copies && !this.#changesPlace(target))) return;
    this.#spot = plus(this.spot, motion.driftOf(target.zone.element));
    // A script's item goes straight from its old place to its new one.
    if (this.#input === 'script') return;
    carry.moveTo(centeredOn(this.#spot, carry.rect), hasMoved || !motion.isAtRest ? 'slide' : 'put');
  }

  #locate(corner: Point): void {
    const zone = this.#input === 'script' ? undefined : this.target?.zone;
    const layout = zone && this.preview.gaps.layoutOf(zone);
    this.#position = layout ? times(minus(corner, layout.zoneOrigin), 1 / layout.scale) : null;
  }

  #announce({ zone, index, swapWith }: Target): void {
    // Those who steer by eye would hear a stream of positions.
    if (['mouse', 'pen', 'script'].includes(this.#input) || this.scope.ended) return;
    this.#stage.announcer.report(swapWith ? 'swap' : 'moved', this.cargo.items, { zone, index }, swapWith);
  }

  #describe(zone: Zone | undefined, target?: Target): DragDetail {
    const { over = null, placement = null } = this.#pointing;
    return { ...this.targets.describe(zone, target), over, placement, position: this.#position };
  }

  #fire(name: EventName, zone: Zone | undefined): boolean {
    return !this.scope.ended && fire(this.#stage.board.context, name, this.#describe(zone, this.target));
  }

  #changesPlace(target: Target): boolean {
    const isElsewhere = target.zone !== this.cargo.grabbed.zone;
    return isElsewhere || this.cargo.plan(target).some(({ from, to }) => !samePlace(from, to));
  }

  /** Releases the items at the target. A `step` from the history says where each of them goes instead. */
  drop(step?: Step): void {
    if (this.scope.ended) return;
    if (!this.cargo.refresh()) return this.cancel('removed');
    const { target, cargo, targets } = this;
    const { carry } = this.preview;
    if (!target && !step) return this.cancel(this.#pointing.miss ?? 'outside');

    const isShifted = cargo.isFree && !!this.#pointing.corner && carry.hasMoved;
    if (!step && !isShifted && !this.#changesPlace(target!)) return this.cancel('unchanged');
    const changes = step?.changes ?? cargo.plan(target!);
    const moves = targets.movesFor(target, changes);
    if (!targets.allow(moves, target)) return this.cancel('refused');
    if (this.scope.ended) return;

    this.#locate(carry.rect);
    const detail = this.#describe(moves[0]!.zone, target);
    if (step) Object.assign(detail, { effect: step.effect, changes, destination: changes[0]!.to });
    const isInGap = !cargo.isFree && !target?.zone.is('unordered');
    this.scope.end();
    const spot = isInGap ? this.#spot : undefined;
    this.#ending.drop({ preview: this.preview, detail, moves, step, spot });
  }

  cancel(reason: ReturnReason = 'cancelled'): void {
    const { scope, target } = this;
    if (scope.ended) return;
    this.#position = null;
    const detail = this.#describe(this.cargo.grabbed.zone);
    scope.end();
    if (target && reason !== 'unchanged') {
      fire(this.#stage.board.context, 'leave', { ...detail, dropzone: target.zone.element });
    }
    this.#ending.goHome(this.preview, { ...detail, reason });
  }
}
