import { arrange, insert, nodeIn, type Arrival } from '../board/arrange.js';
import type { Board } from '../board/board.js';
import { copyItem } from '../board/copy-item.js';
import { insertionAfter, type InsertionPoint } from '../board/insertion-point.js';
import type { Zone } from '../board/zone.js';
import { firstReaching, seek } from '../geometry/search.js';
import { arrivals, type Change } from '../lists/changes.js';

/** A change, with the element and the zone that its ids stand for. For a copy, `item` is the original. */
export interface Move extends Change {
  item: HTMLElement;
  zone?: Zone;
}

/** Where items stood that have come from outside every zone, for when they go back. */
const looseInsertions = new WeakMap<HTMLElement, InsertionPoint>();

export const makesCopy = ({ copyOf, from }: Change): boolean => copyOf !== undefined && !from;

/** Carries out moves in the DOM, all or none, and returns the element that each has left in place. */
export function commit(board: Board, moves: Move[]): Map<string, HTMLElement> {
  const origins = moves
    .filter((move) => !makesCopy(move))
    .map(({ item }) => [nodeIn(board, item), insertionAfter(item, board.zoneOf(item))] as const);
  const copies: HTMLElement[] = [];
  try {
    return moveAll(board, moves, copies);
  } catch (error) {
    for (const copy of copies) copy.remove();
    for (const [node, origin] of origins.reverse()) insert(node, origin);
    throw error;
  }
}

/** Adds each copy that it makes to `copies`. */
function moveAll(board: Board, moves: Move[], copies: HTMLElement[]): Map<string, HTMLElement> {
  const departing = moves.filter((move) => !makesCopy(move)).map(({ item }) => item);
  const isDeparting = new Set(departing);
  const landed = new Map<string, HTMLElement>();
  const tallies = new Map<Zone | undefined, { vacated: number[]; arrived: number }>();
  const tallyOf = (zone?: Zone) =>
    tallies.get(zone) ?? tallies.set(zone, { vacated: [], arrived: 0 }).get(zone)!;
  for (const item of departing) tallyOf(board.zoneOf(item)).vacated.push(board.placeOf(item)?.index ?? 0);
  for (const { vacated } of tallies.values()) vacated.sort((a, b) => a - b);

  const placed = arrivals(moves).flatMap((move): Arrival | [] => {
    const { zone, to, id } = move;
    if (!zone || !board.holds(zone.element)) return [];
    const tally = tallyOf(zone);
    // `to.index` holds once all have moved. Turn it into one among the items as they stand now.
    const staying = to.index - tally.arrived++;
    const index =
      staying + firstReaching(tally.vacated.length, (number) => tally.vacated[number]! - number > staying);
    const next = zone.items[seek(zone.items, zone.positionAt(index), 1, (item) => !isDeparting.has(item))];
    const { item, node } = makesCopy(move)
      ? copyItem(board, move.item, id)
      : { item: move.item, node: nodeIn(board, move.item) };
    if (makesCopy(move)) copies.push(node);
    landed.set(id, item);
    return { item, node, zone, next };
  });
  for (const { item, from, copyOf } of moves) {
    if (!from && copyOf === undefined) looseInsertions.set(item, insertionAfter(item));
  }
  const leaving = moves.filter(({ to }) => !to).map((move) => ({ ...move, node: nodeIn(board, move.item) }));
  arrange(board, placed);
  for (const { item, node, copyOf } of leaving) {
    const origin = looseInsertions.get(item);
    if (copyOf !== undefined) node.remove();
    else if (origin) insert(item, origin);
  }
  return landed;
}
