import { statedIndexOf } from '../board/item.js';
import { insertionInEmpty } from '../board/insertion-point.js';
import type { Zone } from '../board/zone.js';
import { rectOf, scaleOf, scrollOriginOf, windowOnto } from '../dom/measure.js';
import { fromFlowSpace, toFlowSpace, type Flow } from '../geometry/flow.js';
import { Original, type Places } from '../geometry/source-layout.js';
import { contains, distance, end, minus, ORIGIN, type Point, type Rect } from '../geometry/rect.js';
import { countPassed, open, type Opening, type List } from '../geometry/list.js';
import { sizeIn, type Fit, type GapSpec } from './gap-spec.js';
import type { Motion } from './motion.js';
import { readList } from './read-list.js';
import { visibleChildren, type Child } from './visible-children.js';

const LINE_THICKNESS = 2;

/** One measurement of the visible part of a zone, and where a gap in it puts everything. */
export class ZoneLayout {
  readonly zone: Zone;
  readonly flow: Flow;
  readonly frame: Rect;
  readonly scale: number;
  /** A point that scrolls with the children. */
  readonly origin: Point;
  readonly children: Child[];
  /** The part of the screen in which children can be seen. */
  readonly window: Rect;
  /** The `scrollOriginOf` the zone's own element, which need not be the children's container. */
  readonly zoneOrigin: Point;
  readonly #spec: GapSpec;
  readonly #list: List;
  readonly #size: Rect;
  /** The grabbed item's position, and how many visible children come before its place. */
  readonly #source?: { position: number; at: number };
  #shown: Rect[];
  #shownItems?: { item: HTMLElement; rect: Rect }[];
  #gap?: { position: number; at: number; rect: Rect };

  constructor(zone: Zone, spec: GapSpec, motion: Motion) {
    const { container } = zone;
    const flow = zone.flowIn(container);
    this.zone = zone;
    this.flow = flow;
    this.frame = rectOf(zone.element);
    this.scale = scaleOf(container);
    this.origin = scrollOriginOf(container);
    this.zoneOrigin = container === zone.element ? this.origin : scrollOriginOf(zone.element);
    this.window = windowOnto(container);
    this.#spec = spec;
    this.#size = toFlowSpace(flow, { ...ORIGIN, ...sizeIn(zone, flow, spec) });

    this.children = visibleChildren(zone, flow, this.window, spec, motion);
    this.#list = readList({ zone, container, flow, scale: this.scale }, this.children, spec);
    this.#shown = this.#list.boxes;

    const { source } = spec;
    if (source?.zone !== zone) return;
    if (source.fit) this.#adopt(source.fit);
    this.#closeHole(source.holeIndex ?? Infinity);
    const number = zone.contents.children.indexOf(source.item);
    if (number < 0) return;
    const at = this.children.filter((child) => child.number < number).length;
    this.#source = { position: zone.contents.positions[number]!, at };
  }

  #adopt({ spacing, slack }: Fit): void {
    this.#list.spacing.x = spacing;
    for (const box of this.#list.boxes) box.x -= slack;
  }

