import type { Board } from '../../board/board.js';
import { labelOf } from '../../board/item.js';
import type { MessageFacts } from '../../board/messages.js';
import type { Target } from '../../board/zone.js';
import type { DragManager } from '../../drag/manager.js';
import type { Where } from '../../feedback/announcer.js';
import { isTree, Outline } from './outline.js';

/** Those of the items whose parents are not among them. */
function rootsAmong(board: Board, items: HTMLElement[]): HTMLElement[] {
  const all = new Set(items);
  return items.filter((item) => {
    const zone = board.zoneOf(item);
    const outline = isTree(zone) && Outline.of(zone);
    return !outline || !all.has(outline.items[outline.parents[outline.positionOf(item)]!]!);
  });
}

/** Names a branch after its root, and adds the level and the parent to a place in a tree. */
export function describeInTree(
  { board, announcer, current }: DragManager,
  facts: Partial<MessageFacts>,
  items: HTMLElement[],
  where: Where,
): void {
  const roots = items.length > 1 ? rootsAmong(board, items) : items;
  if (roots.length < items.length) {
    const count = roots.length;
    const item = count > 1 ? announcer.text('several', { count }) : labelOf(roots[0]!);
    Object.assign(facts, { count, item: announcer.text('branch', { item, count }) });
  }

  const { zone, index } = where;
  if (!isTree(zone)) return;
  const collapsed = zone.isIndexed ? 0 : items.filter(({ hidden }) => hidden).length;
  if (collapsed && facts.place !== facts.zone) {
    facts.total! -= collapsed;
    facts.place = announcer.text('place', facts);
  }
  // A target says where the items would go. Any other place is where they are.
  const place =
    where.level && current
      ? current.dragged.plan(where as Target)[0]?.to
      : board.placeOf(zone.items[zone.positionAt(index)]);
  if (!place?.level) return;
  const parent = place.parentId ? board.itemById(place.parentId, zone) : undefined;
  Object.assign(facts, { level: place.level, parent: parent && labelOf(parent) });
  facts.place = announcer.text(parent ? 'placeInBranch' : 'placeInTree', facts);
}
