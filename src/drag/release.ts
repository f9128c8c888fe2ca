import { nodeIn } from '../board/arrange.js';
import { isPinned } from '../board/pins.js';
import { readSections, restoreSections, type Sections } from '../board/sections.js';
import { IS_FULL } from '../dom/edition.js';
import { rectOf } from '../dom/measure.js';
import type { Landed } from '../feedback/drag-feedback.js';
import { centeredOn, type Rect } from '../geometry/rect.js';
import type { Change, Effect } from '../lists/changes.js';
import { commit, type Move } from './commit.js';
import type { DragDetail } from './events.js';
import type { Release } from './hooks.js';
import type { Lifecycle } from './lifecycle.js';
import { linkOf } from './link.js';
import { elementAfter, watchingMoves, watchRendering } from './rendering.js';
import type { SettlePlan } from './settling.js';

/** Where each item of a drop goes, for a drop that a target cannot describe. */
export interface DropPlan {
  effect: Effect;
  changes: Change[];
  /** Where the items were, if they are going back. */
  sections?: Sections;
}

interface Landing extends Pick<SettlePlan, 'isRendered' | 'onWait'>, Pick<DropPlan, 'sections'> {
  moves: Move[];
  /** Those of the moves whose items no listener has moved or removed. */
  untouched: Move[];
}

/** Ends a drag with its items where they were. */
export function returnItems(drag: Lifecycle, detail: DragDetail): void {
  const { dragged, outcome } = drag;
  drag.enter('settling');
  if (!drag.tell('returned', detail)) drag.feedback?.dispose();
  outcome.holdFocus();
  drag.settle({
    zones: [],
    commit() {
      dragged.refresh();
      drag.item = dragged.isPresent(dragged.grabbed) ? dragged.grabbed.item : undefined;
      outcome.scrollBack?.();
      return { item: drag.item };
    },
  });
}

/** Tells the app of moves that are about to be made, and notes what it does about them. */
export function tellAndWatch(
  drag: Lifecycle,
  name: 'dropped' | 'returned',
  detail: DragDetail,
  moves: Move[],
  onWait?: Release['onWait'],
) {
  const { board } = drag.services;
  const isRendered = watchRendering(board, moves);
  const elements = moves.map(({ item }) => [item, nodeIn(board, item)]);
  let allowed = true;
  const wasTaken = watchingMoves(elements.flat(), () => (allowed = drag.tell(name, detail, onWait)));
  return { allowed, isRendered, untouched: moves.filter((_, number) => !elements[number]!.some(wasTaken)) };
}

/** Milliseconds for a controlled app to take away the items of a drop that moves nothing. Many apps leave them. */
const BRIEF_WAIT = 150;

function briefly(isRendered: () => boolean): () => boolean {
  const end = performance.now() + BRIEF_WAIT;
  return () => performance.now() > end || isRendered();
}

/** Ends a drag with a drop, unless the app refuses it. The item waits at `gap` if the app is slow to render it. */
export function dropItems(
  drag: Lifecycle,
  detail: DragDetail,
  moves: Move[],
  plan?: DropPlan,
  gap?: Rect,
): void {
  const { board, hooks } = drag.services;
  // A drop that moves nothing leaves the items to the app, and they glide home unless it takes them.
  if (IS_FULL && detail.onto && !detail.changes.length)
    moves = drag.dragged.all.map((each) => ({ ...each, to: each.from }));
  const items = moves.map(({ item }) => item);
  const release: Release = { detail, moves, sections: readSections(board, items), isPlanned: !!plan };
  hooks.call('beforeDrop', drag, release);
  const told = tellAndWatch(drag, 'dropped', detail, moves, release.onWait);
  if (!told.allowed) {
    const dropzone = drag.dragged.grabbed.zone?.element ?? null;
    return returnItems(drag, { ...detail, dropzone, destination: null, changes: [], reason: 'refused' });
  }

  if (IS_FULL && !detail.changes.length)
    Object.assign(told, { untouched: [], isRendered: told.isRendered && briefly(told.isRendered) });
  drag.release = release;
  drag.enter('settling');
  drag.outcome.holdFocus();
  const { lifted } = drag.feedback!;
  const onWait = () => gap && lifted.moveTo(centeredOn(gap, lifted.rect), 'slide');
  land(drag, { ...told, moves, onWait, sections: plan?.sections });
}

/** Makes moves in the DOM, or waits for a controlled app to, and lets the items glide to their places. */
export function land(drag: Lifecycle, { moves, untouched, sections, isRendered, onWait }: Landing): void {
  const { feedback, dragged } = drag;
  const { board, hooks } = drag.services;
  const { controlled } = board.context;
  const zones = new Set(moves.flatMap(({ zone, item }) => [zone ?? [], board.zoneOf(item) ?? []].flat()));
  const starts = moves.map(({ item }) =>
    feedback?.holds(item) && !(IS_FULL && isPinned(item)) ? feedback.lifted.seenRect : rectOf(item),
  );
  let placed: Map<string, HTMLElement> | undefined;

  const commitMoves = (): Landed => {
    if (!controlled && !placed) {
      hooks.call('beforeArrange');
      placed = (IS_FULL && linkOf(drag)?.commitAcross(moves, untouched)) || commit(board, untouched);
      const dropzoneIds = untouched.flatMap(({ zone }) => zone?.id ?? []);
      restoreSections(board, sections, dropzoneIds);
      if (IS_FULL) hooks.call('afterCommit', moves, placed);
    }
    const elements = moves.map((move) => placed?.get(move.id) ?? elementAfter(board, move));
    drag.item = elements[dragged.leadAmong(moves)];
    hooks.call('afterArrange', drag, moves, elements);
    const others = elements.flatMap((item, number) =>
      item && item !== drag.item ? { item, start: starts[number]! } : [],
    );
    return { item: drag.item, others };
  };
  drag.settle({ zones: [...zones], commit: commitMoves, isRendered, onWait });
}
