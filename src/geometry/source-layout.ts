import { distance, plus, type Point, type Rect } from './rect.js';
import type { Opening } from './list.js';

/** Where each of a track's boxes lies, by a key for the box, measured from a point that scrolls with them. */
export type Places<Key> = Map<Key, Point>;

/** How a track looked before a box left it. Unlike a computed gap, this is exact whatever the CSS. */
export class Original<Key> {
  readonly #gap: Rect;
  readonly #before: Places<Key>;
  readonly #after: Places<Key>;

  /** `gap` is where the box lay. The others lay as `before`, and without it lie as `after`. */
  constructor(gap: Rect, before: Places<Key>, after: Places<Key>) {
    this.#gap = gap;
    this.#before = before;
    this.#after = after;
  }

  /** Corrects an estimate of the gap at the box's own place, unless the track has changed since. */
  correct(estimate: Opening, now: Places<Key>, origin: Point): Opening {
    const keys = [...now.keys()];
    const known = keys.filter((key) => this.#before.has(key) && this.#after.has(key));
    const isAsLeft = (key: Key) => distance(now.get(key)!, this.#after.get(key)!) < 1;
    if (!known.length || !known.every(isAsLeft)) return estimate;
    const boxes = estimate.boxes.map((box, number) => {
      const place = this.#before.get(keys[number]!);
      return place ? { ...box, ...plus(place, origin) } : box;
    });
    return { gap: plus(this.#gap, origin), boxes };
  }
}
