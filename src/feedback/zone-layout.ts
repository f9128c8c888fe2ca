import { statedIndexOf } from '../board/item.js';
import { insertionInEmpty } from '../board/insertion-point.js';
import { pinsIn } from '../board/pins.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { isShown, rectOf, scaleOf, scrollOriginOf, windowOnto } from '../dom/measure.js';
import { fromFlowSpace, toFlowSpace, type Flow } from '../geometry/flow.js';
import { reopen, type Corners, type SourceLayout } from '../geometry/source-layout.js';
import { distance, end, minus, ORIGIN, rectAt, type Point, type Rect } from '../geometry/rect.js';
import { gapsAt, open, type Gap, type List, type Opening, type ShownList } from '../geometry/list.js';
import { flowAroundPins } from './around-pins.js';
import { sizeIn, type GapSpec } from './gap-spec.js';
import type { Motion } from './motion.js';
import { readList } from './read-list.js';
import { childNumberAt, measureGaps, readUnevenGrid } from './uneven-grid.js';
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
  readonly #source?: Omit<Gap, 'rect'>;
  /** In an uneven grid, the gap in front of a child, by that child's number. */
  readonly #gridGapAt?: (number: number) => Rect;
  #shown: Rect[];
  #shownItems?: { item: HTMLElement; rect: Rect }[];
  #gap?: Gap;
  #gaps?: Gap[];

  constructor(zone: Zone, spec: GapSpec, motion: Motion) {
    if (IS_FULL) zone.view?.slotting?.layOut?.();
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

    const setting = { zone, container, flow, scale: this.scale };
    this.children = visibleChildren(setting, this.window, spec, motion);
    this.#list = readList(setting, this.children, spec);
    this.#shown = this.#list.boxes;
    const grid = IS_FULL ? readUnevenGrid(zone, container, flow, spec) : undefined;
    if (grid) {
      this.#gridGapAt = measureGaps(grid, container, flow, spec);
      this.#list.kind = 'areas';
    }

    const { source } = spec;
    if (source?.zone !== zone) return;
    if (source.layout) this.#adopt(source.layout);
    this.#closeHole(source.holeIndex ?? Infinity);
    const number = zone.contents.children.indexOf(source.item);
    if (number < 0) return;
    const at = this.children.filter((child) => child.number < number).length;
    this.#source = { position: zone.contents.positions[number]!, at };
  }

  #adopt({ spacing, slack }: Pick<SourceLayout<HTMLElement>, 'spacing' | 'slack'>): void {
    if (this.#list.kind !== 'single') return;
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
    const spacing = this.#spacingSince(before, original, this.#source.at);
    this.#adopt(spacing);
    const gap = { ...original, ...before.#fromOrigin(original) };
    source.layout = { ...spacing, gap, before: before.#corners(), after: this.#corners() };
  }

  /** `original` is where the grabbed item lay in `before`, and `at` the number of the child that came after it. */
  #spacingSince(before: ZoneLayout, original: Rect, at: number) {
    const { kind, boxes, spacing: usual } = this.#list;
    if (kind !== 'single') return { spacing: usual.x, lead: 0, slack: 0 };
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

  #corners(): Corners<HTMLElement> {
    return new Map(
      this.children.map(({ box }, number) => [box, this.#fromOrigin(this.#list.boxes[number]!)]),
    );
  }

  #boxOf(item?: HTMLElement): Rect | undefined {
    return item && this.#list.boxes[this.children.findIndex((child) => child.item === item)];
  }

  #toFlow(point: Point): Point {
    return toFlowSpace(this.flow, rectAt(point));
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

  #openAt({ position, at }: Omit<Gap, 'rect'>): Opening {
    if (IS_FULL && this.#gridGapAt)
      return { gap: this.#gridGapAt(childNumberAt(this.zone, position)), boxes: this.#list.boxes };
    const source = position === this.#source?.position ? this.#spec.source?.layout : undefined;
    const { gap, boxes } = open(this.#list, at, this.#size);
    const estimate = { gap: this.#fitAcross({ ...gap, x: gap.x + (source?.lead ?? 0) }), boxes };
    return source ? reopen(source, estimate, this.#corners(), this.#toFlow(this.origin)) : estimate;
  }

  /** Opens the gap at a position, or closes it, and returns how far each child is then from its place in layout. */
  arrange(position?: number): Point[] {
    this.#shown = this.#list.boxes;
    this.#gap = this.#shownItems = undefined;
    if (position !== undefined) {
      const at = this.#childrenBefore(position);
      const opening = this.#openAt({ position, at });
      this.#shown = opening.boxes;
      this.#gap = { position, at, rect: opening.gap };
    }
    if (IS_FULL && pinsIn(this.zone).length)
      [this.#shown, this.#gap] = flowAroundPins(this, this.#list, this.#spec.lifted, this.#shown, this.#gap);
    return this.children.map(({ rect }, number) =>
      minus(fromFlowSpace(this.flow, this.#shown[number]!), rect),
    );
  }

  get gap(): Rect | undefined {
    return this.#gap && fromFlowSpace(this.flow, this.#gap.rect);
  }

  /** Where the gap at the grabbed item's own place lies, open or not. */
  get sourceGap(): Rect | undefined {
    return this.#source && fromFlowSpace(this.flow, this.#openAt(this.#source).gap);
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

  get shown(): ShownList {
    const last = this.children.at(-1);
    const positions = this.children.map(({ position }) => position);
    positions.push(last ? last.position + Number(!!last.item) : this.zone.items.length);
    return {
      flow: this.flow,
      kind: this.#list.kind,
      // Places are counted in the order of the DOM, which pins upset on screen.
      boxes: IS_FULL && pinsIn(this.zone).length && this.#gap ? this.#openAt(this.#gap).boxes : this.#shown,
      positions,
      gap: this.#gap,
      source: this.#source,
    };
  }

  /** Every gap that an item could have in the visible stretch. Its own place comes first. */
  gapsFor(item: HTMLElement): Gap[] {
    return (this.#gaps ??=
      this.#spec.lifted.size || (IS_FULL && !this.zone.items.includes(item))
        ? this.#gapsForLifted()
        : this.#gapsForCopy(item));
  }

  #gapsForLifted(): Gap[] {
    const source = this.#source;
    const places = this.children.flatMap(({ item, position }, at) => (item ? { position, at } : []));
    const last = places.at(-1);
    if (last) places.push({ position: last.position + 1, at: last.at + 1 });
    // Of places that share a gap, the last disturbs least. The one right after the item's own is its own.
    const others = places
      .filter(({ position, at }) => at !== source?.at && position - 1 !== source?.position)
      .reverse();
    const exact = (place: Omit<Gap, 'rect'>) => ({ ...place, rect: this.#openAt(place).gap });
    const gaps = IS_FULL && this.#gridGapAt ? others.map(exact) : gapsAt(this.#list, others, this.#size);
    return source && this.#isSourceInView() ? [exact(source), ...gaps] : gaps;
  }

  /** The original of a copy stays in the list, so it takes the place of the item that it is held over. */
  #gapsForCopy(original: HTMLElement): Gap[] {
    const own = this.zone.items.indexOf(original);
    return this.children.flatMap(({ item, position }, at) =>
      item ? { position: position + Number(position > own), at, rect: this.#list.boxes[at]! } : [],
    );
  }

  /** Whether no item that has scrolled out of view lies between the measured ones and the grabbed item's place. */
  #isSourceInView(): boolean {
    const { position, at } = this.#source!;
    const [previous, next] = [this.children[at - 1], this.children[at]];
    const between = this.zone.items.slice(
      previous ? previous.position + 1 : position,
      next?.position ?? position,
    );
    return !between.some((item) => !this.#spec.lifted.has(item) && isShown(item));
  }

  /** The visible items, where people see them. */
  get shownItems(): { item: HTMLElement; rect: Rect }[] {
    return (this.#shownItems ??= this.children.flatMap(({ item }, number) =>
      item ? { item, rect: fromFlowSpace(this.flow, this.#shown[number]!) } : [],
    ));
  }
}
