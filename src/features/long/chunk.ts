import { css } from '@lit/reactive-element';
import { isSlottable } from '../../board/slotting.js';
import { pixels, px, rectOf, styleOf } from '../../dom/measure.js';
import { createElement } from '../../dom/tree.js';
import { isElement } from '../../dom/view.js';
import { end, hasArea, type Rect } from '../../geometry/rect.js';

/** What the chunks of one zone share. Lengths are in CSS pixels. */
export interface Metrics {
  /** The room that an item is taken to need until its chunk has been measured. */
  pitch: number;
  /** The zone's `row-gap`, where that applies. */
  gap: number;
  /** The styles that have a closed chunk lay out its children as the zone would. */
  layout: string;
  /** Whether these come from the zone, and are no longer the defaults. */
  isMeasured: boolean;
}

/** A closed chunk is no scroll anchor, as its size is a guess. */
const CLOSED = 'content-visibility: auto; overflow-anchor: none; inline-size: 100%; flex: none';

/**
 * Chromium does not render a chunk that `scrollIntoView()` reaches before the chunk has its styles, so that looks like
 * a `scrollTop` that was set. But it scrolls every box around its element, and these make a pixel of that certain.
 */
export const unmeasuredStyles = css`
  slot.unmeasured {
    overflow: hidden;
    box-sizing: border-box;
    padding-inline-start: 1px;
    scroll-padding-inline-end: 100%;
  }
  slot.unmeasured::after {
    content: '';
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 100%;
    width: 1px;
    height: 1px;
  }
`;

const isInFlow = (element: Element) =>
  hasArea(rectOf(element)) && /static|relative/.test(styleOf(element).position);

/**
 * A run of a zone's children, in a slot of their own. Open, the slot has no box, so they lie as in any zone.
 * Closed, it is a box of about their size, whose content the browser skips until that is needed.
 */
export class Chunk {
  readonly slot = createElement('slot', { role: 'none' });
  nodes: Node[] = [];
  /** The nodes that it had when it was last laid out open. */
  seen: Node[] = [];
  isOpen = true;
  /** The room that each of its items took, once measured. */
  pitch?: number;
  /** How much larger than its natural size it is made, to hold what lies below it in place. */
  stretch = 1;
  readonly #metrics: Metrics;
  #elements: HTMLElement[] = [];
  #count = 0;
  #found?: { head?: HTMLElement };

  constructor(metrics: Metrics) {
    this.#metrics = metrics;
  }

  fill(nodes: Node[]): void {
    this.nodes = nodes;
    this.#elements = nodes.filter(isElement);
    this.#count = this.#elements.filter(({ hidden }) => !hidden).length;
    this.slot.assign(...nodes.filter(isSlottable));
    this.resize();
  }

  get naturalSize(): number {
    return this.#count * (this.pitch ?? this.#metrics.pitch);
  }

  resize(): void {
    if (this.isOpen) return;
    const size = this.naturalSize * this.stretch - this.#metrics.gap;
    const room = px(Math.max(0, size));
    this.slot.classList.toggle('unmeasured', !this.#metrics.isMeasured);
    // In a grid that scrolls, WebKit gives a row only its minimum.
    this.slot.style.cssText = `${CLOSED}; ${this.#metrics.layout}; contain-intrinsic-block-size: ${room};
      min-block-size: ${room}; margin-block-end: ${px(Math.min(0, size))}`;
  }

  open(): void {
    this.isOpen = true;
    this.slot.style.cssText = '';
    this.slot.classList.remove('unmeasured');
  }

  close(): void {
    this.isOpen = false;
    this.seen = [];
    this.stretch = 1;
    this.resize();
  }

  /** Its first element that takes up room. */
  get head(): HTMLElement | undefined {
    return (this.#found ??= { head: this.#elements.find(isInFlow) }).head;
  }

  /** The page may have changed. To find that a chunk shows nothing takes a look at each element, so that is done once. */
  forgetHead(): void {
    this.#found = undefined;
  }

  /** Where it is on screen. An open one with nothing to show is nowhere. */
  get rect(): Rect | undefined {
    if (!this.isOpen) return rectOf(this.slot);
    const { head } = this;
    const rect = head && rectOf(head);
    return rect && { ...rect, height: end(rectOf(this.#elements.findLast(isInFlow)!), 'y') - rect.y };
  }

  /** The room that each item takes now, if it is open and shows any. `scale` is the zone's. */
  measurePitch(scale: number): number | undefined {
    const { head, rect } = this;
    if (!head || !this.#count) return undefined;
    const margins =
      pixels(styleOf(head).marginTop) + pixels(styleOf(this.#elements.findLast(isInFlow)!).marginBottom);
    return (rect!.height / scale + margins + this.#metrics.gap) / this.#count;
  }

  /** A closed one is rendered too, once the browser has found, focused or scrolled to something in it. */
  get isRendered(): boolean {
    return (
      this.isOpen || this.#elements.some((each) => each.checkVisibility({ contentVisibilityAuto: true }))
    );
  }

  /** Whether the browser has scrolled to something in it before the zone was measured. */
  get isScrolledTo(): boolean {
    return this.slot.scrollLeft !== 0;
  }

  /** Whether it holds the focus or the lifted item, for which the browser would render it in any case. */
  get isInUse(): boolean {
    return this.#elements.some((each) => each.matches(':focus-within, :popover-open, :has(:popover-open)'));
  }
}
