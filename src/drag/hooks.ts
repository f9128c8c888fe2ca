// All that a feature can observe or change. Where a hook answers, the first answer counts.
// `Drag` stands for `Lifecycle`, which imports this file.
import type { WantedOrder } from '../board/arrange.js';
import type { Sections } from '../board/sections.js';
import type { Target, Zone } from '../board/zone.js';
import type { Scope } from '../dom/scope.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';
import type { Change } from '../lists/changes.js';
import type { Move } from './commit.js';
import type { DraggedItems } from './dragged-items.js';
import type { DragDetail } from './events.js';
import type { MoveOptions } from './move-options.js';
import type { Choice, Pose } from './pose.js';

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

/** Between drags. */
export interface RestHooks {
  /** The context is in the page, until `scope` ends. */
  connect(scope: Scope): void;
  /** An item is clicked at rest. Answer true to keep the click from picking it up. */
  itemClick(item: HTMLElement, event: MouseEvent, picksUp: boolean): boolean;
  /** A key is pressed on an item at rest, and has moved focus to `next` if it is an arrow. Answer true if it is used. */
  itemKey(item: HTMLElement, event: KeyboardEvent, next?: HTMLElement): boolean;
  /** `move()` is called. Answer with its result to make the move yourself. */
  moveByScript(id: string, options: MoveOptions): Promise<boolean> | undefined;
}

/** The life of a drag, in order. Most features need no others. */
export interface PhaseHooks<Drag> {
  /** The app is about to hear `start`. */
  beforeStart(drag: Drag): void;
  /** The element to carry instead of the item, which is about to be lifted. It is given the item's size and place. */
  preview(): HTMLElement | undefined;
  /** A drag has a new phase or target. */
  change(drag: Drag): void;
  /** The app is about to hear `dropped`. */
  beforeDrop(drag: Drag, release: Release): void;
  /** The kit is about to move elements. */
  beforeArrange(): void;
  /** This order is about to be restored. It may name items that are not here. */
  beforeRestore(order: WantedOrder): void;
  /** A form's reset has found no first place for the items with these ids. */
  straysAtReset(ids: string[]): void;
  /** The kit has changed the DOM, and measured nothing since. Setting `order` has no `moves`. */
  afterCommit(moves: Move[], elements: Map<string, HTMLElement>): void;
  /** A form's reset has put these items back in their first order. */
  afterReset(items: HTMLElement[]): void;
  /** A drop or a rollback is in the DOM. `elements` has the element that each move has left there. */
  afterArrange(drag: Drag, moves: Move[], elements: (HTMLElement | undefined)[]): void;
  /** A drag is at rest. Answer true to keep it from stopping, and then stop it yourself. */
  beforeStop(drag: Drag): boolean;
}

/** Which items move, where they may go, and what a drop there does. */
export interface RuleHooks {
  /** Answer true to keep an item from being dragged or swapped. */
  isLocked(item: HTMLElement): boolean;
  /** The items that move when this one is grabbed. */
  itemsFor(grabbed: HTMLElement): HTMLElement[] | undefined;
  /** These items, in document order, along with any that cannot be parted from them. */
  withCompanions(items: HTMLElement[]): HTMLElement[] | undefined;
  /** Answer true to keep a zone out of a drag altogether. */
  refusesZone(dragged: DraggedItems, zone: Zone): boolean;
  /** The ways in which a place can be taken, the best first. None refuses it. */
  variantsOf(dragged: DraggedItems, target: Target): Target[] | undefined;
  /** Answer true to rule out a place, at which a drop would make these changes. */
  refusesPlace(target: Target, changes: Change[]): boolean;
  /** Adds, in place, what follows from changes to these zones. Also called for an undo, a redo and a rollback. */
  completeChanges(changes: Change[], zones: Set<Zone>): void;
  /** Changes, in place, what a drop at `target` would do. */
  amendPlan(dragged: DraggedItems, target: Target, changes: Change[]): void;
}

/** From an input to a target. */
export interface AimHooks<Drag, HeldDrag> {
  /** Answer with the point that a pointer stands for, which has come from `origin`. */
  steer(drag: HeldDrag, pointer: Point, origin: Point): Point | undefined;
  /** A drag is about to be aimed at this point. `held` is where the item is, if a pointer holds it. */
  point(dragged: DraggedItems, point: Point, held?: Rect): void;
  /** A point has chosen a target, which this may amend. */
  choose(pose: Pose, choice: Choice): void;
  /** An arrow key is pressed in a drag. Answer with the target that it leads to. */
  step(drag: Drag, direction: Direction): Target | undefined;
  /** The targets that keys can reach in zones that do not accept the drag. */
  sideTargets(): Target[] | undefined;
  /** `move()` is about to aim. Answer with the target, if its options mean another than the usual. */
  moveTarget(dragged: DraggedItems, zone: Zone, options: MoveOptions): Target | undefined;
  /** The target for a drop of the held items onto this one, if it takes them. */
  onto(item: HTMLElement): Target | undefined;
  /** A drag is about to take this target. Changes, in place, where the item is held. */
  beforeAim(drag: HeldDrag, target: Target | undefined, pointing: { corner?: Point }): void;
  /** A drag has been aimed, if only at the same target. `describe` gives its detail at the time of the call. */
  afterAim(drag: HeldDrag, pointing: { corner?: Point }, describe: () => DragDetail): void;
}
