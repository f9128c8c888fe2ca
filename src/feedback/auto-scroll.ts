import type { Zone } from '../board/zone.js';
import type { Scope } from '../dom/scope.js';
import { scrollBy, scrollersOf, visiblePortOf, type Scroller } from '../dom/scroll.js';
import { AXES, distanceTo, ORIGIN, perAxis, type Point, type Rect } from '../geometry/rect.js';
import { scrollSpeed } from '../geometry/scroll-speed.js';

/** How far outside a scroller the pointer may stray and still scroll it. */
const REACH = 80;
/** How far the pointer must travel towards an edge first, so that picking up an item there does not scroll. */
const INTENT = 12;
const LONGEST_FRAME = 100;

/** Scrolls whatever the pointer is near the edge of: the innermost scroller that can still go that way. */
export class AutoScroll {
  readonly #scope: Scope;
  readonly #requestFrame: () => void;
  readonly #unsnapped = new WeakSet<Element>();
  readonly #intended = new Set<string>();
  readonly #context: HTMLElement;
  #zone?: Zone;
  #scrollers?: (Scroller & { port: Rect })[];
  /** Where the pointer was when it last showed a direction. */
  #mark: Point;
  #point = ORIGIN;
  #lastTime?: number;
  /** Browsers scroll by whole pixels, so slow speeds are saved up. */
  #owed = { ...ORIGIN };

  constructor(context: HTMLElement, origin: Point, scope: Scope) {
    this.#context = context;
    this.#mark = { ...origin };
    this.#scope = scope;
    this.#requestFrame = scope.nextFrame((time) => this.#step(time));
  }

  invalidate(): void {
    this.#scrollers = undefined;
  }

  /** `zone` is the one that the pointer is in, or was in last. */
  follow(point: Point, zone: Zone | undefined): void {
    if (zone !== this.#zone) this.invalidate();
    this.#zone = zone;
    this.#point = point;
    for (const axis of AXES) {
      const travel = point[axis] - this.#mark[axis];
      if (Math.abs(travel) < INTENT) continue;
      this.#intended.add(axis + Math.sign(travel));
      this.#mark[axis] = point[axis];
    }
    if (AXES.some((axis) => this.#pulls(axis).length)) this.#requestFrame();
  }

  #pulls(axis: 'x' | 'y'): { element: HTMLElement; speed: number }[] {
    const inside = () => (this.#zone?.element.isConnected ? this.#zone.container : this.#context);
    this.#scrollers ??= scrollersOf(inside()).map((each) => ({ ...each, port: visiblePortOf(each.element) }));
    return this.#scrollers.flatMap(({ element, axes, port }, number, all) => {
      const speed = axes[axis] * scrollSpeed(port, axis, this.#point[axis]);
      const isNear = number === all.length - 1 || distanceTo(port, this.#point) < REACH;
      return isNear && this.#intended.has(axis + Math.sign(speed)) ? { element, speed } : [];
    });
  }

  #step(time: number): void {
    const seconds = Math.min(time - (this.#lastTime ?? time - 16), LONGEST_FRAME) / 1000;
    const scrolling = AXES.filter((axis) =>
      this.#pulls(axis).some(({ element, speed }) => {
        const owed = this.#owed[axis] + speed * seconds;
        const whole = Math.trunc(owed);
        this.#unsnap(element);
        const by = perAxis((each) => (each === axis ? whole : 0));
        const isStuck = whole !== 0 && scrollBy(element, by)[axis] === 0;
        if (!isStuck) this.#owed[axis] = owed - whole;
        return !isStuck;
      }),
    );
    this.#lastTime = scrolling.length ? time : undefined;
    if (scrolling.length) this.#requestFrame();
  }

  /** Snapping would undo each small step. */
  #unsnap(element: HTMLElement): void {
    if (this.#unsnapped.has(element)) return;
    this.#unsnapped.add(element);
    this.#scope.restyle(element, { scrollSnapType: 'none' });
  }
}
