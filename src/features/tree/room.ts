import type { Target } from '../../board/zone.js';
import { isShown } from '../../dom/measure.js';
import type { DraggedItems } from '../../drag/dragged-items.js';
import { seek } from '../../geometry/search.js';
import { Outline } from './outline.js';

/** A place in a tree, and what its neighbours allow there. */
export interface Room {
  index: number;
  /** The position of the row before it, of those that stay. -1 if none is rendered. */
  previous: number;
  /** Any shallower, and the item would take the next row from its parent. */
  shallowest: number;
  deepest: number;
}

/** The dragged items that leave a zone. The originals of copies stay. */
function leaving({ all, copies, grabbed }: DraggedItems, { zone }: Target): Set<HTMLElement> {
  return new Set(copies && zone !== grabbed.zone ? [] : all.map(({ item }) => item));
}

/** With `bySight`, a collapsed branch counts as one row: no place lies inside it, and nothing nests deep within it. */
export function roomAt(dragged: DraggedItems, target: Target, bySight: boolean): Room {
  const { zone } = target;
  const outline = Outline.of(zone);
  const { items, levels, parents, seen } = outline;
  const away = leaving(dragged, target);
  const stays = (item: HTMLElement) => !away.has(item);
  const position = dragged.positionOf(target);
  let { index } = target;
  let previous = seek(items, position - 1, -1, stays);
  let next = seek(items, position, 1, stays);

  let shown = previous;
  while (bySight && shown >= 0 && !isShown(items[shown]!)) shown = parents[shown]!;
  const isOwnPlace = zone === dragged.grabbed.zone && index === dragged.grabbed.from?.index;
  while (bySight && !isOwnPlace && levels[next]! > levels[shown]! && !isShown(items[next]!)) {
    const end = outline.endOf(next);
    index = dragged.targetAt(zone, end).index;
    previous = seek(items, end - 1, -1, stays);
    next = seek(items, end, 1, stays);
  }

  const shallowest = levels[next] ?? 1;
  if (!seen || (previous >= 0 && next >= 0)) {
    return { index, previous, shallowest, deepest: Math.max(shallowest, (levels[shown] ?? 0) + 1) };
  }
  // At either end of what a virtual list renders, or beyond, a neighbour is known only if it has been seen.
  const [first, end] = [zone.indexAt(0), zone.indexAt(items.length)];
  if (!bySight && (index < first || index > end))
    return { index, previous: -1, shallowest: 1, deepest: index ? Infinity : 1 };
  const above = previous >= 0 ? levels[shown] : away.has(items[0]!) ? undefined : seen.at(first - 1)?.level;
  const own = isOwnPlace ? dragged.grabbed.from!.level! : 1;
  const below = next >= 0 ? shallowest : (seen.at(end)?.level ?? 1);
  return { index, previous, shallowest: below, deepest: Math.max(below, own, (above ?? 0) + 1) };
}
