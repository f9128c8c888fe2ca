import { IS_FULL } from '../dom/edition.js';
import { rectOf, styleOf, viewport, visibleRectOf } from '../dom/measure.js';
import { ancestry, elementAt, modalAround } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import { contains, grow, hasArea, overlaps, type Point, type Rect } from '../geometry/rect.js';
import type { ZoneBox } from '../targeting/choose-zone.js';
import type { Board } from './board.js';
import type { Zone } from './zone.js';

/** How far off screen a zone may be and still be watched for sliding into view. */
const NEARBY = 300;

/** Zones can move with no sign, as by a transition or a late image, so a measurement is trusted only this long. */
const SHELF_LIFE = 300;

interface Measured {
  zone: Zone;
  rect: Rect;
  /** Clipping takes longer to work out, so it waits until the pointer is on the zone. */
  visible?: Rect;
  around?: Zone[];
}

/**
 * Finds the zones under a point from remembered rectangles. The browser's own hit test takes time in
 * proportion to the page, so it is only asked which of two overlapping zones is on top.
 */
export class ZoneFinder {
  readonly #board: Board;
  readonly #isCandidate: (zone: Zone) => boolean;
  #nearby?: Measured[];
  #hasNestedZones?: boolean;
  #expiry = 0;

  constructor(board: Board, isCandidate: (zone: Zone) => boolean = () => true) {
    this.#board = board;
    this.#isCandidate = isCandidate;
  }

  /** Anything may have changed. */
  reset(): void {
    this.#nearby = this.#hasNestedZones = undefined;
  }

  /** Zones may have moved a little. */
  doubt(): void {
    this.#expiry = 0;
  }

  #measure(): Measured[] {
    this.#expiry = performance.now() + SHELF_LIFE;
    const surroundings = grow(viewport(this.#board.context), NEARBY);
    const zones = this.#nearby?.map(({ zone }) => zone) ?? this.#board.zones.filter(this.#isCandidate);
    const measured = zones.map((zone) => ({ zone, rect: rectOf(zone.element) }));
    if (IS_FULL)
      for (const { zone, rect } of measured)
        if (!hasArea(rect) && styleOf(zone.element).display === 'contents')
          warn(
            zone.element,
            'has display: contents, so there is nothing to drop on. Give it a box, as with subgrid.',
          );
    return (this.#nearby = measured.filter(({ rect }) => !hasArea(rect) || overlaps(rect, surroundings)));
  }

  /** The zones that `test` passes, first by their boxes and then by what can be seen of them. */
  #find(test: (rect: Rect) => boolean): Measured[] {
    const isFresh = this.#nearby && performance.now() < this.#expiry;
    return (isFresh ? this.#nearby! : this.#measure()).filter(
      (each) => test(each.rect) && test((each.visible ??= visibleRectOf(each.zone.element))),
    );
  }

  #around(measured: Measured): Zone[] {
    return (measured.around ??= this.#board.zonesAround(measured.zone.element));
  }

  /** The zones that can be seen in an area. */
  zonesIn(area: Rect): ZoneBox<Zone>[] {
    return this.#find((rect) => overlaps(rect, area)).map((each) => ({
      zone: each.zone,
      rect: each.visible!,
      outer: this.#around(each).slice(1),
    }));
  }

  /** The topmost zone at a point, then the zones around it that are also there. */
  zonesAt(point: Point): Zone[] {
    const hits = this.#find((rect) => contains(rect, point));
    const zones = hits.map(({ zone }) => zone);
    const chains = hits.map((hit) => this.#around(hit));
    const top =
      chains.find((chain) => zones.every((zone) => chain.includes(zone))) ??
      (hits.length ? this.#paintedAt(point, zones) : []);
    return top.filter((zone) => zones.includes(zone));
  }

  get hasNestedZones(): boolean {
    return (this.#hasNestedZones ??= !!this.#nearby?.some(
      ({ zone }) => this.#board.zonesAround(zone.element)[1],
    ));
  }

  /** Where a zone was last measured to be. */
  frameOf(zone: Zone): Rect | undefined {
    return this.#nearby?.find((each) => each.zone === zone)?.rect;
  }

  #paintedAt(point: Point, zones: Zone[]): Zone[] {
    const painted = this.#board.zonesAround(elementAt(point, this.#board.context));
    // Something that is no zone covers them all. The later one is then the likelier to be on top.
    return painted.some((zone) => zones.includes(zone))
      ? painted
      : this.#board.zonesAround(zones.at(-1)!.element);
  }
}

/** Whether people can reach a zone at all, from a drag that began on `origin`. */
export function reachableFrom(origin: HTMLElement): (zone: Zone) => boolean {
  const modal = modalAround(origin);
  return ({ element }) => {
    const around = ancestry(element);
    const isElsewhere = IS_FULL && element.ownerDocument !== origin.ownerDocument;
    return (
      !around.some((each) => each.inert) &&
      (isElsewhere || !modal?.matches(':modal') || around.includes(modal))
    );
  };
}
