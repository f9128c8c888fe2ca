import { pinsIn } from '../board/pins.js';
import type { Zone } from '../board/zone.js';
import { refill, type Gap, type List } from '../geometry/list.js';
import type { Rect } from '../geometry/rect.js';
import { countBelow } from '../lists/hold-pins.js';
import type { Child } from './visible-children.js';

/**
 * Takes `boxes` in which every child has made way alike, and has the pinned ones change places with their
 * neighbours until each is back at its index. Returns the boxes and the gap as they then lie.
 */
export function flowAroundPins(
  { zone, children }: { zone: Zone; children: Child[] },
  list: List,
  lifted: Set<HTMLElement>,
  boxes: Rect[],
  gap?: Gap,
): [Rect[], Gap?] {
  const pinned = pinsIn(zone).map(({ index }) => index);
  const vacated = [...lifted]
    .map((item) => zone.items.indexOf(item))
    .flatMap((position) => (position < 0 ? [] : zone.indexAt(position)));

  // A rank counts the unpinned items in front, once the lifted ones have left and the gap is among them.
  const gapIndex = gap
    ? zone.indexAt(gap.position) - countBelow(vacated, zone.indexAt(gap.position))
    : Infinity;
  const gapRank = gapIndex - countBelow(pinned, gapIndex);
  const ranks = children.map(({ item, position }) => {
    if (!item) return undefined;
    const index = zone.indexAt(position);
    const unpinned = index - countBelow(pinned, index);
    if (pinned.includes(index)) return unpinned - 0.5;
    const rank = unpinned - countBelow(vacated, index);
    return rank + Number(rank >= gapRank);
  });
  const places = [...boxes];
  if (gap) {
    ranks.splice(gap.at, 0, gapRank);
    places.splice(gap.at, 0, gap.rect);
  }

  // Headings and the like keep their places.
  const ranked = [...ranks.keys()].filter((number) => ranks[number] !== undefined);
  ranked.sort((a, b) => ranks[a]! - ranks[b]!);
  const order = ranks.map((rank, number) => (rank === undefined ? number : ranked.shift()!));
  const moved = refill(list, places, order);
  return gap ? [moved.toSpliced(gap.at, 1), { ...gap, rect: moved[gap.at]! }] : [moved];
}
