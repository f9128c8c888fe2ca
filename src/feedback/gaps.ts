import type { Board } from '../board/board.js';
import { pinsIn } from '../board/pins.js';
import { setting } from '../board/settings.js';
import type { Target, Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { contentBoxOf, rectOf, scaleOf, styleOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { ancestry } from '../dom/tree.js';
import { distance, minus, ORIGIN, plus, sameRect, type Rect } from '../geometry/rect.js';
import { ZoneLayout } from './zone-layout.js';
import type { GapSpec } from './gap-spec.js';
import type { Motion } from './motion.js';
import { Placeholder, type Shape } from './placeholder.js';
import { Spacers } from './spacers.js';
import type { Child } from './visible-children.js';

/** Stands for the position of the grabbed item, wherever changes to its zone leave it. */
const SOURCE = -1;

const NO_GAP: GapSpec = { size: { width: 0, height: 0 }, margins: [0, 0, 0, 0], lifted: new Set() };

const indicatorOf = ({ element }: Zone) => setting(element, 'indicator') ?? 'gap';

/** Whether a zone has lost items to the lift, and has pins that must be shown where they were. */
const holdsPins = (zone: Zone, { lifted }: GapSpec) =>
  pinsIn(zone).length > 0 && zone.items.some((item) => lifted.has(item));

function unsnapAround(zone: Zone, scope: Scope): void {
  const snapping = ancestry(zone.container).filter((each) => styleOf(each).scrollSnapType !== 'none');
  for (const scroller of snapping) scope.restyle(scroller, { scrollSnapType: 'none' });
}

/** Opens and closes gaps by sliding the visible children of zones. It changes no node of the page. */
export class Gaps {
  /** Called whenever a zone has been measured. */
  onMeasure?: () => void;
  /** Given a target's gap or line, may answer with another `outline` to draw and another `seat` for the item. */
  declare reshape?: (
    target: Target,
    layout: ZoneLayout,
    rect: Rect,
  ) => { outline: Rect; seat: Rect } | undefined;
  readonly #board: Board;
  readonly #motion: Motion;
  readonly #scope: Scope;
  readonly #placeholder: Placeholder;
  readonly #spacers: Spacers;
  readonly #layouts = new Map<Zone, ZoneLayout>();
  readonly #stale = new Set<Zone>();
  readonly #steadied = new WeakSet<Element>();
  #open = new Map<Zone, number>();
  #spec = NO_GAP;
  /** What `show` was last asked and answered, for as long as nothing is measured anew. */
  #shown?: { request: unknown[]; rect?: Rect };

  constructor(board: Board, motion: Motion, placeholder: HTMLElement, scope: Scope) {
    this.#board = board;
    this.#motion = motion;
    this.#scope = scope;
    this.#placeholder = new Placeholder(placeholder, scope);
    this.#spacers = new Spacers(scope);
  }

  /** Sets what gaps are for, and holds its old place open. Call it inside `reflow`. */
  setSpec(spec = NO_GAP): void {
    this.#spec = spec;
    this.#shown = undefined;
    this.#placeholder.hide();
    this.#open = new Map(spec.source && [[spec.source.zone, SOURCE]]);
    this.#spacers.plan(spec, this.#positions)?.();
  }

  /** Where each open gap is now. */
  get #positions(): Map<Zone, number> {
    const positionIn = (zone: Zone, position: number) =>
      position === SOURCE ? zone.items.indexOf(this.#spec.source!.item) : position;
    return new Map([...this.#open].map(([zone, position]) => [zone, positionIn(zone, position)]));
  }

  /** The children that have been measured. */
  get children(): Child[] {
    return [...this.#layouts.values()].flatMap(({ children }) => children);
  }

  /** The page has scrolled or moved: measurements are taken again when they are next needed. */
  invalidate(): void {
    this.#shown = undefined;
    for (const zone of this.#layouts.keys()) this.#stale.add(zone);
  }

  /** `frame` is where the zone is now, if the caller knows. */
  layoutOf(zone: Zone, frame?: Rect): ZoneLayout {
    const known = this.#layouts.get(zone);
    if (known && !this.#stale.has(zone) && sameRect(known.frame, frame ?? known.frame)) return known;
    const layout = this.#measure(zone);
    this.#slide(layout, known);
    return layout;
  }

  #measure(zone: Zone): ZoneLayout {
    const layout = new ZoneLayout(zone, this.#spec, this.#motion);
    this.#layouts.set(zone, layout);
    this.#stale.delete(zone);
    this.#shown = undefined;
    this.onMeasure?.();
    return layout;
  }

  /** Sends children to where the gap puts them. Those that have only just come into view are there at once. */
  #slide(layout: ZoneLayout, previous?: ZoneLayout): void {
    const { zone, children, scale } = layout;
    const position = this.#open.get(zone);
    const offsets = layout.arrange(position === SOURCE ? layout.sourcePosition : position);
    const isHeld =
      (IS_FULL && holdsPins(zone, this.#spec)) || position !== undefined || zone === this.#spec.source?.zone;
    const boxes = new Set(children.map(({ box }) => box));
    const wereVisible = new Set((previous ?? layout).children.map(({ box }) => box));
    for (const box of wereVisible) {
      if (!boxes.has(box) && !box.popover) this.#motion.release(box);
    }
    children.forEach(({ box }, number) => {
      if (!isHeld) this.#motion.letGo(box);
      else if (wereVisible.has(box)) this.#motion.slide(box, offsets[number]!, scale);
      else this.#motion.put(box, offsets[number]!, scale);
    });
  }

  /** Makes a change to layout, in such a way that children slide to their new places. */
  reflow(change: () => void, zones?: Zone[]): void {
    const catchUp = this.prepareToReflow(zones);
    change();
    catchUp();
  }

  /** The first half of `reflow`. Call what it returns after the change, and before the page is painted. */
  prepareToReflow(zones: Zone[] = []): () => void {
    for (const zone of zones) {
      if (!this.#layouts.has(zone)) this.#measure(zone);
      if (IS_FULL && !this.#steadied.has(zone.element)) unsnapAround(zone, this.#scope);
      this.#holdSteady(zone);
    }
    const before = new Map(this.#layouts);
    const scrolledSince = new Set(
      [...before.values()].filter((each) => this.#stale.has(each.zone) && each.hasScrolled),
    );
    return () => {
      if (IS_FULL) this.#spacers.reorder(this.#positions);
      const measured = [...new Set([...before.keys(), ...this.#open.keys()])].map((zone) =>
        this.#measure(zone),
      );
      for (const layout of measured) {
        const previous = before.get(layout.zone);
        if (previous) this.#counterJumps(layout, previous, scrolledSince.has(previous));
        this.#slide(layout, previous);
      }
    };
  }

  /** As `reflow`, for a change that lifts the held item from these zones. They keep their size for as long. */
  vacate(lift: () => Scope, zones: Zone[], keepsScroll?: boolean): void {
    const keepSizes = zones.map((zone) => this.#spacers.prepareToKeepSize(zone, keepsScroll));
    this.reflow(() => {
      const scope = lift();
      for (const keepSize of keepSizes) keepSize(scope);
    }, zones);
  }

  /** Measures, then returns a function that eases what lies below a zone whose gap has closed into the room set free. */
  prepareToShrink(): () => void {
    const heights = this.#spacers.zones.map(({ element }) => [element, rectOf(element).height] as const);
    return () => {
      const losses = heights.map(
        ([element, height]) => [element, (height - rectOf(element).height) / scaleOf(element)] as const,
      );
      for (const [element, loss] of losses) if (loss >= 1) this.#motion.easeMargin(element, loss);
    };
  }

  /** Readies the measured children to slide. Drawing them takes a layout, which another change can share. */
  promote(except: HTMLElement[], zones = [...this.#layouts.keys()]): void {
    for (const { children, scale } of zones.map((zone) => this.#layouts.get(zone)!)) {
      for (const { box } of children) if (!except.includes(box)) this.#motion.slide(box, ORIGIN, scale);
    }
  }

  /**
   * Scroll anchoring and snapping would follow a child that moves in layout, though on screen it stays where it is. And
   * a zone that is a stacking context only while the drag is over it would be laid out again at each entry and exit.
   */
  #holdSteady({ element, view }: Zone): void {
    if (this.#steadied.has(element)) return;
    this.#steadied.add(element);
    this.#scope.restyle(element, {
      overflowAnchor: 'none',
      scrollSnapType: 'none',
      ...(view && { isolation: 'isolate' }),
    });
  }

  #counterJumps(layout: ZoneLayout, previous: ZoneLayout, hadScrolled: boolean): void {
    if (layout.zone === this.#spec.source?.zone) layout.calibrate(previous);
    const [scrolled, moved] = [minus(layout.origin, previous.origin), minus(layout.frame, previous.frame)];
    // A zone that is scrolled to its end is pushed back when it loses an item, and that is a jump too.
    const isPushedBack = !hadScrolled && distance(scrolled, moved) <= previous.footprint + 1;
    const carried = isPushedBack ? moved : scrolled;
    const were = new Map(previous.children.map(({ box, rect }) => [box, plus(rect, carried)]));
    for (const { box, rect } of layout.children) {
      this.#motion.counter(box, minus(rect, were.get(box) ?? rect), layout.scale);
    }
  }

  #makesRoom(zone: Zone): boolean {
    // The original of a copy stays in its zone, where a second gap would only confuse.
    const holdsOriginal = zone.is('copy') && !this.#spec.lifted.size;
    const isSlot = zone.capacity === 1;
    return (
      !['line', 'none'].includes(indicatorOf(zone)) &&
      !zone.is('unordered') &&
      !zone.is('swap') &&
      !holdsOriginal &&
      !isSlot
    );
  }

  /**
   * Shows where a drop would land, and returns that place on screen. Without a `position`, the zone as a whole
   * is meant. `keepSource` stops the old place from closing.
   */
  show(target: Target | undefined, position?: number, keepSource = false): Rect | undefined {
    if (IS_FULL && target?.onto) {
      // The gaps stay as they are, or the item would slide from under the pointer.
      this.#shown = undefined;
      this.#placeholder.hide();
      const shown = this.layoutOf(target.zone).shownItems.find(({ item }) => item === target.onto);
      return shown?.rect ?? rectOf(target.onto);
    }
    const request = [target?.zone, position, target?.swapWith, keepSource];
    if (IS_FULL) request.push(target?.level);
    if (this.#shown?.request.every((each, number) => each === request[number])) return this.#shown.rect;

    const source = this.#spec.source?.zone;
    const open = new Map<Zone, number>();
    if (source && (keepSource || target?.zone === source || !this.#makesRoom(source)))
      open.set(source, SOURCE);
    if (target && position !== undefined && this.#makesRoom(target.zone)) open.set(target.zone, position);
    const layout = this.#reopen(open, position === undefined ? undefined : target?.zone);

    const [usual, shape] = target ? this.#shapeOf(target, position, layout) : [];
    const reshaped = IS_FULL && layout && shape && this.reshape?.(target!, layout, usual!);
    const rect = reshaped ? reshaped.seat : usual;
    if (layout && shape && indicatorOf(layout.zone) !== 'none')
      this.#placeholder.show(layout, reshaped ? reshaped.outline : rect!, shape);
    else this.#placeholder.hide();
    for (const zone of this.#layouts.keys()) {
      if (zone !== source && zone !== target?.zone && !(IS_FULL && holdsPins(zone, this.#spec)))
        this.#layouts.delete(zone);
    }
    this.#shown = { request, rect };
    return rect;
  }

  /** Has just these gaps open, and returns the layout of `wanted`. */
  #reopen(open: Map<Zone, number>, wanted?: Zone): ZoneLayout | undefined {
    const zones = [...new Set([...this.#open.keys(), ...open.keys()])];
    const toggled = zones.filter((zone) => this.#open.has(zone) !== open.has(zone));
    const moved = zones.filter((zone) => this.#open.get(zone) !== open.get(zone));
    for (const zone of new Set(wanted ? [...zones, wanted] : zones)) this.layoutOf(zone);
    this.#open = open;

    const changeSpacers = moved.length ? this.#spacers.plan(this.#spec, this.#positions) : undefined;
    if (changeSpacers) {
      // A zone that grows or shrinks moves the children of those around it.
      const resized = toggled.filter((zone) => zone !== this.#spec.source?.zone);
      const opened = resized.filter((zone) => open.has(zone));
      const affected = resized.flatMap(({ element }) => this.#board.zonesAround(element));
      this.reflow(() => {
        this.promote([], opened);
        changeSpacers();
        this.#motion.draw();
      }, affected);
    } else {
      for (const zone of moved) this.#slide(this.#layouts.get(zone)!);
    }
    return wanted && this.#layouts.get(wanted);
  }

  #shapeOf({ zone, swapWith }: Target, position?: number, layout?: ZoneLayout): [Rect, Shape?] {
    if (!layout) return [rectOf(zone.element)];
    const partner = swapWith && layout.shownItems.find(({ item }) => item === swapWith);
    if (partner) return [partner.rect, 'swap'];
    const isInGap = this.#makesRoom(zone) || position === layout.sourcePosition;
    if (isInGap && layout.gap) return [layout.gap, 'gap'];
    return zone.capacity === 1 ? [contentBoxOf(zone.element), 'gap'] : [layout.lineAt(position!), 'line'];
  }
}
