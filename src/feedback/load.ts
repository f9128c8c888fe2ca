import type { Zone } from '../board/zone.js';
import type { Size } from '../geometry/rect.js';

/** What a gap is opened for. */
export interface Load {
  /** In screen pixels. */
  size: Size;
  /** Top, right, bottom and left, in CSS pixels. */
  margins: [number, number, number, number];
  /** The items that are out of their zones' flow. */
  lifted: Set<HTMLElement>;
  home?: Home;
  /** Empty zones with no size of their own, which are held open so that they can be aimed at. */
  propped?: Zone[];
}

/** The place that the grabbed item has left. */
export interface Home {
  zone: Zone;
  item: HTMLElement;
  /** In a virtual list, rows are placed by script and do not close up: the index of the hole that stays. */
  holeIndex?: number;
  /** What the item was seen to take up beyond its size, and where it lay from the gap's natural start. */
  fit?: { spacing: number; lead: number };
}
