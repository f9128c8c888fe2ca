import { statedIndexOf } from '../board/item.js';
import { emptySpotIn } from '../board/spot.js';
import type { Zone } from '../board/zone.js';
import {
  contentBoxOf,
  pixels,
  rectOf,
  scaleOf,
  scrollOriginOf,
  styleOf,
  windowOnto,
} from '../dom/measure.js';
import { fromFlowSpace, toFlowSpace, type Flow } from '../geometry/flow.js';
import { contains, end, minus, ORIGIN, otherAxis, type Point, type Rect } from '../geometry/rect.js';
import { countPassed, open, spacingOf, type Track } from '../geometry/track.js';
import { sizeIn, type Load } from './load.js';
import type { Motion } from './motion.js';
import { visiblePieces, type Piece } from './visible-pieces.js';

const LINE_THICKNESS = 2;

/** The space that CSS puts between two items like the load, in flow space. */
function styledSpacing(container: HTMLElement, flow: Flow, { margins }: Load, scale: number): Point {
  const { display, columnGap, rowGap, borderCollapse, borderSpacing } = styleOf(container);
  const [top, right, bottom, left] = margins;
  const spacing = { x: left + right, y: Math.max(top, bottom) };
  if (/flex|grid/.test(display)) {
    spacing.x += pixels(columnGap);
    spacing.y = top + bottom + pixels(rowGap);
  } else if (display.startsWith('table') && borderCollapse === 'separate') {
    spacing.x = spacing.y = pixels(borderSpacing.split(' ').at(-1)!);
  }
  return { x: spacing[flow.axis] * scale, y: spacing[otherAxis(flow.axis)] * scale };
}

/** One measurement of the visible part of a zone, and where a gap in it puts everything. */
export class Layout {
  readonly zone: Zone;
  readonly flow: Flow;
  readonly frame: Rect;
  readonly scale: number;
  /** A point that scrolls with the pieces. */
  readonly origin: Point;
  readonly pieces: Piece[];
  /** The part of the screen in which pieces can be seen. */
  readonly window: Rect;
  /** The `scrollOriginOf` the zone's own element, which need not be the pieces' container. */
  readonly zoneOrigin: Point;
  readonly #load: Load;
  readonly #track: Track;
  readonly #size: Rect;
  /** The grabbed item's position, and how many visible pieces come before its place. */
  readonly #home?: { position: number; at: number };
  #shown: Rect[];
  #shownItems?: { item: HTMLElement; rect: Rect }[];
  #gap?: { position: number; at: number; rect: Rect };

  constructor(zone: Zone, load: Load, motion: Motion) {
    const { container, view } = zone;
    const flow = zone.flowIn(container);
    this.zone = zone;
    this.flow = flow;
    this.frame = rectOf(zone.element);
    this.scale = scaleOf(container);
    this.origin = scrollOriginOf(container);
    this.zoneOrigin = container === zone.element ? this.origin : scrollOriginOf(zone.element);
    this.window = windowOnto(container);
    this.#load = load;
    this.#size = toFlowSpace(flow, { ...ORIGIN, ...sizeIn(zone, flow, load) });

    this.pieces = visiblePieces(zone, flow, this.window, load, motion);
    const boxes = this.pieces.map(({ rect }) => toFlowSpace(flow, rect));
    const itemBoxes = boxes.filter((_, number) => this.pieces[number]!.item);
    const spacing = spacingOf(itemBoxes, styledSpacing(container, flow, load, this.scale));
    const isUniform =
      itemBoxes.length > 1 && itemBoxes.every(({ width }) => Math.abs(width - itemBoxes[0]!.width) < 1);
    const hasCells = isUniform || styleOf(container).display.includes('grid');
    const hasSpare = view && !view.spacer.hidden && container === zone.element;
    this.#track = {
      kind: flow.wraps ? (hasCells ? 'cells' : 'lines') : 'single',
      boxes,
      spacing,
      room: toFlowSpace(flow, contentBoxOf(container)),
      spare: hasSpare ? toFlowSpace(flow, rectOf(view.spacer)) : undefined,
    };
    this.#shown = boxes;

