import { preventDefault } from '../dom/scope.js';
import { createElement } from '../dom/tree.js';
import type { Move } from '../drag/commit.js';
import { completeChanges } from '../drag/complete-changes.js';
import { dispatch, type DragDetail, type EventName } from '../drag/events.js';
import { followPointer } from '../drag/follow-pointer.js';
import type { SharedStep } from '../drag/link.js';
import { dropAt, dropOnto, ontoIn, type DragManager, type MoveOptions } from '../drag/manager.js';
import { StepAim } from '../drag/step-aim.js';
import { place } from '../feedback/overlay.js';
import { minus, plus, type Point, type Rect } from '../geometry/rect.js';
import { steerByClicks } from '../input/click.js';
import { onUnload } from './frames.js';
import { crosses, pack, sendOff, unpack } from './parcels.js';
import type { Guest, Hub, OnWait, Parcels, Peer, Receipt } from './protocol.js';
import { DropReceipt } from './receipt.js';
import { Side } from './side.js';
import { Visit } from './visitors.js';

/** A context's part in a drag that began in another: its rules, its gap, and the drop if it gets that. */
export class GuestSide extends Side implements Guest {
  readonly ghost = createElement('div', { 'aria-hidden': 'true' });
  sharedStep?: SharedStep;
  protected readonly hub: Hub;
  readonly #manager: DragManager;
  readonly #peer: Peer;
  #moveTo?: ReturnType<typeof followPointer>;
  #point?: Point;
  #receipt?: DropReceipt;
  /** The drop, from when the app is asked until it refuses. */
  #drop?: { moves: Move[]; onWait?: OnWait; placed?: Map<string, HTMLElement> };
  #allowRollback!: () => void;
  readonly #sourceRolledBack = new Promise<void>((resolve) => (this.#allowRollback = resolve));
  #isDismissed = false;
  #isAlone = false;
  #stop?: DragDetail;
  #hasWaited = false;

  constructor(manager: DragManager, peer: Peer, hub: Hub, held: Rect) {
    super(new Visit(manager, hub, held));
    this.hub = hub;
    this.#manager = manager;
    this.#peer = peer;
  }

  /** Returns whether it takes part. */
  begin(): boolean {
    const { drag, ghost, context } = this;
    const manager = this.#manager;
    const { held, lifetime } = drag;
    manager.current = drag;
    held.onEnd(() => (manager.current = undefined));
    lifetime.onEnd(() => ghost.remove());
    context.shadowRoot?.append(ghost);
    place(ghost, drag.startRect);
    // The ghost's picture is carried in this, and the page may have given it a look.
    lifetime.restyle(manager.overlay.standIn, { visibility: 'hidden' });
    onUnload(lifetime, context, () => this.#unload());

    drag.start();
    if (held.ended) return false;
    if (drag.input === 'keyboard') this.stepAim = new StepAim(drag);
    if (drag.input === 'click') {
      steerByClicks(drag);
      // Focus that left the source's window would end the drag before the click came.
      if (drag.dragged.grabbed.item.ownerDocument !== context.ownerDocument)
        held.intercept('mousedown', preventDefault);
    }
    return true;
  }

  /** Its frame draws no more, and runs no promise's callback. */
  #unload(): void {
    if (this.#drop) {
      this.#manager.settling.finishAll();
      this.drag.stop();
    } else {
      this.hub.guestLeft(this);
      this.dismiss();
      this.#manager.settling.finishAll();
    }
  }

  get isSilent(): boolean {
    return !this.#drop;
  }

  aimsAway(): boolean {
    return this.hub.aimingParty() !== this;
  }

  pointAt(point: Point, held: Rect): void {
    const { drag } = this;
    drag.lifetime.run(() => {
      this.#moveTo ??= followPointer(drag, plus(minus(point, held), drag.startRect));
      this.#moveTo((this.#point = point));
    });
  }

