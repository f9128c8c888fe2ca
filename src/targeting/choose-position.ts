// eslint-disable-next-line no-restricted-imports -- A constant of the build, with no DOM.
import { IS_FULL } from '../dom/edition.js';
import { toFlowSpace, type Flow } from '../geometry/flow.js';
import { linesOf, type Gap, type ListKind, type ShownList } from '../geometry/list.js';
import {
  center,
  contains,
  distance,
  distanceTo,
  end,
  rectAt,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';

/** The share of a cell that the pointer must cross to take it. Under a half, so that its centre takes it. */
const CELL_ENTRY = 0.3;

/** In the item's own list: the position whose gap lies nearest to the held item. The first of equals wins. */
export function positionNearItem(flow: Flow, gaps: Gap[], held: Rect): number | undefined {
  const middle = center(toFlowSpace(flow, held));
  const distanceOf = ({ rect }: Gap) =>
    flow.wraps ? distance(center(rect), middle) : Math.abs(center(rect).x - middle.x);
  return lowest(gaps, distanceOf)?.position;
}

/** In any other list: the position on the pointer's side of the item under it. */
export function positionAtPointer(list: ShownList, pointer: Point): number {
  const { flow, kind, boxes, positions, gap, source } = list;
  const point = toFlowSpace(flow, rectAt(pointer));
  if (gap && contains(gap.rect, point)) return gap.position;
  const passed = countPassed(kind, boxes, point, gap?.at);
  return passed === source?.at ? source.position : positions[passed]!;
}

/**
 * How many of the boxes a point lies beyond. They are as people see them, with any gap open, so a box that the
 * pointer passes moves away from it, and a still pointer gives a still answer.
 */
function countPassed(kind: ListKind, boxes: Rect[], point: Point, gapAt = Infinity): number {
  if (kind === 'single') return boxes.findLastIndex((box) => center(box).x < point.x) + 1;
  if (boxes.every((box) => end(box, 'y') < point.y)) return boxes.length;
  if (IS_FULL && kind === 'areas') {
    const nearest = lowest(boxes, (box) => distanceTo(box, point))!;
    return boxes.indexOf(nearest) + Number(center(nearest).x < point.x);
  }

  const distanceAcross = (box: Rect) => Math.max(box.y - point.y, point.y - end(box, 'y'), 0);
  const line = lowest(linesOf(boxes), (each) => Math.min(...each.boxes.map(distanceAcross)))!;
  const threshold = (number: number) => {
    if (kind === 'lines') return 0.5;
    return number < gapAt ? 1 - CELL_ENTRY : CELL_ENTRY;
  };
  const passed = line.boxes.filter((box, step) => box.x + box.width * threshold(line.first + step) < point.x);
  // A gap that comes from an earlier line would otherwise stay at the end of the line above.
  const takesFirstCell = kind === 'cells' && gapAt < line.first;
  return line.first + Math.max(passed.length, takesFirstCell ? 1 : 0);
}
