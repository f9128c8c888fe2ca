import { nodeIn } from '../board/arrange.js';
import { idOf } from '../board/item.js';
import type { Messages } from '../board/messages.js';
import { isAvailable } from '../board/selection.js';
import type { State } from '../board/settings.js';
import type { Zone } from '../board/zone.js';
import { isShown, rectOf } from '../dom/measure.js';
import { rememberScroll } from '../dom/scroll.js';
import { focusedElement, isFocusLost, isWithin } from '../dom/tree.js';
import { Preview, type Landed } from '../feedback/preview.js';
import { centeredOn, type Rect } from '../geometry/rect.js';
import { invert, samePlace } from '../lists/changes.js';
import type { Cargo } from './cargo.js';
import { fire, type DragDetail, type InputKind } from './events.js';
import { commit, makesCopy, watchingMoves, type Move } from './move.js';
import type { Stage } from './stage.js';

/** A drag from its release to `stop`: the drop or the return, any wait on the app, then focus and the announcement. */
export class Ending {
  readonly landed: Promise<boolean>;
  readonly #stage: Stage;
  readonly #cargo: Cargo;
  readonly #input: InputKind;
  readonly #hadFocus: boolean;
  readonly #scrollBack?: () => void;
  readonly #marked = new Map<State, Set<HTMLElement>>();
  #resolve!: (landed: boolean) => void;
  /** The element that stands for the grabbed item now: itself, its copy, or what the app has rendered. */
  #item?: HTMLElement;

