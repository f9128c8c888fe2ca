import type { Target, Zone } from '../../board/zone.js';
import type { Drag } from '../../drag/drag.js';
import type { ZoneLayout } from '../../feedback/zone-layout.js';
import { center, contains, type Point, type Rect } from '../../geometry/rect.js';
import { Ruler, stepOf } from './indent.js';
import { isTree } from './outline.js';

/** The share of an indent that a pointer travels to change the level. Over a half, which is where rows' middles lie. */
const THRESHOLD = 0.55;

export interface Pointer {
  point: Point;
  /** Where the item is, unless the pointer only clicks. */
  held?: Rect;
}

/** Turns a pointer's place across a tree into a level, and a level into the place of the gap. */
export class Sideways {
  readonly #drag: Drag;
  readonly #steps = new Map<Zone, number>();
  readonly #rulers = new WeakMap<ZoneLayout, Ruler>();
  readonly #press: Point;
  /** How far the grabbed item lies below the root of its branch. */
  readonly #depth: number;
  /** In its own tree: how far the item lay from its level's mark, and from the far edge. */
  readonly #margins = { start: 0, end: 0 };

  /** Call it before the item is lifted. `press` is where a pointer last went down. */
  constructor(drag: Drag, press: Point | undefined, depth: number) {
    const { startRect } = drag;
    const { zone, from } = drag.dragged.grabbed;
    this.#drag = drag;
    this.#depth = depth;
    this.#press = press && contains(startRect, press) ? press : center(startRect);
    if (!isTree(zone)) return;
    const ruler = new Ruler(zone);
    const { start, end } = ruler.spanOf(startRect);
    this.#margins = { start: start - (from!.level! - 1) * this.#stepIn(zone), end: ruler.length - end };
  }

  #stepIn(zone: Zone): number {
    if (!this.#steps.has(zone)) this.#steps.set(zone, stepOf(zone));
    return this.#steps.get(zone)!;
  }

  /** A layout lasts until the page scrolls or changes, and so does what is measured with it. */
  #rulerFor(layout: ZoneLayout): Ruler {
    if (!this.#rulers.has(layout)) this.#rulers.set(layout, new Ruler(layout.zone));
    return this.#rulers.get(layout)!;
  }

  /** Where the grabbed item starts when its branch has this level. */
  #startAt(zone: Zone, level: number): number {
    return this.#margins.start + (level + this.#depth - 1) * this.#stepIn(zone);
  }

  /** The level that the item's edge is at, with the pointer here. `usual` is the one that it has until that is clear. */
  levelAt(zone: Zone, { point, held }: Pointer, usual: number): number {
    const { dragged, feedback, startRect } = this.#drag;
    const ruler = this.#rulerFor(feedback.gaps.layoutOf(zone));
    const grip = ruler.read(this.#press) - ruler.spanOf(startRect).start;
    // The press on another context's item was not seen here.
    const start = held && dragged.grabbed.origin ? ruler.spanOf(held).start : ruler.read(point) - grip;
    const steps = (start - this.#startAt(zone, usual)) / this.#stepIn(zone);
    return usual + Math.trunc(steps + Math.sign(steps) * (1 - THRESHOLD));
  }

  /** Indents a gap or a line, and seats the item in it. */
  reshape({ zone, level }: Target, layout: ZoneLayout, rect: Rect) {
    if (level === undefined) return undefined;
    const ruler = this.#rulerFor(layout);
    const held = ruler.spanOf(this.#drag.feedback.lifted.rect);
    const step = this.#stepIn(zone);
    const start = Math.max(0, this.#margins.start) + (level - 1) * step;
    // Rows that are only as long as their text keep that length.
    const isSnug = zone === this.#drag.dragged.grabbed.zone && this.#margins.end > ruler.length / 5;
    const length = isSnug ? held.end - held.start : ruler.length - start - this.#endMarginIn(zone);
    return {
      outline: ruler.withSpan(rect, start, Math.max(step, length)),
      seat: ruler.withSpan(rect, this.#startAt(zone, level), held.end - held.start),
    };
  }

  #endMarginIn(zone: Zone): number {
    return zone === this.#drag.dragged.grabbed.zone ? this.#margins.end : 0;
  }
}
