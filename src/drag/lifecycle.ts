import type { Board } from '../board/board.js';
import { StateGroup } from '../board/state-group.js';
import type { TabStops } from '../board/tab-stops.js';
import type { Target } from '../board/zone.js';
import type { HookList } from '../dom/hook-list.js';
import { attempt, Scope } from '../dom/scope.js';
import type { Announcer } from '../feedback/announcer.js';
import type { DragFeedback } from '../feedback/drag-feedback.js';
import type { Overlay } from '../feedback/overlay.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { DraggedItems } from './dragged-items.js';
import { fire, type DragDetail, type InputKind } from './events.js';
import type { AimHooks, PhaseHooks, Release, RestHooks, RuleHooks } from './hooks.js';
import { Outcome } from './outcome.js';
import type { SettlePlan, Settling } from './settling.js';

/** idle → held → settling → idle. A drop that waits on the app goes on to pending, and if rejected settles again. */
export type DragPhase = 'idle' | 'held' | 'settling' | 'pending';

/** A drag whose item has been lifted. */
export type HeldDrag = Lifecycle & { feedback: DragFeedback; startRect: Rect; pointer?: Point };

export type Hooks = RestHooks & PhaseHooks<Lifecycle> & RuleHooks & AimHooks<Lifecycle, HeldDrag>;

/** What the drags of one context share. */
export interface Services {
  readonly board: Board;
  readonly overlay: Overlay;
  readonly announcer: Announcer;
  readonly tabStops: TabStops;
  readonly settling: Settling;
  readonly hooks: HookList<Hooks>;
  readonly isDragging: boolean;
  /** Whether listeners are being told of a drop or a return that has not been made yet. */
  isReleasing: boolean;
}

/** The phases of one drag, and its way out of each when something throws. */
export abstract class Lifecycle {
  readonly services: Services;
  readonly dragged: DraggedItems;
  readonly input: InputKind;
  readonly outcome: Outcome;
  /** Ends at `stop`. What throws in it, or in a scope inside it, ends the drag. */
  readonly lifetime: Scope;
  /** Ends at release. */
  readonly held: Scope;
  /** Resolves after `stop`, to whether the item landed. */
  readonly landed: Promise<boolean>;
  /** The items that show `dragging`, which they do until they are at rest. */
  readonly dragging: StateGroup;
  feedback?: DragFeedback;
  target?: Target;
  /** The drop that the app has accepted, unless it has been taken back since. */
  release?: Release;
  /** The element that stands for the grabbed item after the release: itself, its copy, or what the app has rendered. */
  item?: HTMLElement;
  /** The `position` that the grabbed item had, if the page places it freely. */
  declare startPosition?: Point;
  #phase: DragPhase = 'idle';
  /** What the app last heard in `dropped` or `returned`. */
  #detail?: DragDetail;
  #finishSettling?: () => void;
  #resolve!: (landed: boolean) => void;

  constructor(services: Services, dragged: DraggedItems, input: InputKind) {
    this.services = services;
    this.dragged = dragged;
    this.input = input;
    this.lifetime = new Scope(services.board.context, () => this.recover());
    this.held = new Scope(this.lifetime);
    this.outcome = new Outcome(services, dragged, input);
    this.dragging = new StateGroup(services.board, 'dragging');
    this.landed = new Promise((resolve) => (this.#resolve = resolve));
    this.lifetime.onEnd(() => this.dragging.clear());
  }

  /** The detail of an event on the source zone, with no destination. */
  protected abstract describeSource(): DragDetail;

  get phase(): DragPhase {
    return this.#phase;
  }

  enter(phase: DragPhase): void {
    this.#phase = phase;
    this.services.hooks.call('change', this);
  }

  /** Tells the app how the drag ends, and returns whether it did not cancel the event. */
  tell(name: 'dropped' | 'returned', detail: DragDetail, onWait?: Release['onWait']): boolean {
    const { services } = this;
    this.#detail = detail;
    services.isReleasing = true;
    try {
      return fire(services.board.context, name, detail, onWait);
    } finally {
      services.isReleasing = false;
    }
  }

  /** Lets everything come to rest, then stops. */
  settle(plan: SettlePlan): void {
    const { settling, hooks, board } = this.services;
    if (!board.context.isConnected) this.feedback?.dispose();
    const done = () => hooks.call('beforeStop', this) || this.stop();
    const { start, finish } = settling.prepare(this.lifetime, this.feedback, plan, done);
    this.#finishSettling = finish;
    start();
  }

  stop(): void {
    if (this.lifetime.ended) return;
    const { board, tabStops } = this.services;
    const { item } = this;
    const detail = this.#detail!;
    const isLate = this.#phase === 'pending' || detail.reason === 'rejected';
    this.lifetime.end();
    this.enter('idle');
    this.#resolve(!detail.reason);
    const dropzone = item ? (attempt(() => board.zoneOf(item))?.element ?? null) : detail.dropzone;
    if (fire(board.context, 'stop', { ...detail, dropzone })) this.outcome.report({ detail, item, isLate });
    else tabStops.follow();
  }

  /** After an error. A release that is under way is made without motion; failing that, the items return. */
  recover(): void {
    const finish = this.#finishSettling;
    this.#finishSettling = undefined;
    this.held.end();
    this.feedback?.dispose();
    finish?.();
    if (this.lifetime.ended || this.#phase === 'pending') return;
    // A controlled app that has accepted the drop renders it whatever happens here.
    const isOver = this.#detail?.reason || (this.release && this.services.board.context.controlled);
    if (!isOver) {
      const { release } = this;
      this.release = undefined;
      this.enter('settling');
      this.tell(
        'returned',
        release
          ? { ...release.detail, reason: 'rejected' }
          : { ...this.describeSource(), reason: 'cancelled' },
      );
    }
    this.stop();
  }
}
