import { contextOf } from '../board/joined.js';
import { setting } from '../board/settings.js';
import { pathOf } from '../dom/tree.js';
import { viewOf } from '../dom/view.js';
import type { Drag } from '../drag/drag.js';
import type { DraggedItem } from '../drag/dragged-items.js';
import type { DragDetail, ReturnReason } from '../drag/events.js';
import type { DragManager } from '../drag/manager.js';
import { centeredOn, distance, type Point, type Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';
import { carryBeyondFrame } from './beyond-frame.js';
import { chooseParticipant } from './choose-participant.js';
import type { ScriptedMove } from './scripted-move.js';
import {
  ancestryAcross,
  areFramesReachable,
  fromPage,
  pointFromPage,
  pointToPage,
  toPage,
} from './frames.js';
import { departuresFor, Transfer } from './transfer.js';
import { joinDetail } from './join-detail.js';
import { OuterScroll } from './outer-scroll.js';
import { contextIdOf, peersOf } from './peers.js';
import type { Guest, Coordinator, Participant, Peer, DropRecord } from './protocol.js';
import { ContextRecord } from './drop-record.js';
import { nextInOrder, nextToward, revealThroughFrames, type OpenZone } from './steps.js';

/** Leads a drag over the contexts of its channel. Each has a participant in it, and one of those at a time has the aim. */
export class SharedDrag implements Coordinator {
  /** The drop that a guest has asked for. */
  transfer?: Transfer;
  readonly #drag: Drag;
  readonly #source: Participant;
  readonly #peer: Peer;
  #guests?: Guest[];
  #aiming?: Participant;
  #replay?: ScriptedMove['replay'];
  #outerScroll?: OuterScroll;
  /** Where the pointer was last heard of, in the source's window and in the page. */
  #pointer?: { local: Point; inPage: Point };
  #lastChoice?: { event: Event; participant?: Participant };

  constructor(drag: Drag, source: Participant, peer: Peer) {
    this.#drag = drag;
    this.#source = this.#aiming = source;
    this.#peer = peer;
    drag.held.onEnd(() => {
      for (const guest of this.#guests?.splice(0) ?? []) guest.dismiss();
    });
  }

  get input() {
    return this.#drag.input;
  }

  get grabbedId(): string {
    return this.#drag.dragged.grabbed.id;
  }

  get isCopy(): boolean {
    return this.#drag.dragged.copies;
  }

  get isPlacedFreely(): boolean {
    return this.#drag.dragged.isFree;
  }

  get #participants(): Participant[] {
    return [this.#source, ...(this.#guests ?? [])];
  }

  /** Has the channel's other contexts join in, the first time. Returns whether any is in the drag. */
  gather(): boolean {
    const { services, dragged, held } = this.#drag;
    const { context } = services.board;
    if (this.#guests) return this.#guests.length > 0;
    this.#guests = [];
    const { item } = dragged.grabbed;
    for (const peer of setting(context, 'constrain') ? [] : peersOf(context)) {
      const isInHeld = ancestryAcross(peer.context).some((each) => dragged.includes(each));
      if (!held.ended && !isInHeld && areFramesReachable(peer.context, item)) this.#admit(peer);
    }
    if (held.ended || !this.#guests.length) return false;
    carryBeyondFrame(this.#drag);
    if (this.input === 'keyboard' || this.input === 'click') this.#followGuests();
    return true;
  }

  #admit(peer: Peer): Guest | undefined {
    const { rect } = this.#drag.feedback.lifted;
    const { x, y } = fromPage(toPage(rect, this.#source.context), peer.context);
    // It will have the same size in the guest's pixels, however that one's frame is scaled.
    const guest = peer.admitDrag(this, { ...rect, x, y });
    if (this.#drag.held.ended) guest?.dismiss();
    else if (guest) (this.#guests ??= []).push(guest);
    return guest;
  }

  /** With no pointer to hold it, the item goes where the guest that has the aim would show it. */
  #followGuests(): void {
    const drag = this.#drag;
    const follow = drag.held.nextFrame(() => {
      const guest = this.#aiming;
      follow();
      if (guest && guest !== this.#source) this.#hold(guest.carriedRect(), guest);
    });
    follow();
  }

  #hold(rect: Rect, { context }: Participant): void {
    const drag = this.#drag;
    const { lifted } = drag.feedback;
    const corner = centeredOn(fromPage(toPage(rect, context), this.#source.context), lifted.rect);
    if (distance(corner, lifted.rect) > 0.1) drag.aim(undefined, { corner });
  }

  aimingParticipant(): Participant | undefined {
    return this.#aiming;
  }

  #giveAim(participant: Participant | undefined): void {
    const previous = this.#aiming;
    if (participant === previous) return;
    this.#aiming = participant;
    previous?.giveUpAim();
    participant?.takeAim();
    for (const each of this.#participants) each.doubtZones();
  }

  /** The pointer is at `local` in the source's window. Returns whether the source is not to aim there itself. */
  pointAt(local: Point, held: Rect, moveTo: (point: Point) => void): boolean {
    const drag = this.#drag;
    const { context } = this.#source;
    if (!this.gather() && !this.#outerScroll) return drag.held.ended;
    // A pointer that keeps still sends no event as its frame scrolls away from under it.
    if (!this.#pointer || distance(local, this.#pointer.local))
      this.#pointer = { local, inPage: pointToPage(local, context) };
    const { inPage } = this.#pointer;
    this.#outerScroll ??= new OuterScroll(
      drag,
      () => this.#participants,
      () => moveTo(pointFromPage(this.#pointer!.inPage, context)),
    );

    const participant = chooseParticipant(this.#participants, inPage, this.#aiming);
    this.#giveAim(participant);
    if (drag.held.ended) return true;
    this.#outerScroll.follow(inPage, participant);
    if (participant === this.#source) return false;
    drag.aim(undefined, { corner: held });
    const guest = this.#guests!.find((each) => each === participant);
    guest?.pointAt(pointFromPage(inPage, guest.context), fromPage(toPage(held, context), guest.context));
    return true;
  }

  participantFor(event: Event): Participant | undefined {
    if (this.#lastChoice?.event !== event) this.#lastChoice = { event, participant: this.#chooseFor(event) };
    return this.#lastChoice.participant;
  }

  #chooseFor(event: Event): Participant | undefined {
    const path = pathOf(event);
    const hearing = this.#participants.filter(({ context }) => viewOf(context) === event.currentTarget);
    const owner = hearing.find(({ context }) => context === path[0] || context === contextOf(path[0]));
    if (event.type === 'keydown') {
      // In a drag by clicks, Enter on another item or on a zone's button is a click on it.
      const isClick = this.input === 'click' && [' ', 'Enter'].includes((event as KeyboardEvent).key);
      if (!isClick || !owner || path.some((each) => this.#drag.dragged.includes(each))) return hearing[0];
      this.#giveAim(owner);
      return owner;
    }
    const { clientX: x, clientY: y, detail } = event as MouseEvent;
    const hasPoint = event.type !== 'click' || detail > 0;
    const atPoint = () => hearing[0] && chooseParticipant(hearing, pointToPage({ x, y }, hearing[0].context));
    const participant = (hasPoint ? (atPoint() ?? owner) : owner) ?? hearing[0];
    this.#giveAim(participant);
    return participant;
  }

  /** Lets the participant that has the aim take a step, then scrolls the frames around where that leads into view. */
  #step(take: (participant: Participant) => void): void {
    take(this.#aiming ?? this.#source);
    if (this.#aiming && !this.#drag.held.ended) revealThroughFrames(this.#aiming);
  }

  stepToward(direction: Direction): void {
    this.#step((participant) => participant.stepToward(direction));
  }

  stepToEnd(step: 1 | -1): void {
    this.#step((participant) => participant.stepToEnd(step));
  }

  stepToZone(step: 1 | -1): void {
    this.#step((participant) => this.#enter(nextInOrder(this.#participants, participant, step), participant));
  }

  stepsFrom(participant: Participant, from: Rect, direction: Direction, nearest?: HTMLElement): boolean {
    const next = nextToward(this.#participants, participant, from, direction, nearest);
    this.#enter(next, participant);
    return !!next;
  }

  #enter(next: OpenZone | undefined, previous: Participant): void {
    if (!next) return;
    const { participant, zone } = next;
    const from = fromPage(toPage(previous.landingRect(), previous.context), participant.context);
    this.#giveAim(participant);
    if (!this.#drag.held.ended) participant.enterZone(zone, from);
  }

  /** Has a script's drag dropped in another context. */
  async send({ taker, drop, replay }: ScriptedMove): Promise<boolean> {
    const drag = this.#drag;
    this.#replay = replay;
    const isInHeld = ancestryAcross(taker.context).some((each) => drag.dragged.includes(each));
    const guest = isInHeld ? undefined : this.#admit(taker);
    this.#aiming = guest;
    if (guest && !drag.held.ended) drag.lifetime.run(() => drop(guest));
    drag.cancel('refused');
    return this.transfer?.isMade ? this.transfer.landed : drag.landed;
  }

  heldItems(): DraggedItem[] | undefined {
    const { dragged } = this.#drag;
    return this.transfer || dragged.refresh() ? dragged.all : undefined;
  }

  sourcePlace(): DragDetail['source'] {
    return { ...this.#drag.dragged.source, contextId: contextIdOf(this.#source.context) };
  }

  completeDetail(detail: DragDetail, guest: Participant): DragDetail {
    const { dragged } = this.#drag;
    const own = this.transfer?.changes ?? dragged.all.map(({ id, from }) => ({ id, from, to: null }));
    return { ...joinDetail(detail, guest.context, own, this.#source.context), draggableIds: dragged.ids };
  }

  dropsFor(participant: Participant): boolean {
    const aiming = this.#aiming ?? this.#source;
    if (aiming !== participant) aiming.dropHeld();
    return aiming !== participant;
  }

  guestLeft(guest: Guest, reason?: ReturnReason): void {
    this.#guests = this.#guests?.filter((each) => each !== guest);
    if (reason || guest === this.#aiming) this.#drag.cancel(reason);
  }

  startTransfer(guest: Guest, arrival: DragDetail, theirs: DropRecord): boolean {
    const drag = this.#drag;
    if (drag.held.ended) return false;
    const moves = departuresFor(drag, arrival, this.#replay?.record);
    const manager = drag.services as DragManager;
    const record =
      this.#replay?.record ?? new ContextRecord(manager, this.#peer, 'giver', drag.dragged, moves);
    this.#guests = this.#guests?.filter((each) => each !== guest);
    const transfer = (this.transfer = new Transfer(this, drag, guest, arrival, moves, record, this.#replay));
    return !!drag.lifetime.run(() => transfer.make(theirs));
  }

  guestStopped(): boolean {
    return this.transfer!.guestStopped();
  }
}
