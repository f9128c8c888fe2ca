import type { Target, Zone } from '../board/zone.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { ReturnReason } from './events.js';

/** One moment of a drag that is aimed by a point. */
export interface Pose {
  point: Point;
  /** The zones at the point. */
  under: Zone[];
  /** Where the item is, if a pointer holds it. */
  held?: Rect;
  /** The zone that auto-scroll is moving. */
  scrolled?: Zone;
}

/** What a pose means: a target, or why the item would return. */
export interface Choice {
  target?: Target;
  miss: ReturnReason;
}
