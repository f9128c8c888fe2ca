import { idOf } from '../../board/item.js';
import { IS_FULL } from '../../dom/edition.js';
import { completeChanges } from '../../drag/complete-changes.js';
import type { Lifecycle } from '../../drag/lifecycle.js';
import { linkOf, type SharedStep } from '../../drag/link.js';
import type { DragManager } from '../../drag/manager.js';
import { samePlace } from '../../lists/changes.js';
import type { Feature } from '../feature.js';
import { History, type Step } from './history.js';

/** Makes a step by a drag of its own, so that the rules and the events apply. */
function replay(manager: DragManager, step: Step): Promise<boolean> | undefined {
  const { board } = manager;
  const byId = new Map(board.items.map((item) => [idOf(item), item]));
  const items = step.ids.flatMap((id) => byId.get(id) ?? []);
  const isWhole =
    items.length === step.ids.length && step.changes.every(({ id, from }) => !from || byId.has(id));
  if (!isWhole) return undefined;

  return manager.dragByScript(byId.get(step.grabbedId)!, items, step.effect === 'copy', (drag) => {
    const changes = step.changes.map((change) => ({ ...change, from: board.placeOf(byId.get(change.id)) }));
    if (IS_FULL) completeChanges(manager, changes);
    const { to } = changes[0]!;
    const zone = board.zoneById(to?.dropzoneId);
    const swapWith = step.effect === 'swap' ? byId.get(changes[items.length]!.id) : undefined;
    if (zone && drag.rules.accepting.has(zone)) {
      drag.aim({ ...to!, zone, swapWith: zone.items.includes(swapWith!) ? swapWith : undefined });
    }
    drag.drop({ ...step, changes });
  });
}

/** Either context can undo a drop between two, and then that one can redo it. */
function share(history: History, step: Step, shared: SharedStep): void {
  step.shared = shared;
  shared.onShift = (isDone) => (isDone ? history.record(step) : history.forget(step));
}

/** Keeps the drops that change an order, for `undo()` and `redo()`. */
export const undo: Feature = (manager) => {
  const history = new History();
  const steps = new WeakMap<Lifecycle, Step>();

  manager.hooks.add({
    change(drag) {
      const { phase, release } = drag;
      if (phase !== 'settling') return;
      // A drag settles for a second time when its drop is taken back.
      if (steps.has(drag)) return history.forget(steps.get(drag)!);
      if (!release || release.isPlanned) return;
      const { draggableId, draggableIds, effect, changes } = release.detail;
      const shared = IS_FULL && linkOf(drag)?.sharedStep;
      if (!shared && changes.every(({ from, to }) => samePlace(from, to))) return;
      const step = {
        grabbedId: draggableId,
        ids: [...draggableIds],
        effect,
        changes,
        sections: release.sections,
      };
      if (shared) share(history, step, shared);
      steps.set(drag, step);
      history.record(step);
    },
  });
  return {
    history,
    replay: (direction) =>
      manager.whenFree(() =>
        history[direction]((step) =>
          IS_FULL && step.shared ? step.shared.replay(direction) : replay(manager, step),
        ),
      ),
  };
};
