import { flag } from '../../board/settings.js';
import type { Slotting } from '../../board/slotting.js';
import { isShown, pixels, px, rectOf, scaleOf, styleOf, viewport, windowOnto } from '../../dom/measure.js';
import { readFlow } from '../../dom/read-flow.js';
import type { Scope } from '../../dom/scope.js';
import { ancestry, isWithin } from '../../dom/tree.js';
import { isElement } from '../../dom/view.js';
import { end, hasArea, type Rect } from '../../geometry/rect.js';
import { firstReaching } from '../../geometry/search.js';
import type { Chunk, Metrics } from './chunk.js';
import { ChunkList } from './chunk-list.js';
import { holdSteady } from './steady.js';

/**
 * How many screens from the view a chunk is opened, and how many it is left open. Browsers render a closed one
 * from up to 1.5 screens away, and its change of size must be ours to make.
 */
const [OPEN_WITHIN, CLOSE_BEYOND] = [1.6, 2.5];

/** By how much the first items' size must change, as when a font loads, for all sizes to be guessed anew. */
const TOLERANCE = 0.05;

/** Whether a box can stand for a run of the zone's children. */
function isOneColumn(zone: HTMLElement, sample?: Element): boolean {
  const { axis, signs, wraps } = readFlow(zone, sample);
  const { display, gridAutoRows, writingMode } = styleOf(zone);
  const takesBoxes = /^(block|flow-root|flex|grid)$/.test(display) && gridAutoRows === 'auto';
  return takesBoxes && axis === 'y' && signs.y > 0 && !wraps && writingMode.startsWith('horizontal');
}

/** A column of flex items lies as a grid of one column does. */
function layoutOf(zone: HTMLElement): Pick<Metrics, 'gap' | 'layout'> {
  const { display, rowGap, alignItems, justifyItems } = styleOf(zone);
  if (!/flex|grid/.test(display)) return { gap: 0, layout: 'display: block' };
  const gap = pixels(rowGap);
  const align = display === 'grid' ? justifyItems : alignItems;
  return { gap, layout: `display: flex; flex-direction: column; row-gap: ${px(gap)}; align-items: ${align}` };
}

/** Keeps open the chunks of a zone that are near the view, and closes the others. */
export class LongZone implements Slotting {
  readonly #zone: HTMLElement;
  readonly #list: ChunkList;
  /** Those that a drag has asked for. They stay open until it is over. */
  readonly #wanted = new Set<Chunk>();
  #requestFrame?: () => void;
  #isDragging?: () => boolean;

  constructor(zone: HTMLElement, slot: HTMLSlotElement) {
    this.#zone = zone;
    this.#list = new ChunkList(zone, slot, () => this.requestLayOut());
  }