  #closeHole(holeIndex: number): void {
    const { boxes, kind } = this.#list;
    if (kind !== 'single') return;
    this.children.forEach(({ item }, number) => {
      if (statedIndexOf(item)! > holeIndex) boxes[number]!.x -= this.footprint;
    });
  }

  /** Whether the children have scrolled since they were measured. */
  get hasScrolled(): boolean {
    return distance(scrollOriginOf(this.zone.container), this.origin) >= 1;
  }

  /** How much of the flow the held item takes up. */
  get footprint(): number {
    return this.#size.width + this.#list.spacing.x;
  }

  get sourcePosition(): number | undefined {
    return this.#source?.position;
  }

  /** Learns the grabbed item's true footprint from `before`, the layout that still had it. */
  calibrate(before: ZoneLayout): void {
    const { source, lifted } = this.#spec;
    const original = before.#boxOf(source?.item);
    if (!source || !this.#source || !original || lifted.size > 1) return;
    if (this.#list.kind === 'single')
      this.#adopt((source.fit = this.#fitSince(before, original, this.#source.at)));
    const gap = { ...original, ...before.#fromOrigin(original) };
    source.original = new Original(gap, before.#places(), this.#places());
  }

  /** `original` is where the grabbed item lay in `before`, and `at` the number of the child that came after it. */
  #fitSince(before: ZoneLayout, original: Rect, at: number): Fit {
    const { boxes, spacing: usual } = this.#list;
    const { holeIndex, item } = this.#spec.source!;
    const next = before.#list.boxes[before.children.findIndex(({ box }) => box === this.children[at]?.box)];
    const scrolled = this.#toFlow(this.origin).x - before.#toFlow(before.origin).x;
    const lead = original.x + scrolled - open(this.#list, at, this.#size).gap.x;
    if (!next || holeIndex !== undefined) return { spacing: usual.x, lead, slack: 0 };

    // Under a rule such as `* + * { margin-top }`, the second item keeps its margin while the first is lifted.
    const isSpacedByRule = this.zone.contents.children[0] === item && Math.abs(lead + usual.x) < 0.5;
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
    return new Map(
      this.children.map(({ box }, number) => [box, this.#fromOrigin(this.#list.boxes[number]!)]),
    );
  }

  #boxOf(item?: HTMLElement): Rect | undefined {
    return item && this.#list.boxes[this.children.findIndex((child) => child.item === item)];
  }

  #toFlow(point: Point): Point {
    return toFlowSpace(this.flow, { ...point, width: 0, height: 0 });
  }

  /** How many visible children come before an item put in at `position`. */
  #childrenBefore(position: number): number {
    const { children, zone } = this;
    if (position === this.#source?.position) return this.#source.at;
    const next = children.findIndex((child) => child.item && child.position >= position);
    if (next >= 0) return next;
    if (zone.items.length)
      return children.findLastIndex((child) => child.item || child.position < position) + 1;
    const { before } = insertionInEmpty(zone, this.#spec.source?.zone);
    const footer = children.findIndex(({ box }) => box === before);
    return footer < 0 ? children.length : footer;
  }

  /** In a column, a gap is as wide as the items there if they fill it. */
  #fitAcross(gap: Rect): Rect {
    const { kind, room, spare, boxes } = this.#list;
    if (kind !== 'single') return gap;
    const { y, height } = boxes[this.children.findIndex(({ item }) => item)] ?? spare ?? room;
    return this.flow.axis === 'y' && height > room.height * 0.8 ? { ...gap, y, height } : { ...gap, y };
  }

  #openAt(at: number, isSource: boolean): Opening {
    const { fit, original } = (isSource && this.#spec.source) || {};
    const { gap, boxes } = open(this.#list, at, this.#size);
    const estimate = { gap: this.#fitAcross({ ...gap, x: gap.x + (fit?.lead ?? 0) }), boxes };
    return original?.correct(estimate, this.#places(), this.#toFlow(this.origin)) ?? estimate;
  }

  /** Opens the gap at a position, or closes it, and returns how far each child is then from its place in layout. */
  arrange(position?: number): Point[] {
    this.#shown = this.#list.boxes;
    this.#gap = this.#shownItems = undefined;
    if (position !== undefined) {
      const at = this.#childrenBefore(position);
      const opening = this.#openAt(at, position === this.#source?.position);
      this.#shown = opening.boxes;
      this.#gap = { position, at, rect: opening.gap };
    }
    return this.children.map(({ rect }, number) =>
      minus(fromFlowSpace(this.flow, this.#shown[number]!), rect),
    );
  }

  get gap(): Rect | undefined {
    return this.#gap && fromFlowSpace(this.flow, this.#gap.rect);
  }

  /** A line between the children on either side of a position. */
  lineAt(position: number): Rect {
    const at = this.#childrenBefore(position);
    const { spacing, room } = this.#list;
    const next = at === this.#gap?.at && position === this.#gap.position ? this.#gap.rect : this.#shown[at];
    const previous = this.#shown[at - 1];
    const middle = next ? next.x - spacing.x / 2 : previous ? end(previous, 'x') + spacing.x / 2 : room.x;
    const line = { ...(next ?? previous ?? room), x: middle - LINE_THICKNESS / 2, width: LINE_THICKNESS };
    return fromFlowSpace(this.flow, this.#fitAcross(line));
  }

  positionAt(point: Point): number {
    const inFlow = this.#toFlow(point);
    if (this.#gap && contains(this.#gap.rect, inFlow)) return this.#gap.position;
    const passed = countPassed(this.#list.kind, this.#shown, inFlow, this.#gap?.at);
    if (passed === this.#source?.at) return this.#source.position;
    const last = this.children.at(-1);
    return (
      this.children[passed]?.position ?? (last ? last.position + Number(!!last.item) : this.zone.items.length)
    );
  }

  /** The visible items, where people see them. */
  get shownItems(): { item: HTMLElement; rect: Rect }[] {
    return (this.#shownItems ??= this.children.flatMap(({ item }, number) =>
      item ? { item, rect: fromFlowSpace(this.flow, this.#shown[number]!) } : [],
    ));
  }
}
