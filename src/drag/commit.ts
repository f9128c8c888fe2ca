import { arrange, insert, nodeIn, type Arrival } from '../board/arrange.js';
import type { Board } from '../board/board.js';
import { copyItem } from '../board/copy-item.js';
import { insertionAfter, type InsertionPoint } from '../board/insertion-point.js';
import type { Zone } from '../board/zone.js';
import { seek } from '../geometry/search.js';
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
  const vacated = departing
    .map((item) => ({ zone: board.zoneOf(item), index: board.placeOf(item)?.index ?? 0 }))
    .sort((a, b) => a.index - b.index);
  const landed = new Map<string, HTMLElement>();
  // For each zone: how many of `vacated` its arrivals have passed, and what that and they themselves add to an index.
  const progress = new Map<Zone, number[]>();

  const placed = arrivals(moves).flatMap((move): Arrival | [] => {
    const { zone, to, id } = move;
    if (!zone || !board.holds(zone.element)) return [];
    // `to.index` holds once all have moved. Turn it into one among the items as they stand now.
    let [passed = 0, shift = 0] = progress.get(zone) ?? [];
    while (vacated[passed] && vacated[passed]!.index <= to.index + shift)
      if (vacated[passed++]!.zone === zone) shift++;
    progress.set(zone, [passed, shift - 1]);
    const next =
      zone.items[seek(zone.items, zone.positionAt(to.index + shift), 1, (item) => !isDeparting.has(item))];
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
