import { focusedInPage } from '../board/tab-stops.js';
import { preventDefault } from '../dom/scope.js';
import { createElement, isWithin } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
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
import { crosses, collectItems, removeItems, insertItems } from './moved-items.js';
import type { Guest, Coordinator, OnWait, MovedItems, Peer, DropRecord } from './protocol.js';
import { ContextRecord } from './drop-record.js';
import { Side } from './side.js';
import { GuestDrag } from './guest-drag.js';

/** A context's part in a drag that began in another: its rules, its gap, and the drop if it gets that. */
export class GuestSide extends Side implements Guest {
  readonly ghost = createElement('div', { 'aria-hidden': 'true' });
  sharedStep?: SharedStep;
  protected readonly coordinator: Coordinator;
  readonly #manager: DragManager;
  readonly #peer: Peer;
  #moveTo?: ReturnType<typeof followPointer>;
  #point?: Point;
  #record?: ContextRecord;
  /** The drop, from when the app is asked until it refuses. */
  #drop?: { moves: Move[]; onWait?: OnWait; placed?: Map<string, HTMLElement> };
  #allowRollback!: () => void;
  readonly #sourceRolledBack = new Promise<void>((resolve) => (this.#allowRollback = resolve));
  #isDismissed = false;
  #isAlone = false;
  #stop?: DragDetail;
  #hasWaited = false;
  #focusedAtDrop?: HTMLElement;

  constructor(manager: DragManager, peer: Peer, coordinator: Coordinator, held: Rect) {
    super(new GuestDrag(manager, coordinator, held));
    this.coordinator = coordinator;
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
      this.coordinator.guestLeft(this);
      this.dismiss();
      this.#manager.settling.finishAll();
    }
  }

  get isSilent(): boolean {
    return !this.#drop;
  }

  aimsAway(): boolean {
    return this.coordinator.aimingParticipant() !== this;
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

  dropAgain(record: DropRecord): void {
    const { drag } = this;
    this.#record = record as ContextRecord;
    const { board, hooks } = this.#manager;
    const receiver = this.#record.onto === undefined ? undefined : board.itemById(this.#record.onto);
    if (receiver && !hooks.call('onto', receiver)) return drag.cancel('refused');
    const changes = this.#record.arrivals();
    completeChanges(this.#manager, changes);
    const { to } = changes[0]!;
    const zone = board.zoneById(to?.dropzoneId);
    if (zone && drag.rules.accepting.has(zone)) drag.aim({ ...to!, zone });
    drag.drop({ effect: drag.dragged.copies ? 'copy' : 'move', changes });
  }

  dismiss(): void {
    this.#isDismissed = true;
    this.drag.cancel();
  }

  protected relay(name: EventName, detail: DragDetail, onWait?: OnWait): boolean {
    if (name === 'start') return true;
    if (name === 'dropped') return this.#startTransfer(detail, onWait);
    if (name === 'stop') return this.#noteStop(detail);
    if (name === 'returned' && !this.#isAlone) {
      const isByPage = this.context.isConnected;
      if (!this.#drop && !this.#isDismissed)
        this.coordinator.guestLeft(this, isByPage ? detail.reason : undefined);
      return true;
    }
    if (name === 'returned' && detail.effect === 'move' && detail.reason === 'rejected') {
      const cause = 'its drop was rejected, and the frame that it came from has gone';
      warn(this.context, `has nowhere to return "${detail.draggableId}" to: ${cause}.`);
    }
    const isMoot = name === 'move' && this.aimsAway();
    return isMoot || this.#tell(name, detail, onWait);
  }

  #tell(name: EventName, detail: DragDetail, onWait?: OnWait): boolean {
    return dispatch(this.context, name, this.coordinator.completeDetail(detail, this), onWait);
  }

  #startTransfer(detail: DragDetail, onWait?: OnWait): boolean {
    const { rules, target, dragged } = this.drag;
    const moves = rules.movesFor(target, detail.changes);
    this.#drop = { moves, onWait };
    this.#focusedAtDrop = focusedInPage(this.context);
    this.#record ??= new ContextRecord(this.#manager, this.#peer, 'taker', dragged, moves);
    this.#record.onto ??= detail.onto;
    if (moves.length) this.sharedStep = this.#record;
    const isAllowed = this.coordinator.startTransfer(this, detail, this.#record);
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

  takeItems(offered: MovedItems): void {
    const { board, hooks } = this.#manager;
    const record = this.#record!;
    const drop = this.#drop!;
    const movedItems: MovedItems = new Map(
      [...offered].map(([id, movedItem]) => [id, record.parked.get(id) ?? movedItem]),
    );
    const { gaps } = this.drag.feedback;
    hooks.call('beforeArrange');
    gaps.reflow(() => {
      gaps.setSpec();
      drop.placed = insertItems(board, drop.moves, movedItems, record);
      hooks.call('afterCommit', drop.moves, drop.placed);
    });
  }

  commitAcross(_: Move[], untouched: Move[]): Map<string, HTMLElement> {
    const { board } = this.#manager;
    if (this.drag.release) return this.#drop?.placed ?? new Map<string, HTMLElement>();
    return removeItems(board, untouched, collectItems(board, untouched.filter(crosses)));
  }

  prepareRollback(): void {
    this.#manager.settling.finishAll();
    this.#allowRollback();
  }

  loseCoordinator(): void {
    this.#isAlone = true;
    this.#allowRollback();
    if (this.#stop) this.tellStop();
  }

  #noteStop(detail: DragDetail): boolean {
    if (!this.#drop) return false;
    if (!detail.reason) this.#record!.parked.clear();
    const isDue = this.#isAlone || this.coordinator.guestStopped();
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
    const focused = focusedInPage(item);
    // The app may have answered the drop with a dialog.
    const isFree = !focused || focused === this.#focusedAtDrop || isWithin(focused, item);
    if (isFree && this.drag.release && (input === 'keyboard' || input === 'click'))
      this.#manager.tabStops.focus(item, { preventScroll: true });
  }
}
