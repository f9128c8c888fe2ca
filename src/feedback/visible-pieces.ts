import { boxOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { rectOf, styleOf } from '../dom/measure.js';
import { toFlowSpace, type Flow } from '../geometry/flow.js';
import { end, minus, type Rect } from '../geometry/rect.js';
import { firstReaching } from '../geometry/search.js';
import type { Motion } from './motion.js';

/** An item, or something among the items that makes way with them. */
export interface Piece {
  /** The element that slides. */
  box: HTMLElement;
  item?: HTMLElement;
  /** How many of the zone's items come before it. */
  position: number;
  /** Its number among all the zone's pieces. */
  number: number;
  /** Where layout puts it, on screen. */
  rect: Rect;
}

/** Measures the pieces of a zone that lie in a stretch of the screen. The first is found by bisection. */
export function visiblePieces(
  zone: Zone,
  flow: Flow,
  stretch: Rect,
  lifted: Set<HTMLElement>,
  motion: Motion,
) {
  const { items, pieces, positions } = zone.contents;
  const axis = flow.wraps ? 'y' : 'x';
  const bounds = toFlowSpace(flow, stretch);

  const measure = (number: number): Piece | undefined => {
    const element = pieces[number]!;
    const position = positions[number]!;
    const item = items[position] === element ? element : undefined;
    if (lifted.has(element)) return undefined;
    const box = item ? boxOf(item, zone.element) : element;
    const rect = rectOf(box);
    if (!rect.width && !rect.height) return undefined;
    if (!item && !/static|relative/.test(styleOf(box).position)) return undefined;
    return { box, item, position, number, rect: { ...rect, ...minus(rect, motion.offsetOf(box)) } };
  };

  const first = firstReaching(pieces.length, (number) => {
    const piece = measure(number);
    return piece && end(toFlowSpace(flow, piece.rect), axis) >= bounds[axis];
  });
  const visible: Piece[] = [];
  for (let number = first; number < pieces.length; number++) {
    const piece = measure(number);
    if (piece) visible.push(piece);
    if (piece && toFlowSpace(flow, piece.rect)[axis] > end(bounds, axis)) break;
  }
  return visible;
}