  constructor(stage: Stage, cargo: Cargo, input: InputKind) {
    this.#stage = stage;
    this.#cargo = cargo;
    this.#input = input;
    this.#hadFocus =
      input === 'keyboard' || input === 'click' || isWithin(focusedElement(), cargo.grabbed.item);
    if (input === 'keyboard') this.#scrollBack = rememberScroll(cargo.grabbed.item);
    this.landed = new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Shows a state on just these items. */
  mark(items: HTMLElement[], state: State): void {
    const marked = new Set(items);
    for (const item of [...(this.#marked.get(state) ?? []), ...items]) {
      this.#stage.board.setState(item, state, marked.has(item));
    }
    this.#marked.set(state, marked);
  }

  #ask(name: 'dropped' | 'returned', detail: DragDetail, onWait?: (promise: unknown) => void): boolean {
    this.#stage.isEnding = true;
    const allowed = fire(this.#stage.board.context, name, detail, onWait);
    this.#stage.isEnding = false;
    return allowed;
  }

  goHome(preview: Preview | undefined, detail: DragDetail): void {
    const { board, landings } = this.#stage;
    const { grabbed } = this.#cargo;
    const glides = this.#ask('returned', detail) && board.context.isConnected;
    const find = () => {
      this.#cargo.refresh();
      const item = (this.#item = this.#cargo.isPresent(grabbed) ? grabbed.item : undefined);
      this.#scrollBack?.();
      return { item };
    };
    if (this.#hadFocus) this.#stage.tabStops.follow(grabbed.id);
    if (!glides) preview?.dispose();
    landings.begin({ preview: glides ? preview : undefined, zones: [], commit: find }, () =>
      this.#stop(detail),
    );
  }

  drop(
    preview: Preview,
    detail: DragDetail,
    moves: Move[],
    { isReplay, spot }: { isReplay: boolean; spot?: Rect },
  ) {
    const { board, history, pending, tabStops } = this.#stage;
    const { changes, draggableId: grabbedId, effect } = detail;
    const isRendered = this.#renderCheck(moves);
    const inFlight = pending.snapshot(changes);
    const promises: unknown[] = [];
    let allowed = true;
    const nodes = moves.map(({ item }) => nodeIn(board, item));
    const wasTaken = watchingMoves([...nodes, ...moves.map(({ item }) => item)], () => {
      allowed = this.#ask('dropped', detail, (promise) => promises.push(promise));
    });
    const settled = Promise.all(promises).then(
      () => true,
      () => false,
    );
    if (!allowed) {
      const dropzone = this.#cargo.grabbed.zone?.element ?? null;
      return this.goHome(preview, { ...detail, dropzone, destination: null, changes: [], reason: 'refused' });
    }

    const canBeUndone = changes.some(({ from, to }) => !samePlace(from, to));
    const forget =
      !isReplay && canBeUndone
        ? history.record({ grabbedId, ids: [...detail.draggableIds], effect, changes })
        : undefined;
    if (promises.length) pending.add(inFlight);
    if (this.#hadFocus) tabStops.follow(grabbedId);

    const untouched = moves.filter(({ item }, number) => !wasTaken(item) && !wasTaken(nodes[number]!));
    const onWait = () => spot && preview.carry.moveTo(centeredOn(spot, preview.carry.rect), 'slide');
    this.#land(preview, moves, untouched, { isRendered, onWait, pends: promises.length > 0 }, () => {
      if (!promises.length) return this.#stop(detail);
      this.mark([], 'dragging');
      this.#guide('pending', detail);
      void settled.then((succeeded) => {
        const release = () => {
          pending.delete(inFlight);
          this.mark([], 'pending');
        };
        if (succeeded) return (release(), this.#stop(detail, false));
        forget?.();
        this.#rollBack({ ...detail, changes: pending.reject(inFlight), reason: 'rejected' }, moves, release);
      });
    });
  }

  /** In a controlled context, returns a test for whether the app has rendered something for these moves. */
  #renderCheck(moves: Move[]): (() => boolean) | undefined {
    const { board } = this.#stage;
    if (!board.context.controlled || !moves[0]) return undefined;
    const move = moves.find(({ from, to }) => !samePlace(from, to)) ?? moves[0];
    const snapshot = () => {
      const item = board.itemById(move.id, move.zone);
      const isPlacedFreely = samePlace(move.from, move.to);
      // The app may give a copy an id of its own.
      const count = makesCopy(move) && move.zone?.items.length;
      return JSON.stringify([
        !item,
        board.placeOf(item),
        count,
        isPlacedFreely && item?.getAttribute('style'),
      ]);
    };
    const before = snapshot();
    return () => snapshot() !== before;
  }

  #land(
    preview: Preview | undefined,
    moves: Move[],
    untouched: Move[],
    { pends, ...waiting }: { isRendered?: () => boolean; onWait?: () => void; pends?: boolean },
    done: () => void,
  ): void {
    const { board, landings, formFields } = this.#stage;
    const { controlled } = board.context;
    const { grabbed } = this.#cargo;
    const lead = moves.find(({ id, copyOf }) => id === grabbed.id || copyOf === grabbed.id);
    const zones = new Set(moves.flatMap(({ zone, item }) => [zone ?? [], board.zoneOf(item) ?? []].flat()));
    const starts = moves.map(({ item }) => (preview?.carries(item) ? preview.carry.seenRect : rectOf(item)));

    const commitMoves = (): Landed => {
      if (!controlled) formFields.rememberFirstOrder();
      const placed = controlled ? undefined : commit(board, untouched);
      const items = moves.map((move) => placed?.get(move.id) ?? this.#find(move));
      this.#item = items[moves.indexOf(lead!)];
      if (pends)
        this.mark(
          items.flatMap((item) => item ?? []),
          'pending',
        );
      const others = items.flatMap((item, number) =>
        item && item !== this.#item ? [[item, starts[number]!]] : [],
      );
      return { item: this.#item, others: others as Landed['others'] };
    };
    if (!board.context.isConnected) preview?.dispose();
    landings.begin(
      {
        ...waiting,
        preview: board.context.isConnected ? preview : undefined,
        zones: [...zones],
        commit: commitMoves,
      },
      done,
    );
  }

  #find(move: Move): HTMLElement | undefined {
    const { board } = this.#stage;
    if (board.holds(move.item) && idOf(move.item) === move.id) return move.item;
    const found = board.itemById(move.id, move.zone);
    return found ?? (makesCopy(move) ? move.zone?.items[move.zone.positionAt(move.to!.index)] : undefined);
  }

  #rollBack(rejected: DragDetail, dropped: Move[], release: () => void): void {
    const { board, landings, overlay } = this.#stage;
    landings.finishAll();
    const zoneOf = (id?: string): Zone | undefined => board.zoneById(id);
    const detail = {
      ...rejected,
      dropzone: zoneOf(rejected.source.dropzoneId ?? undefined)?.element ?? null,
    };
    const moves = invert(detail.changes).map((change, number) => {
      const move = dropped[number]!;
      return { ...change, item: this.#find(move) ?? move.item, zone: zoneOf(change.to?.dropzoneId) };
    });
    const isRendered = this.#renderCheck(moves);
    // What the app has put elsewhere since the drop stays there.
    const isAsLeft = ({ item, from }: Move) =>
      board.holds(item) && board.zoneOf(item)?.id === from?.dropzoneId;
    let glides = true;
    const wasTaken = watchingMoves(
      moves.map(({ item }) => item),
      () => (glides = this.#ask('returned', detail)),
    );
    const item = this.#item;
    const canGlide = glides && !this.#stage.isDragging && item && board.holds(item) && isShown(item);
    const preview = canGlide ? new Preview(board, overlay, item) : undefined;
    preview?.pickUp(item!, [item!]);
    const untouched = moves.filter((move) => isAsLeft(move) && !wasTaken(move.item));
    this.#land(preview, moves, untouched, { isRendered }, () => {
      release();
      this.#stop(detail, false);
    });
  }

  #stop(detail: DragDetail, takesFocus = true): void {
    const { board, tabStops } = this.#stage;
    this.mark([], 'dragging');
    const zone = this.#item && board.zoneOf(this.#item);
    const dropzone = this.#item ? (zone?.element ?? null) : detail.dropzone;
    const { reason } = detail;
    if (fire(board.context, 'stop', { ...detail, dropzone })) {
      const isRefusal = reason === 'refused' || reason === 'rejected';
      const returned = reason === 'removed' ? reason : isRefusal ? 'refused' : 'returned';
      this.#guide(reason ? returned : detail.destination ? 'dropped' : 'removed', detail, takesFocus);
    } else {
      tabStops.follow();
    }
    this.#resolve(!reason);
  }

  /** Tells people where the item is, and puts their focus there. */
  #guide(message: keyof Messages, { destination, reason }: DragDetail, takesFocus = true): void {
    const { board, announcer, tabStops } = this.#stage;
    const { grabbed, items, ids } = this.#cargo;
    const item = this.#item && board.holds(this.#item) ? this.#item : undefined;
    const place = board.placeOf(item) ?? (reason ? grabbed.from : destination);
    const first = (reason ? place : destination) ?? place;
    const index = ids.length > 1 ? first?.index : place?.index;
    const landed = ids.length === 1 && item ? [item] : items;
    announcer.report(message, landed, { zone: board.zoneById(place?.dropzoneId), index: index ?? 0 });

    const isFocusFree = isFocusLost() || (takesFocus && isWithin(focusedElement(), grabbed.item));
    if (
      !this.#hadFocus ||
      !isFocusFree ||
      this.#stage.isDragging ||
      (item && isWithin(focusedElement(), item))
    )
      return;
    // A row that is only unmounted gets focus back when it is rendered again.
    if (!item && reason && reason !== 'removed') return;
    // An item that has gone, as into a bin, hands focus to the one that took its place.
    const { zone, from } = grabbed;
    const position = zone?.positionAt(from!.index) ?? 0;
    const neighbour = zone?.items.slice(position).find(isAvailable) ?? zone?.items.findLast(isAvailable);
    const heir = item && isShown(item) ? item : neighbour;
    if (!heir) return;
    tabStops.focus(heir, { preventScroll: this.#input !== 'keyboard' || !takesFocus });
    tabStops.follow(idOf(heir));
  }
}
