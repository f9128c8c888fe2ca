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
import { carryBeyondFrame } from './carrier.js';
import { chooseParty } from './choose-party.js';
import type { Errand } from './errand.js';
import {
  ancestryAcross,
  areFramesReachable,
  fromPage,
  pointFromPage,
  pointToPage,
  toPage,
} from './frames.js';
import { departuresFor, Handover } from './handover.js';
import { joinDetail } from './join-detail.js';
import { OuterScroll } from './outer-scroll.js';
import { contextIdOf, peersOf } from './peers.js';
import type { Guest, Hub, Party, Peer, Receipt } from './protocol.js';
import { DropReceipt } from './receipt.js';
import { nextInOrder, nextToward, revealThroughFrames, type OpenZone } from './steps.js';

/** Leads a drag over the contexts of its channel. Each has a party in it, and one of those at a time has the aim. */
export class Journey implements Hub {
  /** The drop that a guest has asked for. */
  handover?: Handover;
  readonly #drag: Drag;
  readonly #source: Party;
  readonly #peer: Peer;
  #guests?: Guest[];
  #aiming?: Party;
  #replay?: Errand['replay'];
  #outerScroll?: OuterScroll;
  /** Where the pointer was last heard of, in the source's window and in the page. */
  #pointer?: { local: Point; inPage: Point };
  #lastChoice?: { event: Event; party?: Party };

  constructor(drag: Drag, source: Party, peer: Peer) {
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

  get #parties(): Party[] {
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

  #hold(rect: Rect, { context }: Party): void {
    const drag = this.#drag;
    const { lifted } = drag.feedback;
    const corner = centeredOn(fromPage(toPage(rect, context), this.#source.context), lifted.rect);
    if (distance(corner, lifted.rect) > 0.1) drag.aim(undefined, { corner });
  }

  aimingParty(): Party | undefined {
    return this.#aiming;
  }

  #giveAim(party: Party | undefined): void {
    const previous = this.#aiming;
    if (party === previous) return;
    this.#aiming = party;
    previous?.giveUpAim();
    party?.takeAim();
    for (const each of this.#parties) each.doubtZones();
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
      () => this.#parties,
      () => moveTo(pointFromPage(this.#pointer!.inPage, context)),
    );

    const party = chooseParty(this.#parties, inPage, this.#aiming);
    this.#giveAim(party);
    if (drag.held.ended) return true;
    this.#outerScroll.follow(inPage, party);
    if (party === this.#source) return false;
    drag.aim(undefined, { corner: held });
    const guest = this.#guests!.find((each) => each === party);
    guest?.pointAt(pointFromPage(inPage, guest.context), fromPage(toPage(held, context), guest.context));
    return true;
  }

  partyFor(event: Event): Party | undefined {
    if (this.#lastChoice?.event !== event) this.#lastChoice = { event, party: this.#chooseFor(event) };
    return this.#lastChoice.party;
  }

  #chooseFor(event: Event): Party | undefined {
    const path = pathOf(event);
    const hearing = this.#parties.filter(({ context }) => viewOf(context) === event.currentTarget);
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
    const atPoint = () => hearing[0] && chooseParty(hearing, pointToPage({ x, y }, hearing[0].context));
    const party = (hasPoint ? (atPoint() ?? owner) : owner) ?? hearing[0];
    this.#giveAim(party);
    return party;
  }

  /** Lets the party that has the aim take a step, then scrolls the frames around where that leads into view. */
  #step(take: (party: Party) => void): void {
    take(this.#aiming ?? this.#source);
    if (this.#aiming && !this.#drag.held.ended) revealThroughFrames(this.#aiming);
  }

  stepToward(direction: Direction): void {
    this.#step((party) => party.stepToward(direction));
  }

  stepToEnd(step: 1 | -1): void {
    this.#step((party) => party.stepToEnd(step));
  }

  stepToZone(step: 1 | -1): void {
    this.#step((party) => this.#enter(nextInOrder(this.#parties, party, step), party));
  }

  stepsFrom(party: Party, from: Rect, direction: Direction, nearest?: HTMLElement): boolean {
    const next = nextToward(this.#parties, party, from, direction, nearest);
    this.#enter(next, party);
    return !!next;
  }

  #enter(next: OpenZone | undefined, previous: Party): void {
    if (!next) return;
    const { party, zone } = next;
    const from = fromPage(toPage(previous.landingRect(), previous.context), party.context);
    this.#giveAim(party);
    if (!this.#drag.held.ended) party.enterZone(zone, from);
  }

  /** Has a script's drag dropped in another context. */
  async send({ taker, drop, replay }: Errand): Promise<boolean> {
    const drag = this.#drag;
    this.#replay = replay;
    const isInHeld = ancestryAcross(taker.context).some((each) => drag.dragged.includes(each));
    const guest = isInHeld ? undefined : this.#admit(taker);
    this.#aiming = guest;
    if (guest && !drag.held.ended) drag.lifetime.run(() => drop(guest));
    drag.cancel('refused');
    return this.handover?.isMade ? this.handover.landed : drag.landed;
  }

  heldItems(): DraggedItem[] | undefined {
    const { dragged } = this.#drag;
    return this.handover || dragged.refresh() ? dragged.all : undefined;
  }

  sourcePlace(): DragDetail['source'] {
    return { ...this.#drag.dragged.source, contextId: contextIdOf(this.#source.context) };
  }

  completeDetail(detail: DragDetail, guest: Party): DragDetail {
    const { dragged } = this.#drag;
    const own = this.handover?.changes ?? dragged.all.map(({ id, from }) => ({ id, from, to: null }));
    return { ...joinDetail(detail, guest.context, own, this.#source.context), draggableIds: dragged.ids };
  }

  dropsFor(party: Party): boolean {
    const aiming = this.#aiming ?? this.#source;
    if (aiming !== party) aiming.dropHeld();
    return aiming !== party;
  }

  guestLeft(guest: Guest, reason?: ReturnReason): void {
    this.#guests = this.#guests?.filter((each) => each !== guest);
    if (reason || guest === this.#aiming) this.#drag.cancel(reason);
  }

  handOver(guest: Guest, arrival: DragDetail, theirs: Receipt): boolean {
    const drag = this.#drag;
    if (drag.held.ended) return false;
    const moves = departuresFor(drag, arrival, this.#replay?.receipt);
    const manager = drag.services as DragManager;
    const receipt =
      this.#replay?.receipt ?? new DropReceipt(manager, this.#peer, 'giver', drag.dragged, moves);
    this.#guests = this.#guests?.filter((each) => each !== guest);
    const handover = (this.handover = new Handover(this, drag, guest, arrival, moves, receipt, this.#replay));
    return !!drag.lifetime.run(() => handover.make(theirs));
  }

  guestStopped(): boolean {
    return this.handover!.guestStopped();
  }
}
