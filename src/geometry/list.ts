import type { Flow } from './flow.js';
import { center, distance, end, type Point, type Rect, type Size } from './rect.js';

/**
 * `cells` wrap onto fixed places, as in a grid. `lines` wrap wherever the next box does not fit. `areas` span the
 * tracks of a grid, and the browser lays out their gap.
 */
export type ListKind = 'single' | 'cells' | 'lines' | 'areas';

/** The visible stretch of a zone, in flow space, as it lies with no gap open. */
export interface List {
  kind: ListKind;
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

/** A place for the held item: its position among the zone's items, and the number of the box that it goes in front of. */
export interface Gap {
  position: number;
  at: number;
  rect: Rect;
}

/** A list as people see it, with any gap open. */
export interface ShownList {
  flow: Flow;
  kind: ListKind;
  boxes: Rect[];
  /** The position of an item that is put in front of each box, and then of one put after the last. */
  positions: number[];
  gap?: Gap;
  /** The place that the held item has left. */
  source?: Omit<Gap, 'rect'>;
}

const startsLine = (box: Rect, previous: Rect) => box.x < center(previous).x;

/** The boxes of each line, and the number of its first. */
export function linesOf(boxes: Rect[]): { first: number; boxes: Rect[] }[] {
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

/** Where a gap of `size` in front of box number `at` starts, and how large it is before its row stretches it. */
function gapAt(list: List, at: number, size: Size): Rect {
  const { kind, boxes, spacing, spare } = list;
  const last = boxes.at(-1);
  if (kind === 'single') {
    const { x, y } = boxes[at] ?? (!last && spare ? spare : following(list, boxes, size));
    return { x, y, width: size.width, height: size.height };
  }
  if (kind === 'cells') {
    const cell = boxes[at] ?? spare ?? following(list, boxes, last ?? size);
    // An item that is as wide as the cell will be as tall there as it is now.
    return Math.abs(cell.width - size.width) < 1
      ? { ...cell, height: Math.max(cell.height, size.height) }
      : cell;
  }
  return following(
    list,
    boxes[0] && !at ? [{ ...boxes[0], width: -spacing.x, height: 0 }] : boxes.slice(0, at),
    size,
  );
}

/** Opens a gap of `size` in front of box number `at`. */
export function open(list: List, at: number, size: Size): Opening {
  const { kind, boxes, spacing, spare } = list;
  const [earlier, later] = [boxes.slice(0, at), boxes.slice(at)];
  const gap = gapAt(list, at, size);
  let placed = [...earlier, gap];
  if (kind === 'single') placed.push(...later.map((box) => ({ ...box, x: box.x + size.width + spacing.x })));
  else if (kind === 'lines') for (const box of later) placed.push(following(list, placed, box));
  else
    placed = fillCells(
      [...boxes, spare ?? following(list, boxes, boxes.at(-1) ?? size)],
      [...placed, ...later],
      spacing,
    );
  return { gap: placed[at]!, boxes: placed.toSpliced(at, 1) };
}

/** Where each of `boxes` lies once they have changed places. `order` has the number of the box for each place. */
export function refill(list: List, boxes: Rect[], order: number[]): Rect[] {
  const first = order.findIndex((number, place) => number !== place);
  if (first < 0) return [...boxes];
  const placed = boxes.slice(0, first);
  let pushed = 0;
  for (let place = first; place < order.length; place++) {
    const [box, { x, y, width }] = [boxes[order[place]!]!, boxes[place]!];
    if (list.kind === 'single') placed.push({ ...box, x: x + pushed });
    else placed.push(list.kind === 'lines' && place ? following(list, placed, box) : { ...box, x, y });
    pushed += box.width - width;
  }
  return boxes.map((_, number) => placed[order.indexOf(number)]!);
}

/**
 * Where an item of `size` is held to take each of these places, which is where its gap lies. Places at the end of a
 * line that is too full share a gap at the start of the next, so those are taken on the box that they push on.
 */
export function gapsAt(list: List, places: Omit<Gap, 'rect'>[], size: Size): Gap[] {
  return places.map((place) => {
    const rect = gapAt(list, place.at, size);
    const pushed = list.kind === 'lines' && list.boxes[place.at];
    const isShared = pushed && distance(rect, gapAt(list, place.at + 1, size)) < 1;
    return { ...place, rect: isShared ? pushed : rect };
  });
}
