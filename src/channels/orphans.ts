import { nodeIn } from '../board/arrange.js';
import { copies, copyItem } from '../board/copy-item.js';
import { idOf } from '../board/item.js';
import { kindOf } from '../board/settings.js';
import { focusedElement, isWithin } from '../dom/tree.js';
import type { View } from '../dom/view.js';
import type { DragManager } from '../drag/manager.js';
import type { MovedItem } from './protocol.js';

/** On an element that has been replaced: what has taken its place. */
const heir: unique symbol = Symbol.for('dnd-elements:heir');

type Orphan = HTMLElement & { [heir]?: MovedItem };

/** A item as it now is. */
export const heirOf = (movedItem: MovedItem): MovedItem => (movedItem.node as Orphan)[heir] ?? movedItem;

/**
 * An element belongs to the window that made it, wherever it has been moved. Once that is gone, a component stops
 * updating, Chromium animates it no more, and it keeps the whole window in memory. So clones take their places.
 */
export function replaceOrphans(manager: DragManager, going: View): void {
  const { board, settling, tabStops } = manager;
  const { context } = board;
  if (context.controlled || context.ownerDocument === going.document) return;
  const orphans = board.items.filter((item) =>
    Object.prototype.isPrototypeOf.call(going.Element.prototype, item),
  );
  if (!orphans.length) return;
  if (orphans.some((item) => manager.current?.dragged.includes(item))) manager.current!.cancel();
  settling.finishAll();

  const outermost = orphans.filter((item) => !orphans.some((each) => each !== item && each.contains(item)));
  for (const item of outermost) {
    const movedItem = copyItem(board, item, idOf(item));
    // This document may have no kit of its own to upgrade a clone.
    if (kindOf(movedItem.item) !== kindOf(item)) continue;
    if (!copies.has(item)) copies.delete(movedItem.item);
    const node: Orphan = nodeIn(board, item);
    const hadFocus = isWithin(focusedElement(context), item);
    node[heir] = movedItem;
    node.replaceWith(movedItem.node);
    if (hadFocus) tabStops.focus(movedItem.item, { preventScroll: true });
  }
}
