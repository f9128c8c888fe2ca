import type { Target } from '../../board/zone.js';
import { isShown } from '../../dom/measure.js';
import type { Drag } from '../../drag/drag.js';
import { sortsIn } from '../../drag/item-aim.js';
import { nearestToward, seek, stepIn, type Direction } from '../../geometry/search.js';
import { targetOnto } from './receivers.js';

const isOpen = (target: Target | undefined): target is Target & { into: Target } =>
  !!target?.into && isShown(target.into.zone.element);

/** Passing an item that receives takes two steps: onto it, and then past it or into its open zone. */
function stepAlong(drag: Drag, target: Target, step: 1 | -1): Target | undefined {
  const { rules, dragged } = drag;
  const { zone, onto, swapWith } = target;
  const { items } = zone;
  const sorts = sortsIn(drag, zone);
  const position = onto ? items.indexOf(onto) : dragged.positionOf(target);
  if (step > 0 && isOpen(target)) return rules.onto(target.into.zone, 0);
  if (onto && sorts) return rules.swapWith(zone, onto) ?? rules.at(zone, position + Number(step > 0));

  const isStep = (item: HTMLElement) =>
    isShown(item) && !dragged.includes(item) && (sorts || !!targetOnto(drag, item));
  const start = step > 0 && !onto && !swapWith ? position : position + step;
  const next = targetOnto(drag, items[seek(items, start, step, isStep)]);
  // From its far side, an open item's zone comes first.
  return sorts && step < 0 && isOpen(next) ? undefined : next;
}

/** Where an arrow key leads, if that is onto an item or off one. */
export function stepOnto(drag: Drag, direction: Direction): Target | undefined {
  const { target, dragged, feedback } = drag;
  if (!target) return undefined;
  const { zone } = target;
  if (dragged.isFree && drag.rules.accepting.has(zone) && !sortsIn(drag, zone)) return undefined;
  const { flow } = zone;
  const step = stepIn(flow, direction);
  if (direction.axis === flow.axis) return stepAlong(drag, target, step);
  if (!flow.wraps) return step > 0 && isOpen(target) ? target.into : undefined;
  const { shownItems } = feedback.gaps.layoutOf(zone);
  return targetOnto(drag, nearestToward(drag.targetRect, direction, shownItems, ({ rect }) => rect)?.item);
}
