import { copyItem } from '../board/copy-item.js';
import { insertionAfter } from '../board/insertion-point.js';
import type { Move } from '../drag/commit.js';
import { completeChanges } from '../drag/complete-changes.js';
import type { Drag } from '../drag/drag.js';
import { dispatch, type DragDetail, type EventName } from '../drag/events.js';
import type { SharedStep } from '../drag/link.js';
import { dropItems } from '../drag/release.js';
import type { Change } from '../lists/changes.js';
import type { ScriptedMove, OwnRecord } from './scripted-move.js';
import { heirOf } from './orphans.js';
import { crosses, collectItems, removeItems, insertItems } from './moved-items.js';
import type { Guest, Coordinator, OnWait, MovedItems, DropRecord } from './protocol.js';

const isControlled = ({ context }: Guest) => !!(context as { controlled?: boolean }).controlled;

/** What a drop in another context does to the source: its items leave, unless they are copied or only combined. */
export function departuresFor(
  { services, dragged, rules }: Drag,
  arrival: DragDetail,
  record?: OwnRecord,
): Move[] {
  if (dragged.copies || !arrival.changes.length) return [];
  const changes = dragged.all.map(({ id, from }): Change => ({ id, from, to: null }));
  changes.push(...(record?.makeWay('away') ?? []));
  completeChanges(services, changes, [dragged.grabbed.zone]);
  return rules.movesFor(undefined, changes);
}

const changeOf = ({ id, from, to }: Move): Change => ({ id, from, to });

/**
 * The source's half of a drop in another context. Each half settles, waits and rolls back as any drop does, while
 * the app hears of one. An element changes hands only between two contexts that are not controlled: a controlled
 * source gives a copy of it, and a controlled taker renders its own.
 */
