import { arrange, insert, nodeIn, type Arrival } from '../board/arrange.js';
import type { Board } from '../board/board.js';
import { insertionAfter, type InsertionPoint } from '../board/insertion-point.js';
import { restoreSections, type Sections } from '../board/sections.js';
import type { Zone } from '../board/zone.js';
import { commit, type Move } from '../drag/commit.js';
import { arrivals } from '../lists/changes.js';
import type { MovedItems } from './protocol.js';

/** What a context keeps of items that have left it, for when they come back. */
export interface DepartedItems {
  /** The elements that it gave up to a controlled context, which had no use for them. */
  readonly parked: MovedItems;
  /** Where those of its items stood that were outside every zone. */
  readonly looseHomes: Map<string, InsertionPoint>;
  sections?: Sections;
}

/** Whether a move takes an item to another context, or from one. The others only make way, as a pin does. */
export const crosses = ({ from, to }: Move): boolean => !from || !to;

/** Notes what it takes to move items out of a board. They stay in the DOM. */
export function collectItems(board: Board, moves: Pick<Move, 'id' | 'item'>[]): MovedItems {
  for (const zone of new Set(moves.flatMap(({ item }) => board.zoneOf(item) ?? [])))
    zone.lastInsertion = insertionAfter(zone.items.at(-1)!, zone);
  return new Map(moves.map(({ id, item }) => [id, { item, node: nodeIn(board, item) }]));
}

/** Removes those of the items that a board still holds, then makes the moves that make way. */
export function removeItems(board: Board, moves: Move[], movedItems: MovedItems): Map<string, HTMLElement> {
  for (const { item, node } of movedItems.values()) if (board.holds(item)) node.remove();
  const others = moves.filter((move) => !crosses(move));
  return commit(board, others);
}

/** As `arrange`, for another context's items. */
export function bringIn(board: Board, movedItems: MovedItems, placed: Arrival[]): void {
  // `moveBefore` cannot leave a document.
  for (const { node } of movedItems.values())
    if (node.ownerDocument !== board.context.ownerDocument) node.remove();
  arrange(board, placed);
  // It may have been an item by the other context's `draggable-selector` alone.
  for (const [id, { item }] of movedItems)
    if (board.holds(item) && !board.markup.isItem(item)) item.dataset.draggableId = id;
  board.rearranged();
}

/** Puts items where the moves say, and returns the items by their ids. */
export function insertItems(
  board: Board,
  moves: Move[],
  movedItems: MovedItems,
  { looseHomes, sections }: DepartedItems,
): Map<string, HTMLElement> {
  const counts = new Map<Zone, number>();
  const arriving = arrivals(moves).filter(({ id, zone }) => zone && movedItems.has(id));
  const placed = arriving.map(({ id, zone, to }): Arrival => {
    const earlier = counts.get(zone!) ?? 0;
    counts.set(zone!, earlier + 1);
    return { ...movedItems.get(id)!, zone: zone!, next: zone!.items[zone!.positionAt(to.index - earlier)] };
  });
  bringIn(board, movedItems, placed);
  for (const [id, { node }] of movedItems) if (looseHomes.has(id)) insert(node, looseHomes.get(id)!);

  const arrived = arriving.map(({ id, zone, to }) => {
    const { item } = movedItems.get(id)!;
    return { id, item, zone, from: board.placeOf(item), to };
  });
  const others = moves.filter((move) => !crosses(move));
  if (others.length) commit(board, [...arrived, ...others]);
  const dropzoneIds = arriving.map(({ to }) => to.dropzoneId);
  restoreSections(board, sections, dropzoneIds);
  return new Map([...movedItems].map(([id, { item }]) => [id, item]));
}
