import { IS_FULL } from '../dom/edition.js';
import { isShown } from '../dom/measure.js';
import { keepingFocus, moveElement } from '../dom/move-element.js';
import { isWithin, setAttribute } from '../dom/tree.js';
import type { Board } from './board.js';
import { idOf, nodeOf } from './item.js';
import { insertionInEmpty, insertionAfter, type InsertionPoint } from './insertion-point.js';
import { assignSlots, type Zone } from './zone.js';

export type Order = Record<string, string[]>;

/** An order as an app may have saved it. */
export type WantedOrder = Record<string, readonly (string | number)[]>;

export interface Arrival {
  item: HTMLElement;
  /** The element to insert: the item, or a wrapper of its own. */
  node: HTMLElement;
  zone: Zone;
  /** The item, itself staying put, that it goes in front of. Without one it goes last. */
  next?: HTMLElement;
}

export const nodeIn = (board: Board, item: HTMLElement): HTMLElement =>
  nodeOf(item, board.zoneOf(item)?.element);

export function insert(node: HTMLElement, { parent, before, slot }: InsertionPoint): void {
  if (node.slot !== slot) setAttribute(node, 'slot', slot);
  const isInPlace = before === node || (node.parentNode === parent && node.nextElementSibling === before);
  // Chromium crashes if `moveBefore()` puts an element after one whose return to the flow it has yet to style.
  if (isInPlace) isShown(node);
  else moveElement(parent, node, before?.parentNode === parent ? before : null);
  if (IS_FULL) assignSlots(parent);
}

/** Moves real elements. Arrivals with the same `next` end up in the order given. */
export function arrange(board: Board, arrivals: Arrival[]): void {
  const sources = new Set(arrivals.flatMap(({ item }) => board.zoneOf(item) ?? []));
  for (const zone of sources) zone.lastInsertion = insertionAfter(zone.items.at(-1)!, zone);

  // Zones' contents are stale once the first element has moved, so their ends are found beforehand.
  const [model] = sources;
  const ends = new Map<Zone, InsertionPoint>();
  for (const { zone } of arrivals) {
    const last = zone.items.at(-1);
    if (!ends.has(zone)) ends.set(zone, last ? insertionAfter(last, zone) : insertionInEmpty(zone, model));
  }
  const moving = new Set<Element>(arrivals.map(({ node }) => node));
  for (const end of ends.values()) {
    while (end.before && moving.has(end.before)) end.before = end.before.nextElementSibling;
  }

  keepingFocus(board.context, () => {
    for (const { node, zone, next } of arrivals) {
      if (isWithin(zone.element, node)) continue;
      insert(
        node,
        next ? { ...insertionAfter(next, zone), before: nodeOf(next, zone.element) } : ends.get(zone)!,
      );
    }
  });
  board.rearranged();
}

export function readOrder(board: { zones: Pick<Zone, 'id' | 'items'>[] }): Order {
  const order = new Map<string, string[]>();
  for (const { id, items } of board.zones) order.set(id, (order.get(id) ?? []).concat(items.map(idOf)));
  return Object.fromEntries(order);
}

/** The moves that put `items` first in a zone. Working from the last, one that already lies in order is left there. */
function arrivalsFor(board: Board, zone: Zone, items: HTMLElement[], named: Set<HTMLElement>): Arrival[] {
  const positions = new Map(zone.items.map((item, position) => [item, position]));
  const positionOf = (item?: HTMLElement) => (item && positions.get(item)) ?? Infinity;
  const arrivals: Arrival[] = [];
  let next = zone.items.find((item) => !named.has(item));
  for (const item of items.toReversed()) {
    if (positionOf(item) < positionOf(next)) next = item;
    else arrivals.push({ item, node: nodeIn(board, item), zone, next });
  }
  return arrivals.reverse();
}

/** Items that `order` does not name stay in their zones, after those that it does. */
export function restoreOrder(board: Board, order: WantedOrder): void {
  const unplaced = new Map(board.items.reverse().map((item) => [idOf(item), item]));
  const wanted = Object.entries(order).flatMap(([dropzoneId, ids]) => {
    const zone = board.zoneById(dropzoneId);
    const take = (id: string) => {
      const item = unplaced.get(id);
      return unplaced.delete(id) ? item! : [];
    };
    return zone ? { zone, items: ids.map(String).flatMap(take) } : [];
  });
  const named = new Set(wanted.flatMap(({ items }) => items));
  arrange(
    board,
    wanted.flatMap(({ zone, items }) => arrivalsFor(board, zone, items, named)),
  );
}