export class Transfer {
  #resolve!: (landed: boolean) => void;
  /** Whether the app has allowed the drop. */
  isMade = false;
  /** What happens in the source. */
  changes: Change[];
  readonly guest: Guest;
  readonly record: OwnRecord;
  /** Resolves after `stop`, to whether the items landed. */
  readonly landed = new Promise<boolean>((resolve) => (this.#resolve = resolve));
  readonly #coordinator: Coordinator;
  readonly #drag: Drag;
  readonly #arrival: DragDetail;
  readonly #moves: Move[];
  readonly #replay?: ScriptedMove['replay'];
  /** The elements that have left, each with the parent that it was given. */
  #sent: MovedItems = new Map();
  #parents = new Map<string, ParentNode | null>();
  #isRejected = false;
  #isGuestStopped = false;
  #stop?: DragDetail;

  constructor(
    coordinator: Coordinator,
    drag: Drag,
    guest: Guest,
    arrival: DragDetail,
    moves: Move[],
    record: OwnRecord,
    replay?: ScriptedMove['replay'],
  ) {
    this.guest = guest;
    this.record = record;
    this.changes = moves.map(changeOf);
    this.#coordinator = coordinator;
    this.#drag = drag;
    this.#arrival = arrival;
    this.#moves = moves;
    this.#replay = replay;
  }

  get isSilent(): boolean {
    return this.isMade && !this.#isRejected;
  }

  /** A drop that moves nothing is no step to undo. */
  get sharedStep(): SharedStep | undefined {
    return this.#arrival.changes.length ? this.record : undefined;
  }

  /** Returns whether the app allows the drop. */
  make(theirs: DropRecord): boolean {
    const drag = this.#drag;
    const { dragged, services, rules } = drag;
    const { guest, changes } = this;
    const { effect, onto } = this.#arrival;
    this.record.pairWith(theirs);
    theirs.pairWith(this.record);
    // The app may render something else in these elements as soon as it hears of the drop.
    const givesLikeness = services.board.context.controlled && !dragged.copies && !isControlled(guest);
    const likenesses = givesLikeness ? this.#clone() : undefined;

    drag.held.end();
    const detail = { ...rules.describe(dragged.grabbed.zone), effect, onto, changes };
    dropItems(drag, detail, this.#moves, this.#replay && { effect, changes });
    if (!this.isMade || isControlled(guest)) return this.isMade;
    if (likenesses || dragged.copies) guest.takeItems(likenesses ?? this.#clone());
    return true;
  }

  #clone(): MovedItems {
    const { dragged, services } = this.#drag;
    return new Map(
      this.#arrival.changes.flatMap(({ id, from, copyOf = id }) => {
        const original = !from && dragged.all.find((each) => each.id === copyOf);
        return original ? [[id, copyItem(services.board, original.item, id)] as const] : [];
      }),
    );
  }

  tellDropped(onWait?: OnWait): boolean {
    this.isMade = this.guest.tellDropped(this.#arrival, (promise) => onWait?.(promise));
    if (this.isMade) this.#replay?.onCross(true);
    return this.isMade;
  }

  /** Fires an event in the source, with the detail of both halves. */
  #tell(name: EventName, { dropzone, reason }: DragDetail): boolean {
    const { context } = this.#drag.services.board;
    const detail = this.#coordinator.completeDetail(this.#arrival, this.guest);
    return dispatch(context, name, { ...detail, dropzone, reason });
  }

  tellRejected(detail: DragDetail): boolean {
    this.#isRejected = true;
    this.changes = detail.changes;
    this.#replay?.onCross(false);
    this.guest.prepareRollback();
    return this.#tell('returned', detail);
  }

  commit(moves: Move[], untouched: Move[]): Map<string, HTMLElement> | undefined {
    if (!this.#moves.length) return undefined;
    return this.#isRejected ? this.#takeBack(moves) : this.#give(untouched);
  }

  #give(moves: Move[]): Map<string, HTMLElement> {
    const { board } = this.#drag.services;
    const { guest, record } = this;
    const leaving = moves.filter(crosses);
    const movedItems = (this.#sent = collectItems(board, leaving));
    record.sections = this.#drag.release?.sections;
    for (const { id, item, from } of leaving) if (!from) record.looseHomes.set(id, insertionAfter(item));
    // The source is to take back what it has lent the items before the taker lends them its own.
    board.changed();
    if (isControlled(guest)) movedItems.forEach((movedItem, id) => record.parked.set(id, movedItem));
    else guest.takeItems(movedItems);
    const placed = removeItems(board, moves, movedItems);
    this.#parents = new Map([...movedItems].map(([id, { node }]) => [id, node.parentNode]));
    return placed;
  }

  /** What the app has put elsewhere since the drop stays there. */
  #takeBack(moves: Move[]): Map<string, HTMLElement> {
    const movedItems = new Map(
      [...this.#sent]
        .map(([id, movedItem]) => [id, heirOf(movedItem)] as const)
        .filter(([id, { node }]) => node.parentNode === this.#parents.get(id)),
    );
    this.record.parked.clear();
    return insertItems(this.#drag.services.board, moves, movedItems, this.record);
  }

  /** The app hears `stop` once both halves have come to it. Returns whether the source is to report the outcome. */
  sourceStopped(detail: DragDetail): boolean {
    this.#stop = detail;
    if (!this.#isGuestStopped) return false;
    this.#resolve(!this.#isRejected);
    if (this.#endsInSource) return this.#tell('stop', detail);
    this.guest.tellStop();
    return false;
  }

  /** Returns whether the guest is to fire `stop`. */
  guestStopped(): boolean {
    const detail = this.#stop;
    this.#isGuestStopped = true;
    if (!detail) return false;
    this.#resolve(!this.#isRejected);
    if (!this.#endsInSource) return true;
    const { outcome, item } = this.#drag;
    if (this.#tell('stop', detail)) outcome.report({ detail, item, isLate: true });
    return false;
  }

  get #endsInSource(): boolean {
    return this.#isRejected || !this.guest.context.ownerDocument.defaultView;
  }
}
