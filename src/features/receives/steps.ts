import type { Target } from '../../board/zone.js';
import { isShown } from '../../dom/measure.js';
import type { Drag } from '../../drag/drag.js';
import { itemsWith, sortsIn } from '../../drag/item-aim.js';
import { placeAt } from '../../drag/places.js';
import { nearestToward, stepIn, type Direction } from '../../geometry/search.js';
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

  const beyond = (passed: number) => passed + Number(step > 0);
  const isPlace = (passed: number) => sorts && (zone.is('swap') || !!placeAt(drag, zone, beyond(passed)));
  if (onto && isPlace(position)) return rules.swapWith(zone, onto) ?? rules.at(zone, beyond(position));

  // Keys skip the places that are ruled out, but not the items between them.
  const start = step > 0 && !onto && !swapWith ? position : position + step;
  for (let passed = start; items[passed]; passed += step) {
    const item = items[passed]!;
    if (!isShown(item) || dragged.includes(item)) continue;
    const next = targetOnto(drag, item);
    // From its far side, an open item's zone comes first.
    if (next) return sorts && step < 0 && isOpen(next) ? undefined : next;
    if (isPlace(passed)) return onto && rules.at(zone, beyond(passed));
  }
  return undefined;
}

/** Where an arrow key leads, if that is onto an item or off one. */
export function stepOnto(drag: Drag, direction: Direction): Target | undefined {
  const { target, dragged, feedback } = drag;
  if (!target || !(target.onto || itemsWith('receives', target.zone.items).length)) return undefined;
  const { zone } = target;
  if (dragged.isFree && drag.rules.accepting.has(zone) && !sortsIn(drag, zone)) return undefined;
  const { flow } = zone;
  const step = stepIn(flow, direction);
  if (direction.axis === flow.axis) return stepAlong(drag, target, step);
  if (!flow.wraps) return step > 0 && isOpen(target) ? target.into : undefined;
  const { shownItems } = feedback.gaps.layoutOf(zone);
  return targetOnto(drag, nearestToward(drag.targetRect, direction, shownItems, ({ rect }) => rect)?.item);
}
