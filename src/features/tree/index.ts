import { placeReaders } from '../../board/board.js';
import type { Zone } from '../../board/zone.js';
import type { DraggedItems } from '../../drag/dragged-items.js';
import type { Point } from '../../geometry/rect.js';
import type { Feature } from '../feature.js';
import { auditTree } from './audit.js';
import { branchOf, withDescendants } from './branches.js';
import { FirstLevels } from './form-reset.js';
import { noteAnchors, replan } from './history.js';
import { Marks } from './marks.js';
import { isTree, Outline } from './outline.js';
import { describeInTree } from './speech.js';
import { TreeDrag } from './tree-drag.js';
import { mendLevels, writeLevels } from './write-levels.js';

function readPlace(zone: Zone, position: number) {
  if (!isTree(zone)) return undefined;
  const outline = Outline.of(zone);
  const level = outline.levels[position];
  return level ? { level, parentId: outline.parentIdAfter(position - 1, level) } : undefined;
}

/** Makes a zone with `tree` an outline: a flat list whose items have levels, and bring their descendants along. */
export const tree: Feature = (manager) => {
  const { board, hooks, announcer } = manager;
  const marks = new Marks(board);
  const firstLevels = new FirstLevels(board);
  const drags = new WeakMap<DraggedItems, TreeDrag>();
  let press: Point | undefined;
  let isAskingBranch = false;

  const hasTree = () => board.zones.some(isTree);

  if (!placeReaders.includes(readPlace)) placeReaders.push(readPlace);
  announcer.amendFacts = (...parameters) => hasTree() && describeInTree(manager, ...parameters);

  /** A drag has its say in levels from when it first meets a tree. */
  const treeDragOf = (dragged: DraggedItems, zone?: Zone) => {
    const drag = manager.current;
    if (drag?.dragged === dragged && !drags.has(dragged) && isTree(zone))
      drags.set(dragged, new TreeDrag(drag, press));
    return drags.get(dragged);
  };

  hooks.add({
    connect(scope) {
      let timer: number | undefined;
      scope.onEnd(() => clearTimeout(timer));
      scope.intercept('pointerdown', ({ clientX: x, clientY: y }) => (press = { x, y }));
      board.onChange(scope, () => {
        marks.update();
        clearTimeout(timer);
        // A framework that is halfway through rendering may skip a level.
        if (hasTree()) timer = setTimeout(() => board.zones.filter(isTree).forEach(auditTree));
      });
    },

    // A row cannot leave without its descendants, so one that is pinned or pending holds it back.
    isLocked(item) {
      if (isAskingBranch) return false;
      isAskingBranch = true;
      const isHeld = branchOf(board, item).some((each) => each !== item && hooks.call('isLocked', each));
      isAskingBranch = false;
      return isHeld;
    },

    withCompanions: (items) => (hasTree() ? withDescendants(board, items) : undefined),

    change({ dragged, phase }) {
      if (phase === 'held') treeDragOf(dragged, board.zones.find(isTree));
    },

    point(dragged, point, held) {
      const drag = drags.get(dragged);
      if (drag) drag.pointer = { point, held };
    },

    step: ({ dragged }, direction) => drags.get(dragged)?.step(direction),
    moveTarget: (dragged, zone, options) => treeDragOf(dragged, zone)?.moveTarget(zone, options),
    variantsOf: (dragged, target) => treeDragOf(dragged, target.zone)?.variantsOf(target),
    amendPlan: (dragged, target, changes) => treeDragOf(dragged, target.zone)?.amendPlan(target, changes),
    completeChanges: (changes, zones) => replan(board, changes, zones),
    beforeDrop: (_, { detail }) => noteAnchors(board, detail.changes),
    afterReset: (items) => firstLevels.restore(items),

    beforeArrange() {
      mendLevels(board);
      firstLevels.remember();
    },

    afterCommit(moves, elements) {
      writeLevels(board, moves, elements);
      // A rollback may take a parent from under rows that have been given to it since.
      mendLevels(board);
      marks.update();
    },
  });
};
