import type { Board } from '../board/board.js';
import { isAvailable } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { rectOf } from '../dom/measure.js';
import { inDocumentOrder, isWithin } from '../dom/tree.js';
import type { Services } from '../drag/lifecycle.js';
import { center, distanceTo } from '../geometry/rect.js';
import { lowest, nearestToward, seek, stepIn, type Direction } from '../geometry/search.js';
import { directionOf } from './keys.js';

/** How many items on either side are looked at for the one in the next line. */
const LINE_REACH = 200;

/** In a tree, whose levels all run one way: an item's first child for 1, and its parent for -1. */
function relativeOf(board: Board, item: HTMLElement, zone: Zone, step: 1 | -1): HTMLElement | undefined {
  const level =
    step > 0
      ? board.zones.find(({ element }) => isWithin(element, item))
      : board.zonesAround(zone.element)[1];
  if (level?.flow.axis !== zone.flow.axis) return undefined;
  return level.items.find((each) => isAvailable(each) && (step > 0 || isWithin(item, each)));
}

function neighbourToward(board: Board, item: HTMLElement, direction: Direction): HTMLElement | undefined {
  const zone = board.zoneOf(item);
  const rect = rectOf(item);
  if (zone) {
    const { items, flow } = zone;
    const position = items.indexOf(item);
    const step = stepIn(flow, direction);
    const near = () =>
      items.slice(Math.max(0, position - LINE_REACH), position + LINE_REACH).filter(isAvailable);
    const inZone =
      direction.axis === flow.axis
        ? items[seek(items, position + step, step, isAvailable)]
        : flow.wraps && nearestToward(rect, direction, near(), rectOf);
    if (inZone) return inZone;

    const relative = direction.axis !== flow.axis && relativeOf(board, item, zone, step);
    if (relative) return relative;
  }
  const others = board.zones.filter((each) => each !== zone && each.items.some(isAvailable));
  const next = nearestToward(rect, direction, others, ({ element }) => rectOf(element));
  return (
    next &&
    lowest(next.items.filter(isAvailable), (each) =>
      distanceTo((IS_FULL && next.view?.slotting?.skippedRectOf?.(each)) || rectOf(each), center(rect)),
    )
  );
}

/** Moves focus from a focused item, lets features have the key too, and returns whether it was used. */
export function moveFocus(
  { board, tabStops, hooks }: Services,
  item: HTMLElement,
  event: KeyboardEvent,
): boolean {
  const { key } = event;
  const direction = directionOf(event);
  if (event.altKey || (!direction && key !== 'Home' && key !== 'End'))
    return !!hooks.call('itemKey', item, event);

  const siblings = board.zoneOf(item)?.items ?? inDocumentOrder([...board.looseItems]);
  const next = direction
    ? neighbourToward(board, item, direction)
    : siblings[key === 'Home' ? 'find' : 'findLast'](isAvailable);
  if (next) tabStops.focus(next);
  hooks.call('itemKey', item, event, next);
  return true;
}
