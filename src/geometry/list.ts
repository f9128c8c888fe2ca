import { center, end, type Point, type Rect, type Size } from './rect.js';
import { lowest } from './search.js';

/** The visible stretch of a zone, in flow space, as it lies with no gap open. */
export interface List {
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
  /** Where each of the list's boxes then lies. */
  boxes: Rect[];
}

/** The share of a cell that the pointer must cross to take it. Under a half, so that its centre takes it. */
const CELL_ENTRY = 0.3;

const startsLine = (box: Rect, previous: Rect) => box.x < center(previous).x;

/** The boxes of each line, and the number of its first. */
function linesOf(boxes: Rect[]): { first: number; boxes: Rect[] }[] {
  const lines: { first: number; boxes: Rect[] }[] = [];
  boxes.forEach((box, number) => {
    const previous = boxes[number - 1];
    if (!previous || startsLine(box, previous) || box.y >= end(previous, 'y')) {
      lines.push({ first: number, boxes: [] });
    }
    lines.at(-1)!.boxes.push(box);
  });
  return lines;
}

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

/** Where a box of `size` goes after those that are `placed`. */
function following({ kind, room, spacing }: List, placed: Rect[], { width, height }: Size): Rect {
  const previous = placed.at(-1);
  if (!previous) return { x: room.x, y: room.y, width, height };
  const x = end(previous, 'x') + spacing.x;
  if (kind === 'single' || x + width <= end(room, 'x') + 0.5) return { x, y: previous.y, width, height };
  const lineEnd = Math.max(...placed.map((box) => end(box, 'y')));
  return { x: room.x, y: lineEnd + spacing.y, width, height };
}

/** Moves each of `boxes` to the cell with its number. A row that gets a box too tall for it pushes the later rows on. */
function fillCells(cells: Rect[], boxes: Size[], spacing: Point): Rect[] {
  let pushed = 0;
  return linesOf(cells).flatMap((line, number, lines) => {
    const top = Math.min(...line.boxes.map(({ y }) => y));
    const next = lines[number + 1]?.boxes[0];
    const filled = line.boxes.map(({ x, y }, step) => ({ ...boxes[line.first + step]!, x, y: y + pushed }));
    const tallest = (some: Size[]) => Math.max(...some.map(({ height }) => height));
    const height = Math.max(tallest(line.boxes), next ? next.y - spacing.y - top : 0);
    pushed += Math.max(0, tallest(filled) - height);
    return filled;
  });
}

/** Opens a gap of `size` in front of box number `at`. */
export function open(list: List, at: number, size: Size): Opening {
  const { kind, boxes, spacing, spare } = list;
  const last = boxes.at(-1);
  const earlier = boxes.slice(0, at);
  const later = boxes.slice(at);

  if (kind === 'single') {
    const { x, y } = boxes[at] ?? (!last && spare ? spare : following(list, boxes, size));
    const moved = later.map((box) => ({ ...box, x: box.x + size.width + spacing.x }));
    return { gap: { x, y, width: size.width, height: size.height }, boxes: [...earlier, ...moved] };
  }
  let placed: Rect[];
  if (kind === 'cells') {
    const cells = [...boxes, spare ?? following(list, boxes, last ?? size)];
    const cell = cells[at]!;
    // An item that is as wide as the cell will be as tall there as it is now.
    const height = Math.abs(cell.width - size.width) < 1 ? Math.max(cell.height, size.height) : cell.height;
    placed = fillCells(cells, [...earlier, { ...cell, height }, ...later], spacing);
  } else {
    const start = boxes[0] && !at ? [{ ...boxes[0], width: -spacing.x, height: 0 }] : earlier;
    placed = [...earlier, following(list, start, size)];
    for (const box of later) placed.push(following(list, placed, box));
  }
  return { gap: placed[at]!, boxes: placed.toSpliced(at, 1) };
}

/**
 * How many of the boxes a point lies beyond. `boxes` are as people see them, with any gap open, so a box that the
 * pointer passes moves away from it, and a still pointer gives a still answer.
 */
export function countPassed(kind: List['kind'], boxes: Rect[], point: Point, gapAt = Infinity): number {
  if (kind === 'single') return boxes.findLastIndex((box) => center(box).x < point.x) + 1;

  const distanceAcross = (box: Rect) => Math.max(box.y - point.y, point.y - end(box, 'y'), 0);
  const line = lowest(linesOf(boxes), (each) => Math.min(...each.boxes.map(distanceAcross)));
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
