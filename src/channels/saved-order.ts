// Setting `order` and resetting a form also move the items that have crossed to another context.

import { readOrder, restoreOrder, type Order, type WantedOrder } from '../board/arrange.js';
import type { Board } from '../board/board.js';
import { idOf } from '../board/item.js';
import { readSections, restoreSections, type Sections } from '../board/sections.js';
import type { DragManager } from '../drag/manager.js';
import { ancestryAcross } from './frames.js';
import { bringIn, collectItems } from './moved-items.js';
import { channelOf, peersOf } from './peers.js';
import type { MovedItems } from './protocol.js';

/** Brings the items that an order names, and that other contexts hold, to the ends of their zones. */
export function fetchItems(board: Board, order: WantedOrder): void {
  const { context } = board;
  const peers = context.isConnected ? peersOf(context) : [];
  // An item that is fetched may bring along a zone that the order names too.
  const waiting = new Map(peers.length ? Object.entries(order) : []);
  for (let zones; (zones = board.zones.filter(({ id }) => waiting.has(id))).length;) {
    const held = new Set(board.items.map(idOf));
    const missing = new Map(
      zones
        .flatMap((zone) => waiting.get(zone.id)!.map((id) => [String(id), zone] as const))
        .filter(([id]) => !held.has(id)),
    );
    for (const { id } of zones) waiting.delete(id);
    const take = (movedItems: MovedItems) => {
      const placed = [...movedItems].map(([id, movedItem]) => ({ ...movedItem, zone: missing.get(id)! }));
      for (const id of movedItems.keys()) missing.delete(id);
      bringIn(board, movedItems, placed);
    };
    for (const peer of peers) if (missing.size) peer.handOver([...missing.keys()], context, take);
  }
}

export function handOver(
  manager: DragManager,
  ids: string[],
  taker: HTMLElement,
  take: (movedItems: MovedItems) => void,
): void {
  const { board, hooks, settling } = manager;
  const wanted = new Set(ids);
  const around = ancestryAcross(taker);
  const leaving = () => board.items.filter((item) => wanted.has(idOf(item)) && !around.includes(item));
  if (board.context.controlled || !leaving().length) return;
  manager.current?.cancel();
  settling.finishAll();
  hooks.call('beforeArrange');
  const movedItems = collectItems(
    board,
    leaving().map((item) => ({ id: idOf(item), item })),
  );
  // This context is to take back what it has lent the items before the taker lends them its own.
  board.changed();
  take(movedItems);
  hooks.call('afterCommit', [], new Map());
}

/** Where a context's items began. It may have no form of its own, and lose items to one that is then reset. */
export class FirstPlaces {
  readonly #manager: DragManager;
  #order?: Order;
  #sections?: Sections;

  constructor(manager: DragManager) {
    this.#manager = manager;
  }

  remember(): void {
    const { board } = this.#manager;
    if (this.#order || !channelOf(board.context)) return;
    this.#order = readOrder(board);
    this.#sections = readSections(board, board.items);
  }

  reclaim(ids: string[]): void {
    const { board, hooks } = this.#manager;
    const strays = new Set(ids);
    const affected = Object.entries(this.#order ?? {}).filter(([, first]) =>
      first.some((id) => strays.has(id)),
    );
    if (!affected.length || board.context.controlled) return;
    const order = Object.fromEntries(affected);
    const dropzoneIds = Object.keys(order);
    hooks.call('beforeArrange');
    fetchItems(board, order);
    restoreOrder(board, order);
    restoreSections(board, this.#sections, dropzoneIds);
    hooks.call(
      'afterReset',
      dropzoneIds.flatMap((id) => board.zoneById(id)?.items ?? []),
    );
  }
}
