import { statedIndexOf } from '../board/item.js';
import { emptySpotIn } from '../board/spot.js';
import type { Zone } from '../board/zone.js';
import { rectOf, scaleOf, scrollOriginOf, windowOnto } from '../dom/measure.js';
import { fromFlowSpace, toFlowSpace, type Flow } from '../geometry/flow.js';
import { Original, type Places } from '../geometry/original.js';
import { contains, distance, end, minus, ORIGIN, type Point, type Rect } from '../geometry/rect.js';
import { countPassed, open, type Opening, type Track } from '../geometry/track.js';
import { sizeIn, type Fit, type Load } from './load.js';
import type { Motion } from './motion.js';
import { readTrack } from './read-track.js';
import { visiblePieces, type Piece } from './visible-pieces.js';

const LINE_THICKNESS = 2;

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
    const { container } = zone;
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
    this.#track = readTrack({ zone, container, flow, scale: this.scale }, this.pieces, load);
    this.#shown = this.#track.boxes;

    const { home } = load;
    if (home?.zone !== zone) return;
    if (home.fit) this.#adopt(home.fit);
    this.#closeHole(home.holeIndex ?? Infinity);
    const number = zone.contents.pieces.indexOf(home.item);
    if (number < 0) return;
    const at = this.pieces.filter((piece) => piece.number < number).length;
    this.#home = { position: zone.contents.positions[number]!, at };
  }

  #adopt({ spacing, slack }: Fit): void {
    this.#track.spacing.x = spacing;
    for (const box of this.#track.boxes) box.x -= slack;
  }

  #closeHole(holeIndex: number): void {
    const { boxes, kind } = this.#track;
    if (kind !== 'single') return;
    this.pieces.forEach(({ item }, number) => {
      if (statedIndexOf(item)! > holeIndex) boxes[number]!.x -= this.footprint;
    });
  }

  /** Whether the pieces have scrolled since they were measured. */
  get hasScrolled(): boolean {
    return distance(scrollOriginOf(this.zone.container), this.origin) >= 1;
  }

  /** How much of the flow the load takes up. */
  get footprint(): number {
    return this.#size.width + this.#track.spacing.x;
  }

  get homePosition(): number | undefined {
    return this.#home?.position;
  }

  /** Learns the grabbed item's true footprint from `before`, the layout that still had it. */
  calibrate(before: Layout): void {
    const { home, lifted } = this.#load;
    const original = before.#boxOf(home?.item);
    if (!home || !this.#home || !original || lifted.size > 1) return;
    if (this.#track.kind === 'single')
      this.#adopt((home.fit = this.#fitSince(before, original, this.#home.at)));
    const gap = { ...original, ...before.#fromOrigin(original) };
    home.original = new Original(gap, before.#places(), this.#places());
  }

  /** `original` is where the grabbed item lay in `before`, and `at` the number of the piece that came after it. */
  #fitSince(before: Layout, original: Rect, at: number): Fit {
    const { boxes, spacing: usual } = this.#track;
    const { holeIndex, item } = this.#load.home!;
    const next = before.#track.boxes[before.pieces.findIndex(({ box }) => box === this.pieces[at]?.box)];
    const scrolled = this.#toFlow(this.origin).x - before.#toFlow(before.origin).x;
    const lead = original.x + scrolled - open(this.#track, at, this.#size).gap.x;
    if (!next || holeIndex !== undefined) return { spacing: usual.x, lead, slack: 0 };

    // Under a rule such as `* + * { margin-top }`, the second item keeps its margin while the first is lifted.
    const isSpacedByRule = this.zone.contents.pieces[0] === item && Math.abs(lead + usual.x) < 0.5;
    const slack = isSpacedByRule ? usual.x : 0;
    return {
      spacing: next.x + scrolled - boxes[at]!.x - this.#size.width + slack,
      lead: lead + slack,
      slack,
    };
  }

  #fromOrigin(inFlow: Point): Point {
    return minus(inFlow, this.#toFlow(this.origin));
  }

  #places(): Places<HTMLElement> {
    return new Map(this.pieces.map(({ box }, number) => [box, this.#fromOrigin(this.#track.boxes[number]!)]));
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

  #openAt(at: number, isHome: boolean): Opening {
    const { fit, original } = (isHome && this.#load.home) || {};
    const { gap, boxes } = open(this.#track, at, this.#size);
    const estimate = { gap: this.#fitAcross({ ...gap, x: gap.x + (fit?.lead ?? 0) }), boxes };
    return original?.correct(estimate, this.#places(), this.#toFlow(this.origin)) ?? estimate;
  }

  /** Opens the gap at a position, or closes it, and returns how far each piece is then from its place in layout. */
  arrange(position?: number): Point[] {
    this.#shown = this.#track.boxes;
    this.#gap = this.#shownItems = undefined;
    if (position !== undefined) {
      const at = this.#piecesBefore(position);
      const opening = this.#openAt(at, position === this.#home?.position);
      this.#shown = opening.boxes;
      this.#gap = { position, at, rect: opening.gap };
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
