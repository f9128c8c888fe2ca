import type { Board } from '../board/board.js';
import { idOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { samePlace } from '../lists/changes.js';
import { makesCopy, type Move } from './commit.js';

/** The element that shows an id now, which is most often the one that it was `lastSeen` in. */
export const elementOf = (
  board: Board,
  id: string,
  lastSeen?: HTMLElement,
  zone?: Zone,
): HTMLElement | undefined =>
  lastSeen && board.holds(lastSeen) && idOf(lastSeen) === id ? lastSeen : board.itemById(id, zone);

/** The element that a move has left in the page, which the app may have rendered anew. */
export function elementAfter(board: Board, move: Move): HTMLElement | undefined {
  const { item, id, zone, to } = move;
  // The app may give a copy an id of its own.
  return (
    elementOf(board, id, item, zone) ??
    (makesCopy(move) ? zone?.items[zone.positionAt(to!.index)] : undefined)
  );
}

/** In a controlled context, returns a test for whether the app has since rendered something for these moves. */
export function watchRendering(board: Board, moves: Move[]): (() => boolean) | undefined {
  const move = moves.find(({ from, to }) => !samePlace(from, to)) ?? moves[0];
  if (!board.context.controlled || !move) return undefined;
  const snapshot = () => {
    const item = board.itemById(move.id, move.zone);
    const count = makesCopy(move) && move.zone?.items.length;
    const freePosition = samePlace(move.from, move.to) && item?.getAttribute('style');
    return JSON.stringify([!item, board.placeOf(item), count, freePosition]);
  };
  // The app may have heard of it from another context, and rendered it already.
  if (IS_FULL && !move.to && !board.itemById(move.id)) return () => true;
  const before = snapshot();
  return () => snapshot() !== before;
}

/** Runs `action`, and returns a test for whether it took an element from its parent. */
export function watchingMoves(
  elements: HTMLElement[],
  action: () => void,
): (element: HTMLElement) => boolean {
  const observer = new MutationObserver(() => {});
  for (const { parentNode } of elements) if (parentNode) observer.observe(parentNode, { childList: true });
  action();
  const taken = new Set<Node>(observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes]));
  observer.disconnect();
  return (element) => taken.has(element) || !element.isConnected;
}
