import type { InsertionPoint } from '../board/insertion-point.js';
import { idOf } from '../board/item.js';
import type { Sections } from '../board/sections.js';
import type { Move } from '../drag/commit.js';
import { completeChanges } from '../drag/complete-changes.js';
import type { DraggedItems } from '../drag/dragged-items.js';
import type { DragManager } from '../drag/manager.js';
import type { Change, Place } from '../lists/changes.js';
import { runScriptedMove, type OwnRecord } from './scripted-move.js';
import { crosses } from './moved-items.js';
import { peersOf, whenCaughtUp } from './peers.js';
import type { MovedItems, Peer, DropRecord } from './protocol.js';

/** Each context keeps a record for as long as its partner lasts. Neither keeps the other's context alive. */
const partnered = new WeakMap<Peer, WeakMap<DropRecord, DropRecord>>();

/** One context's half of a drop between two, as its history keeps it. */
export class ContextRecord implements OwnRecord {
  readonly peer: Peer;
  readonly parked: MovedItems = new Map();
  readonly looseHomes = new Map<string, InsertionPoint>();
  sections?: Sections;
  /** The id of the item that took the drop, if one did. */
  onto?: string;
  onShift?: (isDone: boolean) => void;
  readonly #manager: DragManager;
  readonly #isTaker: boolean;
  readonly #isCopy: boolean;
  /** The ids of the items in this context, and the place of the grabbed one among them. */
  readonly #ids: string[];
  readonly #lead: number;
  /** What brings the items into this context. */
  readonly #arrivals: Change[];
  /** The places of what makes way for the items, such as pins, with them here and with them away. */
  readonly #makingWay: { id: string; here: Place | null; away: Place | null }[];
  #partner?: WeakRef<DropRecord>;

  constructor(
    manager: DragManager,
    peer: Peer,
    role: 'giver' | 'taker',
    dragged: DraggedItems,
    moves: Move[],
  ) {
    this.peer = peer;
    this.#manager = manager;
    this.#isTaker = role === 'taker';
    this.#isCopy = dragged.copies;
    this.#arrivals = moves
      .filter(crosses)
      .map(({ id, from, to, copyOf }) => ({ id, from: null, to: to ?? from, ...(copyOf && { copyOf }) }));
    this.#ids = this.#isTaker ? this.#arrivals.map(({ id }) => id) : [...dragged.ids];
    this.#makingWay = moves
      .filter((move) => !crosses(move))
      .map(({ id, from, to }) =>
        this.#isTaker ? { id, here: to, away: from } : { id, here: from, away: to },
      );
    this.#lead = dragged.all.indexOf(dragged.grabbed);
  }

  arrivals(): Change[] {
    const own = this.#arrivals.map((change) => ({ ...change, to: change.to && { ...change.to } }));
    return [...own, ...this.makeWay('here')];
  }

  makeWay(items: 'here' | 'away'): Change[] {
    const { board } = this.#manager;
    return this.#makingWay.flatMap(({ id, [items]: to }) => {
      const from = board.placeOf(board.itemById(id));
      return from && to && from.dropzoneId === to.dropzoneId ? { id, from, to: { ...to } } : [];
    });
  }

  pairWith(other: DropRecord): void {
    this.#partner = new WeakRef(other);
    partnered.set(
      this.peer,
      (partnered.get(this.peer) ?? new WeakMap<DropRecord, DropRecord>()).set(other, this),
    );
  }

  noteShift(isDone: boolean): void {
    this.onShift?.(isDone);
  }

  async replay(direction: 'undo' | 'redo'): Promise<boolean | undefined> {
    const other = this.#partner?.deref();
    const isRedo = direction === 'redo';
    const removesCopies = this.#isCopy && !isRedo;
    if (!other || !peersOf(this.peer.context).includes(other.peer))
      return removesCopies && this.#isTaker ? this.removeCopies() : undefined;

    const [giver, taker] = this.#isTaker === isRedo ? [other, this] : [this, other];
    return whenCaughtUp(other.peer, async () => {
      if (!removesCopies) return giver.sendAgain(taker, (isMade) => other.noteShift(isMade === isRedo));
      const isRemoved = await giver.removeCopies();
      if (isRemoved) other.noteShift(false);
      return isRemoved;
    });
  }

  #items(): HTMLElement[] | undefined {
    const byId = new Map(this.#manager.board.items.map((item) => [idOf(item), item]));
    const items = this.#ids.flatMap((id) => byId.get(id) ?? []);
    return items.length === this.#ids.length ? items : undefined;
  }

  sendAgain(taker: DropRecord, onCross: (isMade: boolean) => void): Promise<boolean> | undefined {
    const items = this.#items();
    if (!items) return undefined;
    return runScriptedMove(this.#manager, items[this.#lead]!, items, this.#isCopy, {
      taker: taker.peer,
      drop: (guest) => guest.dropAgain(taker),
      replay: { record: this, onCross },
    });
  }

  removeCopies(): Promise<boolean> | undefined {
    const manager = this.#manager;
    const items = this.#items();
    if (!items) return undefined;
    return manager.dragByScript(items[this.#lead]!, items, false, (drag) => {
      const changes = this.#arrivals.map((change, number): Change => ({
        ...change,
        from: manager.board.placeOf(items[number]),
        to: null,
      }));
      changes.push(...this.makeWay('away'));
      completeChanges(manager, changes);
      drag.drop({ effect: 'move', changes });
    });
  }
}