  override giveUpAim(): void {
    super.giveUpAim();
    // That puts its auto-scroll to rest.
    if (this.#point) this.#moveTo!(this.#point);
  }

  override dropHeld(): void {
    if (this.#point) this.#moveTo!(this.#point, true);
    super.dropHeld();
  }

  dropAtPlace(options: MoveOptions): void {
    const onto = ontoIn(options);
    if (onto !== undefined) return dropOnto(this.drag, onto);
    dropAt(this.drag, this.#manager.board.zoneById(String(options.dropzoneId))!, options);
  }

  dropAgain(receipt: Receipt): void {
    const { drag } = this;
    this.#receipt = receipt as DropReceipt;
    const changes = this.#receipt.arrivals();
    completeChanges(this.#manager, changes);
    const { to } = changes[0]!;
    const zone = this.#manager.board.zoneById(to?.dropzoneId);
    if (zone && drag.rules.accepting.has(zone)) drag.aim({ ...to!, zone });
    drag.drop({ effect: drag.dragged.copies ? 'copy' : 'move', changes });
  }

  dismiss(): void {
    this.#isDismissed = true;
    this.drag.cancel();
  }

  protected relay(name: EventName, detail: DragDetail, onWait?: OnWait): boolean {
    if (name === 'start') return true;
    if (name === 'dropped') return this.#handOver(detail, onWait);
    if (name === 'stop') return this.#noteStop(detail);
    if (name === 'returned' && !this.#isAlone) {
      const isByPage = this.context.isConnected;
      if (!this.#drop && !this.#isDismissed) this.hub.guestLeft(this, isByPage ? detail.reason : undefined);
      return true;
    }
    const isMoot = name === 'move' && this.aimsAway();
    return isMoot || this.#tell(name, detail, onWait);
  }

  #tell(name: EventName, detail: DragDetail, onWait?: OnWait): boolean {
    return dispatch(this.context, name, this.hub.completeDetail(detail, this), onWait);
  }

  #handOver(detail: DragDetail, onWait?: OnWait): boolean {
    const { rules, target, dragged } = this.drag;
    const moves = rules.movesFor(target, detail.changes);
    this.#drop = { moves, onWait };
    this.#receipt ??= new DropReceipt(this.#manager, this.#peer, 'taker', dragged, moves);
    if (moves.length) this.sharedStep = this.#receipt;
    const isAllowed = this.hub.handOver(this, detail, this.#receipt);
    if (!isAllowed) [this.#drop, this.#isDismissed] = [undefined, true];
    return isAllowed;
  }

  tellDropped(detail: DragDetail, onWait: OnWait): boolean {
    return this.#tell('dropped', detail, (promise) => {
      this.#hasWaited = true;
      onWait(promise);
      // The source fires `returned` and takes its elements back first.
      const inTurn = Promise.resolve(promise).catch(async (error: unknown) => {
        await this.#sourceRolledBack;
        throw error;
      });
      this.#drop!.onWait?.(inTurn);
    });
  }

  takeParcels(offered: Parcels): void {
    const { board, hooks } = this.#manager;
    const receipt = this.#receipt!;
    const drop = this.#drop!;
    const parcels: Parcels = new Map(
      [...offered].map(([id, parcel]) => [id, receipt.parked.get(id) ?? parcel]),
    );
    const { gaps } = this.drag.feedback;
    hooks.call('beforeArrange');
    gaps.reflow(() => {
      gaps.setSpec();
      drop.placed = unpack(board, drop.moves, parcels, receipt);
      hooks.call('afterCommit', drop.moves, drop.placed);
    });
  }

  commitAcross(_: Move[], untouched: Move[]): Map<string, HTMLElement> {
    const { board } = this.#manager;
    if (this.drag.release) return this.#drop?.placed ?? new Map<string, HTMLElement>();
    return sendOff(board, untouched, pack(board, untouched.filter(crosses)));
  }

  prepareRollback(): void {
    this.#manager.settling.finishAll();
    this.#allowRollback();
  }

  loseHub(): void {
    this.#isAlone = true;
    this.#allowRollback();
    if (this.#stop) this.tellStop();
  }

  #noteStop(detail: DragDetail): boolean {
    if (!this.#drop) return false;
    if (!detail.reason) this.#receipt!.parked.clear();
    const isDue = this.#isAlone || this.hub.guestStopped();
    if (!isDue) this.#stop = detail;
    return isDue && this.#tell('stop', detail);
  }

  tellStop(): void {
    const { outcome, item } = this.drag;
    const detail = this.#stop!;
    this.#stop = undefined;
    if (this.#tell('stop', detail)) outcome.report({ detail, item, isLate: this.#hasWaited });
  }

  /** Focus may be in another frame, from where the usual report would not fetch it. */
  fetchFocus(item: HTMLElement): void {
    const { input } = this.drag;
    if (this.drag.release && (input === 'keyboard' || input === 'click'))
      this.#manager.tabStops.focus(item, { preventScroll: true });
  }
}
