import { idOf } from '../../board/item.js';
import { isPinned } from '../../board/pins.js';
import { StateGroup } from '../../board/state-group.js';
import { IS_FULL } from '../../dom/edition.js';
import { isShown } from '../../dom/measure.js';
import type { Move } from '../../drag/commit.js';
import { completeChanges } from '../../drag/complete-changes.js';
import type { Release } from '../../drag/hooks.js';
import type { Lifecycle, Services } from '../../drag/lifecycle.js';
import { land, tellAndWatch } from '../../drag/release.js';
import { elementAfter, elementOf } from '../../drag/rendering.js';
import { DragFeedback } from '../../feedback/drag-feedback.js';
import { anchors } from '../../lists/anchors.js';
import { invert, type Change } from '../../lists/changes.js';
import type { Feature } from '../feature.js';
import { PendingDrops, type PendingDrop } from './pending-drops.js';

interface Wait {
  drop: PendingDrop;
  promises: unknown[];
}

/** Has `pending` stay with the moved ids, whichever elements the app renders them in while it saves. */
function showPending(drag: Lifecycle, moves: Move[], elements: (HTMLElement | undefined)[]): void {
  const { board } = drag.services;
  const state = new StateGroup(board, 'pending');
  const lead = drag.dragged.leadAmong(moves);
  const ids = moves.map(({ id }, number) => (elements[number] ? idOf(elements[number]) : id));
  const show = () =>
    state.set(elements.filter((item): item is HTMLElement => !!item && !(IS_FULL && isPinned(item))));
  drag.lifetime.onEnd(() => state.clear());
  show();
  board.onChange(drag.lifetime, () => {
    elements = ids.map((id, number) => elementOf(board, id, elements[number]));
    drag.item = elements[lead];
    show();
  });
}

/** Whether the items are where their drop put them, and have since been given descendants. */
function haveGained({ board, hooks }: Services, changes: Change[]): boolean {
  const items = changes.flatMap(({ id, to }) => {
    const item = board.itemById(id);
    return item && board.zoneOf(item)?.id === to?.dropzoneId ? item : [];
  });
  return (
    items.length === changes.length && (hooks.call('withCompanions', items) ?? items).length > items.length
  );
}

/** Later drops may have changed what else must move as these changes are taken back. `dropped` are the drop's own. */
function completeReturn(services: Services, changes: Change[], dropped: Change[]): Change[] {
  const { board } = services;
  // With the anchors of its drop, a tree takes a branch back whole, and to where `revertDrop` puts it.
  if (dropped.some(({ from }) => from && anchors.has(from)) && haveGained(services, changes))
    changes = changes.map((change, number) => ({ ...change, from: dropped[number]!.from }));
  const back = invert(changes).map((change) => ({
    ...change,
    from: board.placeOf(board.itemById(change.id)),
  }));
  completeChanges(services, back);
  return invert(back).map((change, number) => ({ ...change, ...changes[number], from: change.from }));
}

/** Takes back a drop that the app has rejected. `changes` say where each item now belongs. */
function rollBack(
  drag: Lifecycle,
  { detail: dropped, moves: made, sections }: Release,
  changes: Change[],
): void {
  const { services } = drag;
  const { board, overlay } = services;
  drag.release = undefined;
  drag.enter('settling');
  services.settling.finishAll();
  const dropzone = board.zoneById(dropped.source.dropzoneId)?.element ?? null;
  if (IS_FULL) changes = completeReturn(services, changes, dropped.changes);
  const moves = invert(changes).map((change, number) => ({
    ...change,
    item:
      IS_FULL && !made[number]
        ? board.itemById(change.id)!
        : (elementAfter(board, made[number]!) ?? made[number]!.item),
    zone: board.zoneById(change.to?.dropzoneId),
  }));
  const told = tellAndWatch(
    drag,
    'returned',
    {
      ...dropped,
      dropzone,
      changes,
      reason: 'rejected',
      ...(IS_FULL && drag.startPosition && { position: drag.startPosition }),
    },
    moves,
  );

  // It is lifted again for its glide back, unless it cannot be seen or another drag has the overlay.
  const { item } = drag;
  if (told.allowed && !services.isDragging && item && board.holds(item) && isShown(item)) {
    drag.feedback = new DragFeedback(board, overlay, drag.lifetime, item);
    drag.feedback.pickUp(item, [item]);
  }
  // What the app has put elsewhere since the drop stays there.
  const untouched = told.untouched.filter(
    ({ item, from }) => board.holds(item) && board.zoneOf(item)?.id === from?.dropzoneId,
  );
  land(drag, { ...told, moves, untouched, sections });
}

/** A rejected branch may take along an item whose own drop is pending, which would then return from there. */
function followMoves(drops: Set<PendingDrop>, moves: Move[]): void {
  if (!drops.size) return;
  const places = new Map(moves.map(({ id, to }) => [id, to]));
  for (const drop of drops)
    drop.changes = drop.changes.map((change) => ({ ...change, to: places.get(change.id) ?? change.to }));
}

/** Gives `waitUntil` its meaning: the items land at once as `pending`, and go back if a promise rejects. */
export const pending: Feature = ({ board, hooks }) => {
  const drops = new PendingDrops(board);
  const waits = new WeakMap<Release, Wait>();
  const inFlight = /* @__PURE__ */ new Set<PendingDrop>();
  const waitOf = ({ release }: Lifecycle) => release && waits.get(release);

  hooks.add({
    isLocked: (item) => drops.holds(item),

    beforeDrop(_, release) {
      const begin = (): Wait => ({ drop: drops.snapshot(release.detail.changes), promises: [] });
      // A snapshot reads every id, so it is put off, unless the app may render the drop before it calls `waitUntil`.
      let wait = board.context.controlled ? begin() : undefined;
      release.onWait = (promise) => {
        // It may reject before the items are at rest, when it is first looked at.
        Promise.resolve(promise).catch(() => {});
        (wait ??= begin()).promises.push(promise);
        waits.set(release, wait);
      };
    },

    change(drag) {
      const wait = waitOf(drag);
      if (!wait || drag.phase !== 'settling') return;
      drops.add(wait.drop);
      drag.lifetime.onEnd(() => drops.delete(wait.drop));
      if (IS_FULL) {
        inFlight.add(wait.drop);
        drag.lifetime.onEnd(() => inFlight.delete(wait.drop));
      }
    },

    afterArrange(drag, moves, elements) {
      if (waitOf(drag)) showPending(drag, moves, elements);
      else if (IS_FULL && !drag.release) followMoves(inFlight, moves);
    },

    beforeStop(drag) {
      const { release, lifetime } = drag;
      const wait = waitOf(drag);
      if (!release || !wait) return false;
      drag.dragging.clear();
      drag.enter('pending');
      Promise.all(wait.promises).then(
        lifetime.guard(() => drag.stop()),
        lifetime.guard(() => rollBack(drag, release, drops.reject(wait.drop))),
      );
      lifetime.run(() =>
        drag.outcome.report({ message: 'pending', detail: release.detail, item: drag.item }),
      );
      return true;
    },
  });
};
