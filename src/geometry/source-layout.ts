import type { Opening } from './list.js';
import { distance, plus, type Point, type Rect } from './rect.js';

/** Where each of a list's boxes lies, by a key for the box, measured from a point that scrolls with them. */
export type Corners<Key> = Map<Key, Point>;

/** What was learnt of a list from the way it closed up as an item left. Unlike a computed gap, it holds for any CSS. */
export interface SourceLayout<Key> {
  /** Where the item lay. */
  gap: Rect;
  /** Where the others lay with it, and lie without it. */
  before: Corners<Key>;
  after: Corners<Key>;
  /** What the item takes up beyond its size. */
  spacing: number;
  /** Where it lay from the gap's natural start. */
  lead: number;
  /** How far the others will close up yet, once the item is no longer their first sibling in the DOM. */
  slack: number;
}

/** Corrects an estimate of the gap at the item's own place, unless the list has changed since it left. */
export function reopen<Key>(
  { gap, before, after }: SourceLayout<Key>,
  estimate: Opening,
  now: Corners<Key>,
  origin: Point,
): Opening {
  const keys = [...now.keys()];
  const known = keys.filter((key) => before.has(key) && after.has(key));
  if (!known.length || known.some((key) => distance(now.get(key)!, after.get(key)!) >= 1)) return estimate;
  const boxes = estimate.boxes.map((box, number) => {
    const corner = before.get(keys[number]!);
    return corner ? { ...box, ...plus(corner, origin) } : box;
  });
  return { gap: plus(gap, origin), boxes };
}
