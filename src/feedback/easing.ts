import { styleOf } from '../dom/measure.js';
import { warn } from '../dom/warn.js';

/** Whether an animation can take it, and then arrives. `linear(0, 0.5)` would stop halfway. */
function isUsable(easing: string): boolean {
  try {
    const animation = new Animation(new KeyframeEffect(null, null, { duration: 1, fill: 'both', easing }));
    animation.currentTime = 1;
    return Math.abs(animation.effect!.getComputedTiming().progress! - 1) < 1e-6;
  } catch {
    return false;
  }
}

/** An element's `--dnd-easing`. `context` is warned of one that is of no use. */
export function easingFor(element: Element, context: Element): string | undefined {
  const stated = styleOf(element).getPropertyValue('--dnd-easing').trim();
  if (!stated) return undefined;
  if (isUsable(stated)) return stated;
  warn(context, `has --dnd-easing: ${stated}. Use one easing function that ends at 1, such as ease-out.`);
  return undefined;
}
