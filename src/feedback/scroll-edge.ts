import { scrollOriginOf } from '../dom/measure.js';
import { screenScaleOf, scrollBy } from '../dom/scroll.js';
import { coveredDepth, insetFrom } from '../dom/visible-edge.js';
import { distance, perAxis, times, type Point, type Rect } from '../geometry/rect.js';
import { depthIn, HELD_DEPTH, scrollSpeed } from '../geometry/scroll-speed.js';
import type { Direction } from '../geometry/search.js';

/** A pointer that backs off the edge by more than this is no longer held at it. */
const BACKING_OFF = 3;

/** Looking for bars takes hit tests. A sticky one may arrive as its scroller scrolls, so it is done again this often. */
const BAR_SHELF_LIFE = 300;

/** One edge of one scroller, and how hard a pointer near it scrolls. */
export class ScrollEdge {
  readonly scroller: HTMLElement;
  readonly side: Direction;
  /** Scrolling this way turned out not to move the zone, as when that is fixed or stuck. */
  isUseless = false;
  #covered?: { depth: number; time: number; port: Rect };
  #depth = 0;
  #leastInset = Infinity;
  #scrolling = 0;
  #held = 0;
  /** Browsers scroll by whole pixels, so slow speeds are saved up. */
  #owed = 0;

  constructor(scroller: HTMLElement, side: Direction) {
    this.scroller = scroller;
    this.side = side;
  }

  /** Returns whether the pointer is within `width` of the edge that people see. */
  feel(port: Rect, point: Point, width: number): boolean {
    const time = performance.now();
    // A port is measured anew only when the page has changed.
    if (!this.#covered || (port !== this.#covered.port && time > this.#covered.time + BAR_SHELF_LIFE))
      this.#covered = { depth: coveredDepth(this.scroller, port, this.side, point), time, port };
    const inset = insetFrom(port, this.side, point[this.side.axis]) - this.#covered.depth;
    this.#depth = depthIn(width, inset);
    if (this.#depth < HELD_DEPTH || inset > this.#leastInset + BACKING_OFF) {
      this.#held = 0;
      this.#leastInset = inset;
    }
    this.#leastInset = Math.min(this.#leastInset, inset);
    return this.#depth > 0;
  }

  rest(): void {
    this.#scrolling = this.#held = this.#owed = 0;
  }

  /** Scrolls for one frame, and returns whether it can go on. It must move what is inside one of `containers`. */
  scroll(seconds: number, rimSpeed: number, containers: HTMLElement[]): boolean {
    const { scroller } = this;
    const { axis, sign } = this.side;
    const scale = screenScaleOf(scroller);
    const range = scale * (axis === 'x' ? scroller.scrollWidth : scroller.scrollHeight);
    const pull = { depth: this.#depth, scrolling: this.#scrolling, held: this.#held, range };
    this.#scrolling += seconds;
    this.#held += seconds;
    this.#owed += (scrollSpeed(rimSpeed, pull) * seconds) / scale;
    const whole = Math.trunc(this.#owed);
    if (!whole) return true;

    const origins = containers.map(scrollOriginOf);
    const scrolled = scrollBy(
      scroller,
      perAxis((each) => (each === axis ? sign * whole : 0)),
    );
    // Under zoom, a step of one pixel may round to none.
    if (!scrolled[axis]) return whole * scale < 2;
    this.#owed -= whole;
    this.isUseless = containers.every((each, number) => !distance(scrollOriginOf(each), origins[number]!));
    if (this.isUseless) scrollBy(scroller, times(scrolled, -1));
    return !this.isUseless;
  }
}