    const { home } = load;
    if (home?.zone !== zone) return;
    spacing.x = home.fit?.spacing ?? spacing.x;
    this.#closeHole(home.holeIndex ?? Infinity);
    const number = zone.contents.pieces.indexOf(home.item);
    if (number < 0) return;
    const at = this.pieces.filter((piece) => piece.number < number).length;
    this.#home = { position: zone.contents.positions[number]!, at };
  }

  #closeHole(holeIndex: number): void {
    const { boxes, kind, spacing } = this.#track;
    if (kind !== 'single') return;
    this.pieces.forEach(({ item }, number) => {
      if (statedIndexOf(item)! > holeIndex) boxes[number]!.x -= this.#size.width + spacing.x;
    });
  }

  get homePosition(): number | undefined {
    return this.#home?.position;
  }

  /** Learns the grabbed item's true footprint from `before`, the layout that still had it. */
  calibrate(before: Layout): void {
    const { home, lifted } = this.#load;
    const original = before.#boxOf(home?.item);
    if (!home || !this.#home || !original || this.#track.kind !== 'single' || lifted.size > 1) return;
    const { at } = this.#home;
    const { boxes, spacing } = this.#track;
    const next = before.#track.boxes[before.pieces.findIndex(({ box }) => box === this.pieces[at]?.box)];
    const scrolled = this.#toFlow(this.origin).x - before.#toFlow(before.origin).x;
    if (next && home.holeIndex === undefined) spacing.x = next.x + scrolled - boxes[at]!.x - this.#size.width;
    home.fit = { spacing: spacing.x, lead: original.x + scrolled - open(this.#track, at, this.#size).gap.x };
  }

  #boxOf(item?: HTMLElement): Rect | undefined {
    return item && this.#track.boxes[this.pieces.findIndex((piece) => piece.item === item)];
  }

  #toFlow(point: Point): Point {
    return toFlowSpace(this.flow, { ...point, width: 0, height: 0 });
  }

  /** How many visible pieces come before an item put in at `position`. */
  #piecesBefore(position: number): number {
    const { pieces, zone } = this;
    if (position === this.#home?.position) return this.#home.at;
    const next = pieces.findIndex((piece) => piece.item && piece.position >= position);
    if (next >= 0) return next;
    if (zone.items.length)
      return pieces.findLastIndex((piece) => piece.item || piece.position < position) + 1;
    const { before } = emptySpotIn(zone, this.#load.home?.zone);
    const footer = pieces.findIndex(({ box }) => box === before);
    return footer < 0 ? pieces.length : footer;
  }

  /** In a column, a gap is as wide as the items there if they fill it. */
  #fitAcross(gap: Rect): Rect {
    const { kind, room, spare, boxes } = this.#track;
    if (kind !== 'single') return gap;
    const { y, height } = boxes[this.pieces.findIndex(({ item }) => item)] ?? spare ?? room;
    return this.flow.axis === 'y' && height > room.height * 0.8 ? { ...gap, y, height } : { ...gap, y };
  }

  /** Opens the gap at a position, or closes it, and returns how far each piece is then from its place in layout. */
  arrange(position?: number): Point[] {
    this.#shown = this.#track.boxes;
    this.#gap = this.#shownItems = undefined;
    if (position !== undefined) {
      const at = this.#piecesBefore(position);
      const { gap, boxes } = open(this.#track, at, this.#size);
      if (position === this.#home?.position) gap.x += this.#load.home?.fit?.lead ?? 0;
      this.#shown = boxes;
      this.#gap = { position, at, rect: this.#fitAcross(gap) };
    }
    return this.pieces.map(({ rect }, number) => minus(fromFlowSpace(this.flow, this.#shown[number]!), rect));
  }

  get gap(): Rect | undefined {
    return this.#gap && fromFlowSpace(this.flow, this.#gap.rect);
  }

  /** A line between the pieces on either side of a position. */
  lineAt(position: number): Rect {
    const at = this.#piecesBefore(position);
    const { spacing, room } = this.#track;
    const next = at === this.#gap?.at && position === this.#gap.position ? this.#gap.rect : this.#shown[at];
    const previous = this.#shown[at - 1];
    const middle = next ? next.x - spacing.x / 2 : previous ? end(previous, 'x') + spacing.x / 2 : room.x;
    const line = { ...(next ?? previous ?? room), x: middle - LINE_THICKNESS / 2, width: LINE_THICKNESS };
    return fromFlowSpace(this.flow, this.#fitAcross(line));
  }

  positionAt(point: Point): number {
    const inFlow = this.#toFlow(point);
    if (this.#gap && contains(this.#gap.rect, inFlow)) return this.#gap.position;
    const passed = countPassed(this.#track.kind, this.#shown, inFlow, this.#gap?.at);
    if (passed === this.#home?.at) return this.#home.position;
    const last = this.pieces.at(-1);
    return (
      this.pieces[passed]?.position ?? (last ? last.position + Number(!!last.item) : this.zone.items.length)
    );
  }

  /** The visible items, where people see them. */
  get shownItems(): { item: HTMLElement; rect: Rect }[] {
    return (this.#shownItems ??= this.pieces.flatMap(({ item }, number) =>
      item ? { item, rect: fromFlowSpace(this.flow, this.#shown[number]!) } : [],
    ));
  }
}
