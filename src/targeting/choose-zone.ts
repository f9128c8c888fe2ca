import { distanceTo, grow, intersection, rectAt, type Point, type Rect } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';

/** A zone as targeting sees it. */
export interface ZoneBox<Zone> {
  zone: Zone;
  /** The part of it that can be seen. */
  rect: Rect;
  /** The zones that it lies in, innermost first. */
  outer: Zone[];
}

export interface ZoneRules<Zone> {
  accepts(zone: Zone): boolean;
  /** Whether a near miss counts. */
  hasMargin(zone: Zone): boolean;
  tolerance: number;
  /** Whether it lies around the zone that the drag began in, as a board does around its lanes. */
  surroundsSource(zone: Zone): boolean;
}

/** The zone that `held` overlaps most, then those around it. What lies over a nested zone counts for that one alone. */
export function mostOverlapped<Zone>(boxes: ZoneBox<Zone>[], held: Rect): Zone[] {
  const overlapOf = ({ rect }: ZoneBox<Zone>) => {
    const { width, height } = intersection(rect, held);
    return width * height;
  };
  const best = lowest(boxes, (box) => {
    const inner = boxes.filter(({ outer }) => outer[0] === box.zone);
    const overlap = inner.reduce((rest, each) => rest - overlapOf(each), overlapOf(box));
    return overlap > 0 ? -overlap : Infinity;
  });
  return best ? [best.zone, ...best.outer] : [];
}

/**
 * The innermost accepting zone of those that are `hit`. Failing that it is the zone that is being `scrolled`, or the
 * nearest within the tolerance, unless a zone that is hit refuses.
 */
export function chooseZone<Zone>(
  rules: ZoneRules<Zone>,
  pointer: Point,
  hit: Zone[],
  zonesIn: (area: Rect) => ZoneBox<Zone>[],
  scrolled?: Zone,
): Zone | undefined {
  const { tolerance } = rules;
  const [top] = hit;
  const accepting = hit.find((zone) => rules.accepts(zone));
  // The board around the lanes refuses their cards, yet a pointer that has only just missed a lane is always over it.
  if (accepting || !tolerance || (top && !rules.surroundsSource(top))) return accepting;
  if (scrolled && rules.accepts(scrolled)) return scrolled;
  return lowest(zonesIn(grow(rectAt(pointer), tolerance + 1)), ({ zone, rect, outer }) => {
    const away = distanceTo(rect, pointer);
    const counts = away <= tolerance && rules.accepts(zone) && rules.hasMargin(zone);
    return counts && (!top || outer.includes(top)) ? away : Infinity;
  })?.zone;
}
