import { arrange, insert, nodeIn, type Arrival } from '../board/arrange.js';
import type { Board } from '../board/board.js';
import { insertionAfter, type InsertionPoint } from '../board/insertion-point.js';
import { restoreSections, type Sections } from '../board/sections.js';
import type { Zone } from '../board/zone.js';
import { commit, type Move } from '../drag/commit.js';
import { arrivals } from '../lists/changes.js';
import type { Parcels } from './protocol.js';

/** What a context keeps of items that have left it, for when they come back. */
export interface Traces {
  /** The elements that it gave up to a controlled context, which had no use for them. */
  readonly parked: Parcels;
  /** Where those of its items stood that were outside every zone. */
  readonly looseHomes: Map<string, InsertionPoint>;
  sections?: Sections;
}

/** Whether a move takes an item to another context, or from one. The others only make way, as a pin does. */
export const crosses = ({ from, to }: Move): boolean => !from || !to;

/** Notes what it takes to move items out of a board. They stay in the DOM. */
export function pack(board: Board, moves: Move[]): Parcels {
  for (const zone of new Set(moves.flatMap(({ item }) => board.zoneOf(item) ?? [])))
    zone.lastInsertion = insertionAfter(zone.items.at(-1)!, zone);
  return new Map(moves.map(({ id, item }) => [id, { item, node: nodeIn(board, item) }]));
}

/** Removes those of the parcels that a board still holds, then makes the moves that make way. */
export function sendOff(board: Board, moves: Move[], parcels: Parcels): Map<string, HTMLElement> {
  for (const { item, node } of parcels.values()) if (board.holds(item)) node.remove();
  const others = moves.filter((move) => !crosses(move));
  return commit(board, others);
}

/** Puts parcels where the moves say, and returns the items by their ids. */
export function unpack(
  board: Board,
  moves: Move[],
  parcels: Parcels,
  { looseHomes, sections }: Traces,
): Map<string, HTMLElement> {
  const counts = new Map<Zone, number>();
  const arriving = arrivals(moves).filter(({ id, zone }) => zone && parcels.has(id));
  const placed = arriving.map(({ id, zone, to }): Arrival => {
    const earlier = counts.get(zone!) ?? 0;
    counts.set(zone!, earlier + 1);
    return { ...parcels.get(id)!, zone: zone!, next: zone!.items[zone!.positionAt(to.index - earlier)] };
  });
  // `moveBefore` cannot leave a document.
  for (const { node } of parcels.values())
    if (node.ownerDocument !== board.context.ownerDocument) node.remove();
  arrange(board, placed);
  for (const [id, { node }] of parcels) if (looseHomes.has(id)) insert(node, looseHomes.get(id)!);

  const arrived = arriving.map(({ id, zone, to }) => {
    const { item } = parcels.get(id)!;
    return { id, item, zone, from: board.placeOf(item), to };
  });
  const others = moves.filter((move) => !crosses(move));
  if (others.length) commit(board, [...arrived, ...others]);
  const dropzoneIds = arriving.map(({ to }) => to.dropzoneId);
  restoreSections(board, sections, dropzoneIds);
  return new Map([...parcels].map(([id, { item }]) => [id, item]));
}
