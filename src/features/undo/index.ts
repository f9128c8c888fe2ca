import { idOf } from '../../board/item.js';
import { IS_FULL } from '../../dom/edition.js';
import { completeChanges } from '../../drag/complete-changes.js';
import type { Lifecycle } from '../../drag/lifecycle.js';
import { linkOf, type SharedStep } from '../../drag/link.js';
import type { DragManager } from '../../drag/manager.js';
import { samePlace, type Change } from '../../lists/changes.js';
import type { Feature } from '../feature.js';
import { History, type Step } from './history.js';

/** Leaves out the descendants that a collapsed branch no longer renders. They go wherever their parent does. */
function withoutCollapsed(step: Step, rendered: Map<string, HTMLElement>): Step {
  const ids = new Set(step.ids);
  const isGone = ({ id, from }: Change) => !rendered.has(id) && ids.has(from?.parentId ?? '');
  const gone = new Set(step.changes.filter(isGone).map(({ id }) => id));
  return {
    ...step,
    ids: step.ids.filter((id) => !gone.has(id)),
    changes: step.changes.filter(({ id }) => !gone.has(id)),
  };
}

/** Makes a step by a drag of its own, so that the rules and the events apply. */
function replay(manager: DragManager, step: Step): Promise<boolean> | undefined {
  const { board } = manager;
  const byId = new Map(board.items.map((item) => [idOf(item), item]));
  if (IS_FULL) step = withoutCollapsed(step, byId);
  const items = step.ids.flatMap((id) => byId.get(id) ?? []);
  const isWhole =
    items.length === step.ids.length && step.changes.every(({ id, from }) => !from || byId.has(id));
  if (!isWhole) return undefined;

  return manager.dragByScript(byId.get(step.grabbedId)!, items, step.effect === 'copy', (drag) => {
    const receiver = IS_FULL && byId.get(step.onto!);
    if (receiver && !manager.hooks.call('onto', receiver)) return drag.cancel('refused');
    const changes = step.changes.map((change) => ({ ...change, from: board.placeOf(byId.get(change.id)) }));
    if (IS_FULL) completeChanges(manager, changes);
    if (IS_FULL) drag.statedPosition = step.positions?.[1] && { ...step.positions[1] };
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

/** Keeps the drops that change an order or a free position, for `undo()` and `redo()`. */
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
      if (IS_FULL && effect === 'combine' && !changes.length) return;
      const shared = IS_FULL && linkOf(drag)?.sharedStep;
      const isFree = IS_FULL && drag.startPosition;
      if (!shared && !isFree && changes.every(({ from, to }) => samePlace(from, to))) return;
      const step: Step = {
        grabbedId: draggableId,
        ids: [...draggableIds],
        // The way back from a drop onto an item is that of the move or the copy which it made.
        effect: IS_FULL && effect === 'combine' ? drag.dragged.effectAt(drag.target?.into) : effect,
        changes,
        sections: release.sections,
      };
      if (IS_FULL) step.onto = release.detail.onto;
      if (shared) share(history, step, shared);
      if (IS_FULL && (isFree || drag.target?.zone.is('unordered'))) {
        const { position } = release.detail;
        step.positions = [drag.startPosition, position ? { ...position } : undefined];
      }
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
