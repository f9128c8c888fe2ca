/*
 * All that the contexts of a channel know of each other. Each may be run by its own copy of the kit, in its own
 * frame, so only plain data and elements pass, and the classic scripts rename nothing that is named here.
 * Points and rectangles are in the pixels of the participant's own window.
 */

import type { View } from '../dom/view.js';
import type { DraggedItem } from '../drag/dragged-items.js';
import type { DragDetail, InputKind, ReturnReason } from '../drag/events.js';
import type { MoveOptions } from '../drag/move-options.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';

export type OnWait = (promise: unknown) => void;

/** An item on its way to another context, and the element that is moved for it. */
export interface MovedItem {
  item: HTMLElement;
  node: HTMLElement;
}

/** By the ids that they have there. */
export type MovedItems = Map<string, MovedItem>;

/** A context on a channel. */
export interface Peer {
  readonly context: HTMLElement;
  hasItem(id: string): boolean;
  hasZone(id: string): boolean;
  /** While its DOM is behind a drop, a promise that it has had its time to catch up. */
  catchingUp(): Promise<void> | undefined;
  /** Joins another context's drag, unless it has one of its own. */
  admitDrag(coordinator: Coordinator, heldRect: Rect): Guest | undefined;
  /** Another context's window is about to go. */
  noteUnload(view: View): void;
  /** Drags one of its items to a place in another context. */
  sendItem(id: string, taker: Peer, options: MoveOptions): Promise<boolean>;
  /** Has `take` move those of these items that it can give to the context `taker`, with no drag and no events. */
  handOver(ids: string[], taker: HTMLElement, take: (movedItems: MovedItems) => void): void;
  /** Puts back in their first order the zones that any of these items began in. */
  reclaimItems(ids: string[]): void;
}

/** Each context on the channel adds itself to those that are `present`. */
export type PeerRequest = CustomEvent<{ channel: string; present: Peer[] }>;

/** One context's record of a drop between two, by which to make it again or take it back. */
export interface DropRecord {
  readonly peer: Peer;
  pairWith(other: DropRecord): void;
  /** Drags the items to where the other record has them. Returns nothing when they are gone. */
  sendAgain(taker: DropRecord, onCross: (isMade: boolean) => void): Promise<boolean> | undefined;
  /** Removes the copies that the drop made. Returns nothing when they are gone. */
  removeCopies(): Promise<boolean> | undefined;
  /** The other context has made the drop again, or taken it back. */
  noteShift(isDone: boolean): void;
}

/** One context's part in a drag. */
export interface Participant {
  readonly context: HTMLElement;
  /** The zone that is its target, else the one that it holds the items of. */
  currentZone(): HTMLElement | undefined;
  hasTarget(): boolean;
  /** The zones that accept the drag. */
  openZones(): HTMLElement[];
  /** The topmost zone at a point, or a loose item that receives, and whether it or a zone around it accepts the drag. */
  hitAt(point: Point): { topZone?: HTMLElement; isOpen: boolean };
  /** How far a point is from a zone that it might mean, or `Infinity`. */
  distanceFrom(point: Point): number;
  /** A gap has opened or closed, which may have moved its zones. */
  doubtZones(): void;
  /** Where the item is seen, and where it would land. */
  carriedRect(): Rect;
  landingRect(): Rect;
  takeAim(): void;
  giveUpAim(): void;
  stepToward(direction: Direction): void;
  stepToEnd(step: 1 | -1): void;
  /** Aims at the place in a zone that is nearest to `from`. */
  enterZone(zone: HTMLElement, from: Rect): void;
  dropHeld(): void;
}

/** A context's part in a drag that began in another. */
export interface Guest extends Participant {
  pointAt(point: Point, heldRect: Rect): void;
  dropAtPlace(options: MoveOptions): void;
  dropAgain(record: DropRecord): void;
  /** Ends its part, with no word but `leave`. */
  dismiss(): void;
  /** Fires `dropped` on its zone, and returns whether the app allows the drop. */
  tellDropped(detail: DragDetail, onWait: OnWait): boolean;
  /** Puts the elements of the drop in place. */
  takeItems(movedItems: MovedItems): void;
  /** Cuts its glide short, as the drop is about to be taken back. It may then roll back too. */
  prepareRollback(): void;
  /** Fires the `stop` that it has held back. */
  tellStop(): void;
  /** The context that the items came from has gone with its frame. */
  loseCoordinator(): void;
}

/** The drag as its guests see it. */
export interface Coordinator {
  readonly input: InputKind;
  readonly grabbedId: string;
  readonly isCopy: boolean;
  readonly isPlacedFreely: boolean;
  /** The items as they now are, or nothing if the drag cannot go on. */
  heldItems(): DraggedItem[] | undefined;
  sourcePlace(): DragDetail['source'];
  /** A guest's detail, with what only the source knows. */
  completeDetail(detail: DragDetail, guest: Participant): DragDetail;
  /** The participant whose target counts. */
  aimingParticipant(): Participant | undefined;
  /** The participant that is to answer a key, a click or a hover. */
  participantFor(event: Event): Participant | undefined;
  stepToward(direction: Direction): void;
  stepToEnd(step: 1 | -1): void;
  stepToZone(step: 1 | -1): void;
  /** Whether a step that leaves a zone leads to another participant, rather than to the zone that is `nearest`. */
  stepsFrom(participant: Participant, from: Rect, direction: Direction, nearest?: HTMLElement): boolean;
  /** Whether another participant has the aim, and makes the drop. */
  dropsFor(participant: Participant): boolean;
  /** A guest's part has ended. With a reason, or if it had the aim, so does the drag. */
  guestLeft(guest: Guest, reason?: ReturnReason): void;
  /** A guest drops the items. Returns whether the app allows that. */
  startTransfer(guest: Guest, detail: DragDetail, record: DropRecord): boolean;
  /** The guest that has taken the items has stopped. Returns whether it is to fire `stop` now. */
  guestStopped(): boolean;
}

/** What an item, handle or zone that has crossed asks of the board there, which may be another copy's. */
export interface HostBoard {
  readonly markup: { isItem(element: HTMLElement): boolean };
  register(zone: HTMLElement): () => void;
  changed(): void;
}
