import type { Board } from '../board/board.js';
import type { Sections } from '../board/sections.js';
import { StateGroup } from '../board/state-group.js';
import type { TabStops } from '../board/tab-stops.js';
import type { Target, Zone } from '../board/zone.js';
import type { HookList } from '../dom/hook-list.js';
import { attempt, Scope } from '../dom/scope.js';
import type { Announcer } from '../feedback/announcer.js';
import type { DragFeedback } from '../feedback/drag-feedback.js';
import type { Overlay } from '../feedback/overlay.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';
import type { Change } from '../lists/changes.js';
import type { Move } from './commit.js';
import type { DraggedItems } from './dragged-items.js';
import { fire, type DragDetail, type InputKind } from './events.js';
import { Outcome } from './outcome.js';
import type { Choice, Pose } from './pose.js';
import type { SettlePlan, Settling } from './settling.js';

/** idle → held → settling → idle. A drop that waits on the app goes on to pending, and if rejected settles again. */
export type DragPhase = 'idle' | 'held' | 'settling' | 'pending';

export interface MoveOptions {
  dropzoneId: string;
  /** Where the item stands afterwards. Without it, the item goes last. */
  index?: number;
  /** In a tree, its level afterwards, as far as its neighbours allow. Without it, the item keeps its own. */
  level?: number;
  /** In a tree, its parent afterwards, or `null` for none. Without an `index`, it becomes the last child. */
  parentId?: string | null;
  /** The context that has the zone, among those on the same `channel`. Without it, this one is tried first. */
  contextId?: string;
  /** In a free layout, the `position` that `dropped` reports, on the zone's grid if it has one. */
  position?: Point;
  /** The id of an item with `receives` to drop it onto. No other option is needed then. */
  onto?: string;
}

/** Items released at a new place. */
export interface Release {
  detail: DragDetail;
  moves: Move[];
  /** The headings that the items lay between. */
  sections: Sections;
  /** Whether the caller of `drop` said where each item goes, as undo does. */
  isPlanned: boolean;
  /** Hears of each promise that is given to `waitUntil`. */
  onWait?: (promise: unknown) => void;
}

/** A drag whose item has been lifted. */
export type HeldDrag = Lifecycle & { feedback: DragFeedback; startRect: Rect; pointer?: Point };

/** All that a feature can observe or change. Where a hook answers, the first answer counts. */
export interface Hooks {
  /** The context is in the page, until `scope` ends. */
  connect(scope: Scope): void;
  /** An item is clicked at rest. Answer true to keep the click from picking it up. */
  itemClick(item: HTMLElement, event: MouseEvent, picksUp: boolean): boolean;
  /** A key is pressed on an item at rest, and has moved focus to `next` if it is an arrow. Answer true if it is used. */
  itemKey(item: HTMLElement, event: KeyboardEvent, next?: HTMLElement): boolean;
  /** Answer true to keep an item from being dragged or swapped. */
  isLocked(item: HTMLElement): boolean;
  /** The items that move when this one is grabbed. */
  itemsFor(grabbed: HTMLElement): HTMLElement[] | undefined;
  /** These items, in document order, along with any that cannot be parted from them. */
  withCompanions(items: HTMLElement[]): HTMLElement[] | undefined;
  /** Answer with the point that a pointer stands for, which has come from `origin`. */
  steer(drag: HeldDrag, pointer: Point, origin: Point): Point | undefined;
  /** A drag is about to take this target. Changes, in place, where the item is held. */
  beforeAim(drag: HeldDrag, target: Target | undefined, pointing: { corner?: Point }): void;
  /** A drag has been aimed, if only at the same target. `describe` gives its detail at the time of the call. */
  afterAim(drag: HeldDrag, pointing: { corner?: Point }, describe: () => DragDetail): void;
  /** A drag is about to be aimed at this point. `held` is where the item is, if a pointer holds it. */
  point(dragged: DraggedItems, point: Point, held?: Rect): void;
  /** An arrow key is pressed in a drag. Answer with the target that it leads to. */
  step(drag: Lifecycle, direction: Direction): Target | undefined;
  /** `move()` is about to aim. Answer with the target, if its options mean another than the usual. */
  moveTarget(dragged: DraggedItems, zone: Zone, options: MoveOptions): Target | undefined;
  /** The ways in which a place can be taken, the best first. None refuses it. */
  variantsOf(dragged: DraggedItems, target: Target): Target[] | undefined;
  /** Answer true to keep a zone out of a drag altogether. */
  refusesZone(dragged: DraggedItems, zone: Zone): boolean;
  /** Answer true to rule out a place, at which a drop would make these changes. */
  refusesPlace(target: Target, changes: Change[]): boolean;
  /** Adds, in place, what follows from changes to these zones. Also called for an undo, a redo and a rollback. */
  completeChanges(changes: Change[], zones: Set<Zone>): void;
  /** Changes, in place, what a drop at `target` would do. */
  amendPlan(dragged: DraggedItems, target: Target, changes: Change[]): void;
  /** `move()` is called. Answer with its result to make the move yourself. */
  moveByScript(id: string, options: MoveOptions): Promise<boolean> | undefined;
  /** The app is about to hear `start`. */
  beforeStart(drag: Lifecycle): void;
  /** The element to carry instead of the item, which is about to be lifted. It is given the item's size and place. */
  preview(): HTMLElement | undefined;
  /** A point has chosen a target, which this may amend. */
  choose(pose: Pose, choice: Choice): void;
  /** The target for a drop of the held items onto this one, if it takes them. */
  onto(item: HTMLElement): Target | undefined;
  /** The targets that keys can reach in zones that do not accept the drag. */
  sideTargets(): Target[] | undefined;
  /** A drag has a new phase or target. */
  change(drag: Lifecycle): void;
  /** The app is about to hear `dropped`. */
  beforeDrop(drag: Lifecycle, release: Release): void;
  /** The kit is about to move elements. */
  beforeArrange(): void;
  /** A form's reset has put these items back in their first order. */
  afterReset(items: HTMLElement[]): void;
  /** The kit has changed the DOM, and measured nothing since. Setting `order` has no `moves`. */
  afterCommit(moves: Move[], elements: Map<string, HTMLElement>): void;
  /** A drop or a rollback is in the DOM. `elements` has the element that each move has left there. */
  afterArrange(drag: Lifecycle, moves: Move[], elements: (HTMLElement | undefined)[]): void;
  /** A drag is at rest. Answer true to keep it from stopping, and then stop it yourself. */
  beforeStop(drag: Lifecycle): boolean;
}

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
