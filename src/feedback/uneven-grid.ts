import { boxOf } from '../board/item.js';
import type { Contents } from '../board/markup.js';
import type { Zone } from '../board/zone.js';
import { contentBoxOf, pixels, scaleOf, styleOf } from '../dom/measure.js';
import { toFlowSpace, type Flow } from '../geometry/flow.js';
import { startCells, type GridArea, type Tracks } from '../geometry/grid.js';
import { inset, plus, type Rect } from '../geometry/rect.js';
import { gridLinesOf, type GapSpec } from './gap-spec.js';

/** A grid in which something spans tracks or names its line. No arithmetic on its boxes tells where they would go. */
export interface UnevenGrid {
  held: GridArea;
  /** By a child's number, the cell at which a gap in front of it starts. */
  starts: number[];
}

const known = new WeakMap<Contents, { spec: GapSpec; tracks: number; grid?: UnevenGrid }>();

const sizesIn = (template: string) =>
  template
    .replace(/\[.*?\]/g, '')
    .trim()
    .split(/\s+/)
    .map(pixels);

const fillsByColumn = (style: CSSStyleDeclaration) => style.gridAutoFlow.includes('column');

/** `count` is the number of tracks, if lines may be counted from the end. */
function readTracks(start = '', end = '', count = NaN): Tracks {
  const [from, to] = [start, end].map((line) => {
    const number = +line > 0 ? +line - 1 : count + 1 + +line;
    return +line && number >= 0 ? number : undefined;
  });
  if (from !== undefined && to !== undefined)
    return { start: Math.min(from, to), span: Math.abs(to - from) || 1 };
  const span = Number(/span (\d+)/.exec(`${start} ${end}`)?.[1] ?? 1);
  return { start: from ?? (to === undefined ? to : Math.max(0, to - span)), span };
}

/** How many of a zone's children come before an item put in at `position`. */
export function childNumberAt({ contents: { items, children } }: Zone, position: number): number {
  const next = items[position];
  if (next) return children.indexOf(next);
  return items.length ? children.lastIndexOf(items.at(-1)!) + 1 : children.length;
}

/** Nothing for a zone that is no such grid. */
export function readUnevenGrid(
  zone: Zone,
  container: HTMLElement,
  flow: Flow,
  spec: GapSpec,
): UnevenGrid | undefined {
  const style = styleOf(container);
  if (!flow.wraps || !spec.gridLines || !style.display.includes('grid')) return undefined;
  const { contents } = zone;
  const byColumn = fillsByColumn(style);
  const tracks = sizesIn(byColumn ? style.gridTemplateRows : style.gridTemplateColumns).length;
  const last = known.get(contents);
  if (last?.spec === spec && last.tracks === tracks) return last.grid;

  const areaOf = ([rowStart, columnStart, rowEnd, columnEnd]: string[]): GridArea =>
    byColumn
      ? { x: readTracks(rowStart, rowEnd, tracks), y: readTracks(columnStart, columnEnd) }
      : { x: readTracks(columnStart, columnEnd, tracks), y: readTracks(rowStart, rowEnd) };
  const areas: GridArea[] = [];
  const countsBefore = contents.children.map((child) => {
    const count = areas.length;
    const own = styleOf(boxOf(child, zone.element));
    const takesCells =
      !spec.lifted.has(child) && own.display !== 'none' && !/absolute|fixed/.test(own.position);
    if (takesCells) areas.push(areaOf(gridLinesOf(own)));
    return count;
  });
  const held = areaOf(spec.gridLines);
  const isUneven = [held, ...areas].some(
    ({ x, y }) => x.span * y.span > 1 || (x.start ?? y.start) !== undefined,
  );
  const cells = isUneven && startCells(areas, held, tracks, style.gridAutoFlow.includes('dense'));
  const grid = cells
    ? { held, starts: [...countsBefore, areas.length].map((count) => cells[count]!) }
    : undefined;
  known.set(contents, { spec, tracks, grid });
  return grid;
}

/** Returns a function from a first track and a span to their offset and length. Later tracks are like the last. */
function readAxis(template: string, gap: string, alignment: string, room: number, scale: number) {
  const sizes = sizesIn(template).map((size) => size * scale);
  const count = sizes.length;
  let spacing = pixels(gap) * scale;
  const free = Math.max(
    0,
    sizes.reduce((rest, size) => rest - size - spacing, room + spacing),
  );
  // The shares of the free space that go before the first track, and between each two.
  const shares: Record<string, number[]> = {
    center: [1 / 2, 0],
    end: [1, 0],
    between: [0, 1 / (count - 1 || 1)],
    around: [0.5 / count, 1 / count],
    evenly: [1 / (count + 1), 1 / (count + 1)],
  };
  const [before = 0, between = 0] = shares[/\w*$/.exec(alignment)![0]] ?? [];
  spacing += free * between;
  const starts = [free * before];
  const startOf = (track: number) => {
    while (starts.length <= track)
      starts.push(starts.at(-1)! + (sizes[starts.length - 1] ?? sizes.at(-1)!) + spacing);
    return starts[track]!;
  };
  return (first: number, span: number) =>
    [startOf(first), startOf(first + span) - startOf(first) - spacing] as const;
}

/** Measures the tracks, and returns a function from a child's number to the gap in front of it, in flow space. */
export function measureGaps({ held, starts }: UnevenGrid, container: HTMLElement, flow: Flow, spec: GapSpec) {
  const style = styleOf(container);
  const scale = scaleOf(container);
  const scrolled = { x: -container.scrollLeft * scale, y: -container.scrollTop * scale };
  const [top, right, bottom, left] = spec.margins;
  const margins = { Top: top, Right: right, Bottom: bottom, Left: left };
  const content = plus(contentBoxOf(container), scrolled);
  const room = toFlowSpace(flow, content);
  const inner = toFlowSpace(
    flow,
    inset(content, (side) => margins[side] * scale),
  );

  const columns = [style.gridTemplateColumns, style.columnGap, style.justifyContent] as const;
  const rows = [style.gridTemplateRows, style.rowGap, style.alignContent] as const;
  const [along, across] = fillsByColumn(style) ? [rows, columns] : [columns, rows];
  const tracks = sizesIn(along[0]).length;
  const [onX, onY] = [readAxis(...along, room.width, scale), readAxis(...across, room.height, scale)];
  const keepsHeight = !fillsByColumn(style) && style.alignItems.includes('start');
  return (number: number): Rect => {
    const cell = starts[number]!;
    const [x, width] = onX(cell % tracks, Math.min(held.x.span, tracks));
    const [y, height] = onY(Math.floor(cell / tracks), held.y.span);
    return {
      x: inner.x + x,
      y: inner.y + y,
      width: width + inner.width - room.width,
      height: keepsHeight ? spec.size.height : height + inner.height - room.height,
    };
  };
}
