import { warn } from '../dom/warn.js';
import type { Point } from '../geometry/rect.js';

export interface MoveOptions {
  dropzoneId: string;
  /** Where the item stands afterwards. Without it, the item goes last. */
  index?: number;
  /** In a tree, its level afterwards, as far as its neighbours allow. Without it, the item keeps its own. */
  level?: number;
  /** In a tree, its parent afterwards, or `null` for none. Without an `index`, it becomes the last child. */
  parentId?: string | null;
  /** The context that has the zone, among those on the same `channel`. Without it, this one is tried first. */
  contextId?: string;
  /** In a free layout, the `position` that `dropped` reports, on the zone's grid if it has one. */
  position?: Point;
  /** The id of an item with `receives` to drop it onto. No other option is needed then. */
  onto?: string;
}

/** Warns that `move()` cannot do as it is asked, and gives its result. */
export function refuseMove(context: Element, id: string, advice: string): Promise<false> {
  warn(context, `cannot move "${id}": ${advice}`);
  return Promise.resolve(false);
}
