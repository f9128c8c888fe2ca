import { idOf } from '../../board/item.js';
import { flag, kindOf, setting } from '../../board/settings.js';
import { StateGroup } from '../../board/state-group.js';
import { adoptStyles } from '../../dom/view.js';
import { holdStill, itemAt } from '../../drag/item-aim.js';
import type { Lifecycle } from '../../drag/lifecycle.js';
import { dropOnto, ontoIn, type DragManager } from '../../drag/manager.js';
import { refuseMove } from '../../drag/move-options.js';
import type { Feature } from '../feature.js';
import { askReceiver, sideTargets, targetOnto } from './receivers.js';
import { stepOnto } from './steps.js';
import { plainStyles } from './styles.js';

function moveOnto(manager: DragManager, id: string, onto: string): Promise<boolean> {
  const { board } = manager;
  const refuse = (advice: string) => refuseMove(board.context, id, advice);
  const [item, receiver] = [board.itemById(id), board.itemById(onto)];
  if (!item) return refuse('no item has that draggable-id.');
  if (!receiver) return refuse(`no item has draggable-id="${onto}".`);
  if (!flag(receiver, 'receives')) return refuse(`"${onto}" takes no drops. Give it receives.`);
  return manager.dragByScript(item, [item], undefined, (drag) => dropOnto(drag, onto));
}

/** Items with `receives` take drops: into the zone that they hold, or for the app to deal with. */
export const receives: Feature = (manager) => {
  const { board, hooks } = manager;
  const over = new StateGroup(board, 'over');
  /** Drops that moved nothing and wait on the app. They have no `changes` by which their items would be locked. */
  const waiting = new Set<Lifecycle>();

  hooks.add({
    choose(pose, choice) {
      const drag = manager.current;
      if (!drag) return;
      const [top] = pose.under;
      const hit = itemAt(drag, pose, 'receives');
      // A `collision` may have chosen another zone than the one under the pointer.
      const isOverruled =
        top && drag.rules.accepting.has(top) && typeof board.context.collision === 'function';
      const counts = hit?.part === 'middle' && !(isOverruled && choice.target?.zone !== top);
      const target = counts && targetOnto(drag, hit.item);
      if (target) choice.target = target;
      else holdStill(drag, pose, choice, (item) => !!targetOnto(drag, item));
    },
    step: (_, direction) => manager.current && stepOnto(manager.current, direction),
    onto: (item) => manager.current && askReceiver(manager.current, item),
    sideTargets: () => manager.current && sideTargets(manager.current),

    moveByScript(id, options) {
      const onto = ontoIn(options);
      if (onto === undefined) return undefined;
      // Either item may be another context's, and then the move is the channel's to make.
      const isAcross =
        setting(board.context, 'channel') && ![String(id), onto].every((each) => board.itemById(each));
      return isAcross ? undefined : moveOnto(manager, String(id), onto);
    },

    isLocked: (item) => [...waiting].some(({ dragged }) => dragged.ids.includes(idOf(item))),

    change(drag) {
      const { phase, target, release } = drag;
      if (target?.onto && !kindOf(target.onto)) adoptStyles(target.onto, [plainStyles]);
      if (phase === 'held') over.set(target?.onto ? [target.onto] : []);
      else if (!manager.current) over.clear();
      if (phase === 'pending' && !release!.detail.changes.length) waiting.add(drag);
      else waiting.delete(drag);
    },
  });
};
