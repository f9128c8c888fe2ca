import { copyItem } from '../board/copy-item.js';
import { insertionAfter } from '../board/insertion-point.js';
import type { Move } from '../drag/commit.js';
import { completeChanges } from '../drag/complete-changes.js';
import type { Drag } from '../drag/drag.js';
import { dispatch, type DragDetail, type EventName } from '../drag/events.js';
import type { SharedStep } from '../drag/link.js';
import { dropItems } from '../drag/release.js';
import type { Change } from '../lists/changes.js';
import type { Errand, OwnReceipt } from './errand.js';
import { heirOf } from './orphans.js';
import { crosses, pack, sendOff, unpack } from './parcels.js';
import type { Guest, Hub, OnWait, Parcels, Receipt } from './protocol.js';

const isControlled = ({ context }: Guest) => !!(context as { controlled?: boolean }).controlled;

/** What a drop in another context does to the source: its items leave, unless they are copied or only combined. */
export function departuresFor(
  { services, dragged, rules }: Drag,
  arrival: DragDetail,
  receipt?: OwnReceipt,
): Move[] {
  if (dragged.copies || !arrival.changes.length) return [];
  const changes = dragged.all.map(({ id, from }): Change => ({ id, from, to: null }));
  changes.push(...(receipt?.makeWay('away') ?? []));
  completeChanges(services, changes, [dragged.grabbed.zone]);
  return rules.movesFor(undefined, changes);
}

const changeOf = ({ id, from, to }: Move): Change => ({ id, from, to });

/**
 * The source's half of a drop in another context. Each half settles, waits and rolls back as any drop does, while
 * the app hears of one. An element changes hands only between two contexts that are not controlled: a controlled
 * source gives a copy of it, and a controlled taker renders its own.
 */
export class Handover {
  #resolve!: (landed: boolean) => void;
  /** Whether the app has allowed the drop. */
  isMade = false;
  /** What happens in the source. */
  changes: Change[];
  readonly guest: Guest;
  readonly receipt: OwnReceipt;
  /** Resolves after `stop`, to whether the items landed. */
  readonly landed = new Promise<boolean>((resolve) => (this.#resolve = resolve));
  readonly #hub: Hub;
  readonly #drag: Drag;
  readonly #arrival: DragDetail;
  readonly #moves: Move[];
  readonly #replay?: Errand['replay'];
  /** The elements that have left, each with the parent that it was given. */
  #sent: Parcels = new Map();
  #parents = new Map<string, ParentNode | null>();
  #isRejected = false;
  #isGuestStopped = false;
  #stop?: DragDetail;

  constructor(
    hub: Hub,
    drag: Drag,
    guest: Guest,
    arrival: DragDetail,
    moves: Move[],
    receipt: OwnReceipt,
    replay?: Errand['replay'],
  ) {
    this.guest = guest;
    this.receipt = receipt;
    this.changes = moves.map(changeOf);
    this.#hub = hub;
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
    return this.#arrival.changes.length ? this.receipt : undefined;
  }

  /** Returns whether the app allows the drop. */
  make(theirs: Receipt): boolean {
    const drag = this.#drag;
    const { dragged, services, rules } = drag;
    const { guest, changes } = this;
    const { effect, onto } = this.#arrival;
    this.receipt.pairWith(theirs);
    theirs.pairWith(this.receipt);
    // The app may render something else in these elements as soon as it hears of the drop.
    const givesLikeness = services.board.context.controlled && !dragged.copies && !isControlled(guest);
    const likenesses = givesLikeness ? this.#clone() : undefined;

    drag.held.end();
    const detail = { ...rules.describe(dragged.grabbed.zone), effect, onto, changes };
    dropItems(drag, detail, this.#moves, this.#replay && { effect, changes });
    if (!this.isMade || isControlled(guest)) return this.isMade;
    if (likenesses || dragged.copies) guest.takeParcels(likenesses ?? this.#clone());
    return true;
  }

  #clone(): Parcels {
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
    const detail = this.#hub.completeDetail(this.#arrival, this.guest);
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
    const { guest, receipt } = this;
    const leaving = moves.filter(crosses);
    const parcels = (this.#sent = pack(board, leaving));
    receipt.sections = this.#drag.release?.sections;
    for (const { id, item, from } of leaving) if (!from) receipt.looseHomes.set(id, insertionAfter(item));
    // The source is to take back what it has lent the items before the taker lends them its own.
    board.changed();
    if (isControlled(guest)) parcels.forEach((parcel, id) => receipt.parked.set(id, parcel));
    else guest.takeParcels(parcels);
    const placed = sendOff(board, moves, parcels);
    this.#parents = new Map([...parcels].map(([id, { node }]) => [id, node.parentNode]));
    return placed;
  }

  /** What the app has put elsewhere since the drop stays there. */
  #takeBack(moves: Move[]): Map<string, HTMLElement> {
    const parcels = new Map(
      [...this.#sent]
        .map(([id, parcel]) => [id, heirOf(parcel)] as const)
        .filter(([id, { node }]) => node.parentNode === this.#parents.get(id)),
    );
    this.receipt.parked.clear();
    return unpack(this.#drag.services.board, moves, parcels, this.receipt);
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
