import { center, end, type Point, type Rect, type Size } from './rect.js';
import { lowest } from './search.js';

/** The visible stretch of a zone, in flow space, as it lies with no gap open. */
export interface Track {
  /** `cells` wrap onto fixed places, as in a grid. `lines` wrap wherever the next box does not fit. */
  kind: 'single' | 'cells' | 'lines';
  boxes: Rect[];
  /** The content box that holds them. */
  room: Rect;
  spacing: Point;
  /** Where the browser would put one more box, if that is known. */
  spare?: Rect;
}

export interface Opening {
  gap: Rect;
  /** Where each of the track's boxes then lies. */
  boxes: Rect[];
}

/** The share of a cell that the pointer must cross to take it. Under a half, so that its centre takes it. */
const CELL_ENTRY = 0.3;

const startsLine = (box: Rect, previous: Rect) => box.x < center(previous).x;

/** The space between neighbours along and across lines: the least seen, as headings and holes only add to it. */
export function spacingOf(boxes: Rect[], fallback: Point): Point {
  const seen = { x: Infinity, y: Infinity };
  boxes.reduce((previous, box) => {
    const axis = startsLine(box, previous) ? 'y' : 'x';
    if (box !== previous) seen[axis] = Math.min(seen[axis], box[axis] - end(previous, axis));
    return box;
  }, boxes[0]!);
  return { x: isFinite(seen.x) ? seen.x : fallback.x, y: isFinite(seen.y) ? seen.y : fallback.y };
}

/** Where a box of `size` goes after `previous`. */
function following(
  { kind, room, spacing }: Track,
  previous: Rect | undefined,
  { width, height }: Size,
): Rect {
  if (!previous) return { x: room.x, y: room.y, width, height };
  const x = end(previous, 'x') + spacing.x;
  return kind === 'single' || x + width <= end(room, 'x') + 0.5
    ? { x, y: previous.y, width, height }
    : { x: room.x, y: end(previous, 'y') + spacing.y, width, height };
}

/** Opens a gap of `size` in front of box number `at`. */
export function open(track: Track, at: number, size: Size): Opening {
  const { kind, boxes, spacing, spare } = track;
  const last = boxes.at(-1);
  const moved = boxes.slice(0, at);
  const later = boxes.slice(at);

  if (kind === 'single') {
    const { x, y } = boxes[at] ?? (!last && spare ? spare : following(track, last, size));
    moved.push(...later.map((box) => ({ ...box, x: box.x + size.width + spacing.x })));
    return { gap: { x, y, width: size.width, height: size.height }, boxes: moved };
  }
  if (kind === 'cells') {
    const cells = [...later, spare ?? following(track, last, last ?? size)];
    moved.push(...later.map((box, step) => ({ ...box, x: cells[step + 1]!.x, y: cells[step + 1]!.y })));
    return { gap: cells[0]!, boxes: moved };
  }
  const gap = following(track, boxes[at - 1] ?? (boxes[0] && { ...boxes[0], width: -spacing.x }), size);
  for (const box of later) moved.push(following(track, moved.length > at ? moved.at(-1) : gap, box));
  return { gap, boxes: moved };
}

/**
 * How many of the boxes a point lies beyond. `boxes` are as people see them, with any gap open, so a box that the
 * pointer passes moves away from it, and a still pointer gives a still answer.
 */
export function countPassed(kind: Track['kind'], boxes: Rect[], point: Point, gapAt = Infinity): number {
  if (kind === 'single') return boxes.findLastIndex((box) => center(box).x < point.x) + 1;

  const lines: { first: number; boxes: Rect[] }[] = [];
  boxes.forEach((box, number) => {
    const previous = boxes[number - 1];
    if (!previous || startsLine(box, previous) || box.y >= end(previous, 'y')) {
      lines.push({ first: number, boxes: [] });
    }
    lines.at(-1)!.boxes.push(box);
  });
  const distanceAcross = (box: Rect) => Math.max(box.y - point.y, point.y - end(box, 'y'), 0);
  const line = lowest(lines, (each) => Math.min(...each.boxes.map(distanceAcross)));
  if (!line || boxes.every((box) => end(box, 'y') < point.y)) return boxes.length;

  const threshold = (number: number) => {
    if (kind === 'lines') return 0.5;
    return number < gapAt ? 1 - CELL_ENTRY : CELL_ENTRY;
  };
  const passed = line.boxes.filter((box, step) => box.x + box.width * threshold(line.first + step) < point.x);
  // A gap that comes from an earlier line would otherwise stay at the end of the line above.
  const takesFirstCell = kind === 'cells' && gapAt < line.first;
  return line.first + Math.max(passed.length, takesFirstCell ? 1 : 0);
}
