import { nodeIn } from '../board/arrange.js';
import { idOf } from '../board/item.js';
import { readSections, restoreSections, type Sections } from '../board/sections.js';
import { StateGroup } from '../board/state-group.js';
import { isShown, rectOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { Preview, type Landed } from '../feedback/preview.js';
import { centeredOn, type Rect } from '../geometry/rect.js';
import { invert, samePlace } from '../lists/changes.js';
import type { Cargo } from './cargo.js';
import { fire, type DragDetail, type InputKind } from './events.js';
import { Guide, messageFor } from './guide.js';
import type { Step } from './history.js';
import type { LandingPlan } from './landing.js';
import { commit, type Move } from './move.js';
import type { PendingDrop } from './pending.js';
import { elementAfter, elementOf, watchingMoves, watchRendering } from './rendering.js';
import type { Stage } from './stage.js';

export interface Release {
  preview: Preview;
  detail: DragDetail;
  moves: Move[];
  /** The step of the history that it replays, in which case it adds none. */
  step?: Step;
  /** Where on screen the item waits if the app is slow to render it. */
  spot?: Rect;
}

interface Arrival extends Pick<LandingPlan, 'preview' | 'isRendered' | 'onWait'> {
  moves: Move[];
  /** Those of the moves whose items no listener has moved or removed. */
  untouched: Move[];
  isPending?: boolean;
  /** Where the items were, if they are going back. */
  sections?: Sections;
}

/** A drag from its release to `stop`: the drop or the return, and any wait on the app. */
export class Ending {
  readonly landed: Promise<boolean>;
  /** The items that show `dragging`, which they do until they are at rest. */
  readonly dragging: StateGroup;
  readonly #pending: StateGroup;
  readonly #stage: Stage;
  readonly #cargo: Cargo;
  readonly #guide: Guide;
  /** Ends at `stop`. */
  readonly #scope = new Scope();
  #resolve!: (landed: boolean) => void;
  /** The element that stands for the grabbed item now: itself, its copy, or what the app has rendered. */
  #item?: HTMLElement;

  constructor(stage: Stage, cargo: Cargo, input: InputKind) {
    this.#stage = stage;
    this.#cargo = cargo;
    this.#guide = new Guide(stage, cargo, input);
    this.dragging = new StateGroup(stage.board, 'dragging');
    this.#pending = new StateGroup(stage.board, 'pending');
    this.landed = new Promise((resolve) => (this.#resolve = resolve));
  }

  #ask(name: 'dropped' | 'returned', detail: DragDetail, onWait?: (promise: unknown) => void): boolean {
    this.#stage.isEnding = true;
    const allowed = fire(this.#stage.board.context, name, detail, onWait);
    this.#stage.isEnding = false;
    return allowed;
  }

  goHome(preview: Preview | undefined, detail: DragDetail): void {
    const { board, landings } = this.#stage;
    const cargo = this.#cargo;
    const glides = this.#ask('returned', detail) && board.context.isConnected;
    const findItem = (): Landed => {
      cargo.refresh();
      this.#item = cargo.isPresent(cargo.grabbed) ? cargo.grabbed.item : undefined;
      this.#guide.scrollBack?.();
      return { item: this.#item };
    };
    this.#guide.holdFocus();
    if (!glides) preview?.dispose();
    const plan = { preview: glides ? preview : undefined, zones: [], commit: findItem };
    landings.begin(plan, () => this.#stop(detail));
  }

  drop({ preview, detail, moves, step, spot }: Release): void {
    const { board, pending } = this.#stage;
    const isRendered = watchRendering(board, moves);
    const inFlight = pending.snapshot(detail.changes);
    const left = readSections(
      board,
      moves.map(({ item }) => item),
    );
    const promises: unknown[] = [];
    let allowed = true;
    const nodes = moves.map(({ item }) => nodeIn(board, item));
    const wasTaken = watchingMoves([...nodes, ...moves.map(({ item }) => item)], () => {
      allowed = this.#ask('dropped', detail, (promise) => promises.push(promise));
    });
    const outcome = Promise.all(promises).then(
      () => true,
      () => false,
    );
    if (!allowed) {
      const dropzone = this.#cargo.grabbed.zone?.element ?? null;
      return this.goHome(preview, { ...detail, dropzone, destination: null, changes: [], reason: 'refused' });
    }

    const forget = step ? undefined : this.#record(detail, left);
    const isPending = promises.length > 0;
    if (isPending) pending.add(inFlight);
    this.#guide.holdFocus();

    const untouched = moves.filter(({ item }, number) => !wasTaken(item) && !wasTaken(nodes[number]!));
    const onWait = () => spot && preview.carry.moveTo(centeredOn(spot, preview.carry.rect), 'slide');
    this.#land({ preview, moves, untouched, isRendered, onWait, isPending, sections: step?.sections }, () => {
      if (!isPending) return this.#stop(detail);
      this.dragging.clear();
      this.#guide.conclude({ message: 'pending', detail, item: this.#item });
      void outcome.then((succeeded) => {
        if (succeeded) return this.#stop(detail, inFlight);
        forget?.();
        this.#rollBack(detail, moves, inFlight, left);
      });
    });
  }

  /** Adds a drop to the history if it changes any order, and returns a function that takes it out again. */
  #record(
    { draggableId, draggableIds, effect, changes }: DragDetail,
    sections: Sections,
  ): (() => void) | undefined {
    if (changes.every(({ from, to }) => samePlace(from, to))) return undefined;
    return this.#stage.history.record({
      grabbedId: draggableId,
      ids: [...draggableIds],
      effect,
      changes,
      sections,
    });
  }

  #land({ preview, moves, untouched, isPending, sections, ...waiting }: Arrival, done: () => void): void {
    const { board, landings, formFields } = this.#stage;
    const { controlled, isConnected } = board.context;
    const lead = moves.findIndex(({ id, copyOf }) => [id, copyOf].includes(this.#cargo.grabbed.id));
    const zones = new Set(moves.flatMap(({ zone, item }) => [zone ?? [], board.zoneOf(item) ?? []].flat()));
    const starts = moves.map(({ item }) => (preview?.carries(item) ? preview.carry.seenRect : rectOf(item)));

    const commitMoves = (): Landed => {
      if (!controlled) formFields.rememberFirstOrder();
      const placed = controlled ? undefined : commit(board, untouched);
      if (placed)
        restoreSections(
          board,
          sections,
          untouched.flatMap(({ zone }) => zone?.id ?? []),
        );
      const items = moves.map((move) => placed?.get(move.id) ?? elementAfter(board, move));
      this.#item = items[lead];
      if (isPending) this.#showPending(moves, items, lead);
      const others = items.flatMap((item, number) =>
        item && item !== this.#item ? { item, start: starts[number]! } : [],
      );
      return { item: this.#item, others };
    };
    if (!isConnected) preview?.dispose();
    const plan = { ...waiting, zones: [...zones], commit: commitMoves };
    landings.begin({ ...plan, preview: isConnected ? preview : undefined }, done);
  }

  /** Has `pending` stay with the moved ids, whichever elements the app renders them in while it saves. */
  #showPending(moves: Move[], items: (HTMLElement | undefined)[], lead: number): void {
    const { board } = this.#stage;
    const ids = moves.map(({ id }, number) => (items[number] ? idOf(items[number]) : id));
    const show = () => this.#pending.set(items.filter((item) => !!item));
    show();
    board.onChange(this.#scope, () => {
      items = ids.map((id, number) => elementOf(board, id, items[number]));
      this.#item = items[lead];
      show();
    });
  }

  #rollBack(dropped: DragDetail, made: Move[], inFlight: PendingDrop, sections: Sections): void {
    const { board, landings, pending } = this.#stage;
    const changes = pending.reject(inFlight);
    landings.finishAll();
    const dropzone = board.zoneById(dropped.source.dropzoneId)?.element ?? null;
    const detail: DragDetail = { ...dropped, dropzone, changes, reason: 'rejected' };
    const moves = invert(changes).map((change, number) => ({
      ...change,
      item: elementAfter(board, made[number]!) ?? made[number]!.item,
      zone: board.zoneById(change.to?.dropzoneId),
    }));
    const isRendered = watchRendering(board, moves);
    let glides = true;
    const wasTaken = watchingMoves(
      moves.map(({ item }) => item),
      () => (glides = this.#ask('returned', detail)),
    );
    const preview = glides ? this.#liftAgain() : undefined;
    // What the app has put elsewhere since the drop stays there.
    const untouched = moves.filter(
      ({ item, from }) => board.holds(item) && board.zoneOf(item)?.id === from?.dropzoneId && !wasTaken(item),
    );
    this.#land({ preview, moves, untouched, isRendered, sections }, () => this.#stop(detail, inFlight));
  }

  /** Lifts the landed item for its glide back, unless it cannot be seen or another drag has the overlay. */
  #liftAgain(): Preview | undefined {
    const { board, overlay, isDragging } = this.#stage;
    const item = this.#item;
    if (isDragging || !item || !board.holds(item) || !isShown(item)) return undefined;
    const preview = new Preview(board, overlay, item);
    preview.pickUp(item, [item]);
    return preview;
  }

  /** `settled` is the drop that has been waiting on the app, if it has. */
  #stop(detail: DragDetail, settled?: PendingDrop): void {
    const { board, pending, tabStops } = this.#stage;
    const item = this.#item;
    if (settled) pending.delete(settled);
    this.#scope.end();
    this.#pending.clear();
    this.dragging.clear();
    const dropzone = item ? (board.zoneOf(item)?.element ?? null) : detail.dropzone;
    if (fire(board.context, 'stop', { ...detail, dropzone })) {
      this.#guide.conclude({ message: messageFor(detail), detail, item, isLate: !!settled });
    } else {
      tabStops.follow();
    }
    this.#resolve(!detail.reason);
  }
}
