import type { ShownList } from '../geometry/list.js';
import { center, distanceTo, end, type Point, type Rect } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';

/** The ends of an item sort, and its middle is the item's own. */
export type Part = 'before' | 'middle' | 'after';

/** An end is at least this many pixels long, where the item has room for that. */
const SHORTEST_END = 8;

/** The part of a box, in flow space, that a point is level with. `inner` is the length of an open zone in it. */
export function partAt({ x, width }: Rect, point: Point, inner = 0): Part {
  const length = Math.max((width - inner) / 4, Math.min(width / 4, SHORTEST_END));
  if (point.x < x + length) return 'before';
  return point.x > x + width - length ? 'after' : 'middle';
}

/** An item that must not make way until the pointer has crossed it: its number among the boxes, and the pointer's part. */
export interface StillItem {
  at: number;
  part: Part;
}

const isLevelWith = (box: Rect, { x }: Point) => x >= box.x && x < end(box, 'x');

/** The position beside an item. Over its middle, a gap stays on the side where it is. */
function beside(
  { boxes, positions, gap }: ShownList,
  { at, part }: StillItem,
  point: Point,
  makesRoom: boolean,
) {
  const isBeforeMiddle = makesRoom ? gap && gap.at <= at : point.x < center(boxes[at]!).x;
  return positions[at]! + (part === 'before' || (part === 'middle' && isBeforeMiddle) ? 0 : 1);
}

function inOneLine(list: ShownList, items: StillItem[], point: Point, chosen: number, makesRoom: boolean) {
  const { boxes, positions, gap, source } = list;
  // An end that has opened the gap has left the pointer in it.
  const isInGap = makesRoom && gap && gap.position !== source?.position && isLevelWith(gap.rect, point);
  if (isInGap && items.some(({ at }) => at === gap.at || at === gap.at - 1)) return gap.position;
  for (const item of items) {
    const position = beside(list, item, point, makesRoom);
    if (isLevelWith(boxes[item.at]!, point)) return position;
    chosen = position > positions[item.at]! ? Math.max(chosen, position) : Math.min(chosen, position);
  }
  return chosen;
}

function inLines(list: ShownList, items: StillItem[], point: Point, chosen: number, makesRoom: boolean) {
  const gap = makesRoom ? list.gap : undefined;
  const box = lowest(list.boxes, (each) => distanceTo(each, point))!;
  const away = distanceTo(box, point);
  if (gap && distanceTo(gap.rect, point) < Math.min(away, box.height / 2)) return gap.position;
  const item = items.find(({ at }) => list.boxes[at] === box);
  if (!item) return chosen;
  const isInLine = point.y >= box.y && point.y < end(box, 'y');
  // Any other gap would shift the lines, and take the item away from a pointer that is on its way there.
  if (gap && (isInLine ? item.part === 'middle' : away < box.height / 2)) return gap.position;
  return isInLine ? beside(list, item, point, makesRoom) : chosen;
}

/**
 * Amends the position that has been `chosen`, so that the gap stays on the pointer's side of each of these items.
 * The point is in flow space. `makesRoom` is whether the list opens a gap at all.
 */
export const positionAmong: typeof inLines = (list, ...rest) =>
  (list.kind === 'single' ? inOneLine : inLines)(list, ...rest);
