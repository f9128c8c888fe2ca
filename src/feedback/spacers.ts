import { boxOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { isOutOfFlow, pixels, px, rectOf, scaleOf, styleOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { isSpan, marginsIn, sizeIn, type GapSpec } from './gap-spec.js';
import { rememberScrollOf } from './keep-place.js';
import { addPseudoSpacer, hasFreePseudo, inlinePseudoSpacer } from './pseudo-spacer.js';
import { childNumberAt, readUnevenGrid } from './uneven-grid.js';

/** An item's height when its row does not stretch it. */
function ownHeightOf(box: HTMLElement, parent: Scope): number {
  const moment = new Scope(parent);
  moment.restyle(box, { alignSelf: 'start' });
  const { height } = rectOf(box);
  moment.end();
  return height;
}

/** Makes one zone as much larger as the held item would. In an uneven grid it is also the gap itself. */
class Spacer {
  readonly scope: Scope;
  declare readonly isGap?: boolean;
  /** In an uneven grid, the position that it takes. */
  position?: number;
  /** What has been given an `order` for that. */
  declare ordered?: Map<HTMLElement | Spacer, Scope>;
  readonly #zone: Zone;
  readonly #styles: Record<string, string>;
  readonly #isInline: boolean;
  /** The element whose `::after` it is, unless it is the one in a `<dnd-droppable>`'s shadow root. */
  readonly #host?: HTMLElement;

  /** Only measures: `add` changes the page. */
  constructor(zone: Zone, spec: GapSpec, scope: Scope) {
    const { element, view, container } = zone;
    const flow = zone.flowIn(container);
    const { display } = styleOf(container);
    const scale = scaleOf(element);
    const fillsWidth = flow.wraps ? display.includes('grid') : flow.axis === 'y';
    const { width, height } = sizeIn(zone, flow, spec);
    this.scope = new Scope(scope);
    if (IS_FULL) this.isGap = !!readUnevenGrid(zone, container, flow, spec);
    const own = IS_FULL && this.isGap && spec.source?.zone === zone && boxOf(spec.source.item, element);
    this.#zone = zone;
    this.#styles = {
      width: fillsWidth ? 'auto' : px(width / scale),
      height: px((own ? ownHeightOf(own, scope) : height) / scale),
      margin: marginsIn(zone, spec).map(px).join(' '),
      flex: 'none',
      gridArea:
        spec.gridLines && ((IS_FULL && this.isGap) || spec.gridLines.some(isSpan))
          ? spec.gridLines.join('/')
          : 'auto',
      verticalAlign: 'top',
    };
    this.#isInline = flow.axis === 'x' && !/flex|grid/.test(display);
    const isWrapped = container !== element && ((IS_FULL && this.isGap) || hasFreePseudo(container));
    this.#host = isWrapped ? container : view ? undefined : element;
  }

  add(): void {
    if (IS_FULL && this.#host && this.#isInline) inlinePseudoSpacer(this.#host, this.scope);
    if (this.#host) return addPseudoSpacer(this.#host, this.#styles, this.scope);
    const { spacer } = this.#zone.view!;
    this.scope.onEnd(() => (spacer.hidden = true));
    Object.assign(spacer.style, this.#styles, { display: this.#isInline ? 'inline-block' : '' });
    spacer.hidden = false;
  }

  restyle(styles: Keyframe, scope = this.scope): void {
    if (this.#host) scope.restyle(this.#host, styles, { pseudoElement: '::after' });
    else scope.restyle(this.#zone.view!.spacer, styles);
  }
}

/** CSS `order` has the browser lay out the true result with no node moved. Without a position, the spacer goes last. */
function moveSpacer(spacer: Spacer, zone: Zone, position: number | undefined): void {
  const ordered = (spacer.ordered ??= new Map<HTMLElement | Spacer, Scope>());
  const earlier =
    position === undefined ? [] : zone.contents.children.slice(0, childNumberAt(zone, position));
  const wanted = new Set<HTMLElement | Spacer>(earlier.map((child) => boxOf(child, zone.element)));
  if (position !== undefined) wanted.add(spacer);
  spacer.position = position;
  for (const [each, scope] of ordered) {
    if (wanted.delete(each)) continue;
    scope.end();
    ordered.delete(each);
  }
  for (const each of wanted) {
    const scope = new Scope(spacer.scope);
    ordered.set(each, scope);
    if (each instanceof Spacer) spacer.restyle({ order: -1 }, scope);
    else scope.restyle(each, { order: -2 });
  }
}

/** A zone whose items are placed by script, as a virtual list's are, has no flow for a spacer to add to. */
function isPlacedByScript(zone: Zone, { source, lifted }: GapSpec): boolean {
  if (zone === source?.zone) return source.holeIndex !== undefined;
  const sample = zone.items.find((item) => !lifted.has(item));
  return !!sample && isOutOfFlow(sample);
}

/** Firefox and WebKit keep an empty row where one is lifted, and its border spacing makes the table `excess` taller. */
function trimRow(rows: HTMLElement, excess: number, spacer: Spacer): void {
  if (excess < 0.5) return;
  spacer.restyle({ height: px(pixels(getComputedStyle(rows, '::after').height) - excess / scaleOf(rows)) });
}

/**
 * A list that is scrolled to near its end is pushed back when several items leave it, and another place would come
 * under the pointer. Measures, then returns a function that has the spacer make up for that.
 */
function prepareToKeepScroll(zone: Zone): (spacer?: Spacer) => void {
  const { own, scrollBack } = rememberScrollOf(zone);
  const top = own?.scrollTop ?? 0;
  return (spacer) => {
    // With nothing left to scroll, there is no telling how far the items now fall short.
    const lost = own && top > own.scrollTop ? top - (own.scrollTop || -own.clientHeight) : 0;
    if (lost) spacer?.restyle({ boxSizing: 'content-box', paddingBottom: px(lost) });
    scrollBack();
  };
}

/** How many items a grid can have and still have room to share out among them. */
const FEW_TRACKS = 50;

/**
 * A grid or a CSS table shares out its spare room by what its tracks hold, and a spacer holds more than its item did.
 * Measures, then returns a function that keeps the items at their sizes.
 */
function prepareToKeepTracks({ element, container, flow, items }: Zone) {
  if (flow.wraps || items.length > FEW_TRACKS || !/grid|^table$/.test(styleOf(container).display))
    return undefined;
  if (flow.axis === 'y' && styleOf(container).display === 'table') return undefined;
  const side = flow.axis === 'x' ? 'width' : 'height';
  const sizes = items.map((item) => boxOf(item, element)).map((box) => [box, styleOf(box)[side]] as const);
  return (scope: Scope) => {
    const changed = sizes.filter(([box, size]) => !isOutOfFlow(box) && styleOf(box)[side] !== size);
    for (const [box, size] of changed) scope.restyle(box, { [side]: size });
  };
}

/** Sliding children aside does not make a zone any larger, so each zone with a gap gets a spacer after its items. */
export class Spacers {
  readonly #scope: Scope;
  readonly #spacers = new Map<Zone, Spacer>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get zones(): Zone[] {
    return [...this.#spacers.keys()];
  }

  /** Measures a zone that an item is about to leave, and returns a function that makes up for what its spacer does not. */
  prepareToKeepSize(zone: Zone, keepsScroll?: boolean): (scope: Scope) => void {
    const { element } = zone;
    const before = rectOf(element);
    const { width, height } = styleOf(element);
    const keepScroll = IS_FULL && keepsScroll && prepareToKeepScroll(zone);
    const keepTracks = IS_FULL && prepareToKeepTracks(zone);
    return (scope) => {
      if (keepTracks) keepTracks(scope);
      const spacer = this.#spacers.get(zone);
      const after = rectOf(element);
      if (element.matches('thead, tbody, tfoot'))
        return spacer && trimRow(element, after.height - before.height, spacer);
      // The item may have been the widest, the tallest in its row, or one of several.
      if (Math.abs(after.width - before.width) >= 1) scope.restyle(element, { width, flex: 'none' });
      if (before.height - after.height >= 1) scope.restyle(element, { minHeight: height });
      if (keepScroll) keepScroll(spacer);
    };
  }

  /** Has those in uneven grids find their neighbours again, as the page has changed the items. */
  reorder(gaps: Map<Zone, number>): void {
    if (!IS_FULL) return;
    for (const [zone, spacer] of this.#spacers) if (spacer.isGap) moveSpacer(spacer, zone, gaps.get(zone));
  }

  /** Measures, then returns a function that puts the spacers where these gaps need them, if that is a change. */
  plan(spec: GapSpec, gaps: Map<Zone, number>): (() => void) | undefined {
    const { source, heldOpen = [] } = spec;
    const zones = new Set([...gaps.keys(), ...(source ? [source.zone] : []), ...heldOpen]);
    const unwanted = [...this.#spacers].filter(([zone]) => !zones.has(zone));
    const wanted = [...zones]
      .filter((zone) => !this.#spacers.has(zone) && !isPlacedByScript(zone, spec))
      .map((zone) => [zone, new Spacer(zone, spec, this.#scope)] as const);
    const isMisplaced =
      IS_FULL &&
      [...this.#spacers].some(([zone, { isGap, position }]) => isGap && position !== gaps.get(zone));
    if (!unwanted.length && !wanted.length && !isMisplaced) return undefined;
    return () => {
      for (const [zone, spacer] of unwanted) {
        spacer.scope.end();
        this.#spacers.delete(zone);
      }
      for (const [zone, spacer] of wanted) {
        this.#spacers.set(zone, spacer);
        spacer.add();
      }
      if (IS_FULL) this.reorder(gaps);
    };
  }
}