  /** Follows the view until the scope ends. It does no work while the page is still. */
  connect(scope: Scope, isDragging: () => boolean): void {
    const zone = this.#zone;
    const request = (this.#requestFrame = scope.nextFrame(() => {
      if (!isDragging()) this.#wanted.clear();
      this.layOut();
    }));
    this.#isDragging = isDragging;
    const onScroll = ({ target }: Event) => (!isElement(target) || isWithin(zone, target)) && request();
    // Scrolling is not heard outside a shadow root.
    for (const root of new Set(ancestry(zone).map((each) => each.getRootNode())))
      scope.listen(root, 'scroll', onScroll, { capture: true, passive: true });
    scope.listen(scope.view, 'resize', request);
    scope.listen(zone.shadowRoot!, 'contentvisibilityautostatechange' as 'scroll', request, {
      capture: true,
    });
    const observer = new scope.view.ResizeObserver(request);
    observer.observe(zone);
    scope.onEnd(() => observer.disconnect());
  }

  requestLayOut(): void {
    this.#requestFrame?.();
  }

  assign(): void {
    this.#list.assign();
  }

  skippedRectOf(element: Element): Rect | undefined {
    const chunk = this.#list.chunkAround(element);
    return chunk && !chunk.isOpen ? rectOf(chunk.slot) : undefined;
  }

  layOut(wanted: Element | Element[] = []): void {
    const zone = this.#zone;
    const list = this.#list;
    const { chunks } = list;
    list.assign();
    for (const chunk of chunks) chunk.forgetHead();
    if (chunks.length > 2 && isShown(zone)) {
      if (flag(zone, 'long') && isOneColumn(zone, chunks[0]!.head)) {
        this.#guessSizes();
        for (const chunk of [wanted].flat().flatMap((each) => list.chunkAround(each) ?? []))
          this.#wanted.add(chunk);
        this.#closeFar();
        this.#open([...this.#wanted]);
        // Those that turn out smaller than was guessed bring more within reach.
        while (this.#open(this.#within(OPEN_WITHIN)));
      } else this.#open(chunks);
    }
    for (const chunk of chunks) if (chunk.isOpen) chunk.seen = chunk.nodes;
  }

  /** The chunks that lie within so many screens of the view. */
  #within(screens: number): Chunk[] {
    const { chunks } = this.#list;
    const view = windowOnto(this.#zone);
    const reach = screens * viewport(this.#zone).height;
    const firstThat = (test: (rect: Rect) => boolean) =>
      firstReaching(chunks.length, (number) => {
        const { rect } = chunks[number]!;
        return rect && test(rect);
      });
    return hasArea(view)
      ? chunks.slice(
          firstThat((rect) => end(rect, 'y') > view.y - reach),
          firstThat((rect) => rect.y >= end(view, 'y') + reach),
        )
      : [];
  }

  /** What people see, or have had the browser scroll to, comes before what is only about to be rendered. */
  get #inView(): Chunk | undefined {
    const chunks = this.#within(0);
    const rendered = chunks.find(({ isRendered }) => isRendered);
    // Until the zone is measured, any other position is a number that the page has saved, and is to stay that number.
    return this.#list.metrics.isMeasured
      ? (rendered ?? chunks[0])
      : (chunks.find(({ isScrolledTo }) => isScrolledTo) ?? rendered);
  }

  #change(change: () => void): void {
    const { chunks } = this.#list;
    const inView = this.#inView;
    // A cancelled drag scrolls back to its item, and a steady end keeps the scroll bar steady.
    const fixed = chunks.filter(
      (chunk) => chunk === inView || chunk === chunks.at(-1) || (chunk.isOpen && chunk.head && chunk.isInUse),
    );
    holdSteady(this.#zone, chunks, { inView, fixed }, change);
  }

  /** Returns whether any was closed. */
  #open(chunks: Chunk[]): boolean {
    const closed = chunks.filter(({ isOpen }) => !isOpen);
    if (closed.length) this.#change(() => closed.forEach((chunk) => chunk.open()));
    return !!closed.length;
  }

  #closeFar(): void {
    const open = this.#list.chunks.slice(1, -1).filter(({ isOpen }) => isOpen);
    if (!open.length) return;
    const near = new Set(this.#within(CLOSE_BEYOND));
    // One that shows nothing costs nothing.
    const far = open.filter(
      (chunk) => !near.has(chunk) && !this.#wanted.has(chunk) && chunk.head && !chunk.isInUse,
    );
    for (const chunk of far) chunk.pitch = chunk.measurePitch(scaleOf(this.#zone));
    if (far.length) this.#change(() => far.forEach((chunk) => chunk.close()));
  }

  /** Takes the first chunk, which is always open, as the model of those that have not been measured. */
  #guessSizes(): void {
    const zone = this.#zone;
    const { chunks, metrics } = this.#list;
    // A drag takes items out of the flow.
    if (metrics.isMeasured && this.#isDragging?.()) return;
    const { gap, layout } = layoutOf(zone);
    const isSameLayout = layout === metrics.layout;
    Object.assign(metrics, { gap, layout });
    const pitch = chunks[0]!.measurePitch(scaleOf(zone)) ?? metrics.pitch;
    if (metrics.isMeasured && isSameLayout && Math.abs(pitch / metrics.pitch - 1) < TOLERANCE) return;
    const inView = this.#inView;
    holdSteady(zone, chunks, { inView, fixed: [] }, () => {
      Object.assign(metrics, { pitch, isMeasured: true });
      // What is in view may lie beyond the size that it would be given.
      inView?.open();
      for (const chunk of chunks) Object.assign(chunk, { pitch: undefined, stretch: 1 }).resize();
    });
  }
}
