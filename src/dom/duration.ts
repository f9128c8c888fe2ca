import { millisecondsIn } from './attributes.js';
import { IS_FULL } from './edition.js';
import { styleOf } from './measure.js';
import { warn } from './warn.js';

const DEFAULT_DURATION = 200;

/** An element's `--dnd-duration`, in milliseconds. */
export function durationOf(element: Element): number {
  const stated = styleOf(element).getPropertyValue('--dnd-duration');
  const amount = millisecondsIn(stated) ?? DEFAULT_DURATION;
  // With no unit, 0.2 can only be seconds, and 200 only milliseconds.
  if (amount >= 0) return amount < 10 && !/s/i.test(stated) ? amount * 1000 : amount;
  if (IS_FULL) warn(element, `has --dnd-duration: ${stated}. Use a time, such as 200ms.`);
  return DEFAULT_DURATION;
}
