import { flag } from '../../board/settings.js';
import { isShown } from '../../dom/measure.js';
import type { Drag } from '../../drag/drag.js';
import { holdStill } from '../../drag/item-aim.js';
import type { Lifecycle } from '../../drag/lifecycle.js';
import { seek, stepIn } from '../../geometry/search.js';
import type { Feature } from '../feature.js';
import { Springs } from './springs.js';

/** Items with `spring` open when a drag is held over them, and close again if they take no drop. */
export const spring: Feature = (manager) => {
  const all = new WeakMap<Lifecycle, Springs>();
  const springsOf = (drag: Drag) => all.get(drag) ?? all.set(drag, new Springs(drag)).get(drag)!;

  manager.hooks.add({
    choose(pose, choice) {
      const drag = manager.current;
      if (!drag) return;
      springsOf(drag).follow(pose, choice);
      if (pose.held) holdStill(drag, pose, choice, (item) => flag(item, 'spring'));
    },

    // The arrow that leads into an item opens it at once: the one that the drag is on, or else the one before the gap.
    step({ target, dragged }, direction) {
      const drag = manager.current;
      if (!drag || !target || dragged.isFree) return undefined;
      const { flow, items } = target.zone;
      if (flow.wraps || direction.axis === flow.axis || stepIn(flow, direction) < 0) return undefined;
      const isStep = (item: HTMLElement) => isShown(item) && !dragged.includes(item);
      const item = target.onto ?? items[seek(items, dragged.positionOf(target) - 1, -1, isStep)];
      if (!item || !springsOf(drag).canOpen(item)) return undefined;
      springsOf(drag).open(item);
      return springsOf(drag).canOpen(item) ? undefined : drag.target;
    },

    change(drag) {
      const { current } = manager;
      if (drag.phase === 'settling') all.get(drag)?.settle();
      else if (drag === current && /keyboard|click/.test(drag.input) && drag.feedback)
        springsOf(current).follow();
    },
  });
};
