import type { Board } from '../board/board.js';
import { setting, type AutoScrollOptions } from '../board/settings.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { isPageScroller, pageScroller, rectOf } from '../dom/measure.js';
import { attempt, type Scope } from '../dom/scope.js';
import { scrollersOf } from '../dom/scroll.js';
import { isWithin } from '../dom/tree.js';
import { insetFrom, visiblePortOf } from '../dom/visible-edge.js';
import { warn } from '../dom/warn.js';
import {
  AXES,
  contains,
  distanceTo,
  extent,
  nearestIn,
  ORIGIN,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import { DEFAULT_EDGE, DEFAULT_SPEED } from '../geometry/scroll-speed.js';
import { ScrollEdge } from './scroll-edge.js';

/** How far outside a scroller the pointer may stray and still scroll it. */
const REACH = 80;
/** How far the pointer must travel towards an edge first, so that picking up an item there does not scroll. */
const INTENT = 12;
const LONGEST_FRAME = 100;
/** With the pointer over no zone, this many are watched to see whether scrolling moves any. */
const WATCHED_ZONES = 4;

/** A zone, or a frame with zones in it. */
type Destination = Pick<Zone, 'element' | 'container'>;

/** Nothing if auto-scroll is off. */
function optionsOf({ context }: Board): AutoScrollOptions | undefined {
  const autoScroll = setting(context, 'autoScroll');
  if (autoScroll === false || autoScroll === 'off') return undefined;
  const options = { ...(typeof autoScroll === 'object' && autoScroll) };
  for (const name of ['edge', 'speed'] as const) {
    if (options[name] === undefined || options[name] >= 0) continue;
    if (IS_FULL)
      warn(context, `has an autoScroll whose ${name} is "${options[name]}". Use a number, 0 or more.`);
    delete options[name];
  }
  return options;
}

/** Scrolls whatever the pointer is near the edge of: the innermost scroller that can still move a zone that way. */
export class AutoScroll {
  readonly #context: HTMLElement;
  readonly #options?: AutoScrollOptions;
  readonly #reachable: () => Iterable<Destination>;
  readonly #scope: Scope;
  readonly #requestFrame: () => void;
  readonly #unsnapped = new WeakSet<Element>();
  readonly #intended = new Set<string>();
  readonly #edges = new Map<HTMLElement, ScrollEdge[]>();
  /** The zone that the pointer is in, and the one that it was in last. */
  #zone?: Zone;
  #lastZone?: Zone;
  #scrollers?: { edges: ScrollEdge[]; port: Rect; zones: Destination[] }[];
  /** The edge that last scrolled, for as long as the pointer stays at it. */
  #active?: { edge: ScrollEdge; port: Rect };
  /** Where the pointer was when it last showed a direction. */
  #turn: Point;
  #point = ORIGIN;
  #lastTime?: number;

  /** `reachable` gives the zones that are worth scrolling to. Over no zone, it scrolls what is around `inside`. */
  constructor(
    board: Board,
    origin: Point,
    scope: Scope,
    reachable: () => Iterable<Destination> = () => board.zones,
    inside?: HTMLElement,
  ) {
    this.#context = (IS_FULL && inside) || board.context;
    this.#options = optionsOf(board);
    this.#reachable = reachable;
    this.#turn = { ...origin };
    this.#scope = scope;
    this.#requestFrame = scope.nextFrame((time) => this.#step(time));
  }

  invalidate(): void {
    this.#scrollers = undefined;
  }

  /** `zone` is the one at the point, if any. Without a point, it rests until the next. */
  follow(point?: Point, zone?: Zone): void {
    if (!this.#options) return;
    if (IS_FULL && !point) {
      this.#active = undefined;
      return this.#intended.clear();
    }
    if (zone !== this.#zone) {
      this.invalidate();
      // An edge keeps its speed for a pointer that strays from its zone and comes back.
      if (zone && zone !== this.#lastZone) this.#edges.clear();
      for (const edge of [...this.#edges.values()].flat()) edge.isUseless = false;
    }
    this.#zone = zone;
    this.#lastZone = zone ?? this.#lastZone;
    this.#point = point!;
    for (const axis of AXES) {
      const travel = point![axis] - this.#turn[axis];
      if (Math.abs(travel) < INTENT) continue;
      this.#intended.add(axis + Math.sign(travel));
      this.#turn[axis] = point![axis];
    }
    const pulling = this.#pulling();
    if (!pulling.some(({ edge }) => edge === this.#active?.edge)) this.#active = undefined;
    if (pulling.length) this.#requestFrame();
  }

  /** The zone that is being scrolled, for a pointer that has strayed past its edge. */
  get scrolledZone(): Zone | undefined {
    const zone = this.#lastZone;
    const port = this.#active?.port;
    return zone && port && contains(rectOf(zone.element), nearestIn(port, this.#point)) ? zone : undefined;
  }

  #findScrollers() {
    const last = this.#lastZone?.element.isConnected ? [this.#lastZone.container] : [];
    const insides = this.#zone && last[0] ? last : [...last, this.#context];
    const all = new Map(insides.flatMap(scrollersOf).map(({ element, axes }) => [element, axes]));
    const page = pageScroller(this.#context);
    const innermostFirst = [...all].sort(([a], [b]) => Number(a === page) - Number(b === page));
    return innermostFirst.flatMap(([scroller, axes]) => {
      const isAllowed = (axes.x || axes.y) && attempt(() => this.#options!.canScroll?.(scroller) !== false);
      const zones = isAllowed ? this.#zonesMovedBy(scroller) : [];
      const edges = zones.length ? this.#edgesOf(scroller).filter(({ side }) => axes[side.axis]) : [];
      return edges.length ? { edges, zones, port: visiblePortOf(scroller) } : [];
    });
  }

  /** The zones that scrolling must move. There are none if it holds no zone that can be reached. */
  #zonesMovedBy(scroller: HTMLElement): Destination[] {
    const zones: Destination[] = [];
    for (const zone of this.#reachable()) {
      const { element } = zone;
      const isInside =
        isWithin(element, scroller) || (isWithin(scroller, element) && isWithin(zone.container, scroller));
      if (isInside && this.#zone) return [this.#zone];
      if (isInside && zones.push(zone) === WATCHED_ZONES) break;
    }
    return zones;
  }

  #edgesOf(scroller: HTMLElement): ScrollEdge[] {
    if (!this.#edges.has(scroller)) {
      const sides = AXES.flatMap((axis) => ([-1, 1] as const).map((sign) => ({ axis, sign })));
      this.#edges.set(
        scroller,
        sides.map((side) => new ScrollEdge(scroller, side)),
      );
    }
    return this.#edges.get(scroller)!;
  }

  #isAt(edge: ScrollEdge, port: Rect): boolean {
    const point = this.#point;
    const { side, scroller, isUseless } = edge;
    const size = extent(port, side.axis);
    const stated = this.#options!.edge;
    const width =
      stated === undefined
        ? Math.min(DEFAULT_EDGE / this.#scope.view.visualViewport!.scale, size / 4)
        : Math.min(stated, size / 2);
    return (
      !isUseless &&
      this.#intended.has(side.axis + side.sign) &&
      (isPageScroller(scroller) || distanceTo(port, point) < REACH) &&
      insetFrom(port, side, point[side.axis]) < size * 0.75 &&
      edge.feel(port, point, width)
    );
  }

  /** The edges that the pointer is at, innermost first. */
  #pulling() {
    if (!this.#intended.size) return [];
    return (this.#scrollers ??= this.#findScrollers()).flatMap(({ edges, port, zones }) =>
      edges.flatMap((edge) => (this.#isAt(edge, port) ? { edge, port, zones } : (edge.rest(), []))),
    );
  }

  #step(time: number): void {
    const seconds = Math.min(time - (this.#lastTime ?? time - 16), LONGEST_FRAME) / 1000;
    const pulling = this.#pulling();
    const scrolling = AXES.flatMap(
      (axis) =>
        pulling.find(({ edge, zones }) => {
          if (edge.side.axis !== axis) return false;
          this.#unsnap(edge.scroller);
          const containers = zones.map((zone) => zone.container);
          return edge.scroll(seconds, this.#options!.speed ?? DEFAULT_SPEED, containers);
        }) ?? [],
    );
    // A column that has reached its end stays the target while the page scrolls on.
    this.#active ??= scrolling[0];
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
