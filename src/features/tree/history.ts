import type { Board } from '../../board/board.js';
import { idOf } from '../../board/item.js';
import { pinsIn } from '../../board/pins.js';
import type { Zone } from '../../board/zone.js';
import { anchors, anchorsIn } from '../../lists/anchors.js';
import type { Change, Place } from '../../lists/changes.js';
import { cutBranches, graftBranches, parentsOf, type Row } from '../../lists/rows.js';
import { isTree, Outline } from './outline.js';
import { idsAfter } from './pins.js';

/** Notes the rows around each place of a drop that is about to be made. */
export function noteAnchors(board: Board, changes: Change[]): void {
  if (!changes.some(({ from, to }) => from?.level ?? to?.level)) return;
  const moving = new Set(changes.map(({ id }) => id));
  const named = new Set(changes.flatMap(({ from, to }) => [from?.dropzoneId, to?.dropzoneId]));
  for (const zone of board.zones.filter(({ id }) => named.has(id))) {
    const orders = { from: zone.items.map(idOf), to: idsAfter(zone, changes) };
    const [first, end] = [zone.indexAt(0), zone.indexAt(zone.items.length)];
    for (const side of ['from', 'to'] as const) {
      const found = anchorsIn(orders[side], moving);
      for (const { id, [side]: place } of changes) {
        const anchor = found.get(id);
        // An undo keeps what its drop noted.
        if (!anchor || place?.dropzoneId !== zone.id || anchors.has(place)) continue;
        // Only its index tells of a place that a virtual list has not rendered.
        if (!zone.isIndexed || (place.index >= first && place.index <= end && anchor.next))
          anchors.set(place, anchor);
      }
    }
  }
}

function rowsOf(zone: Zone): Row[] {
  const levels = isTree(zone) ? Outline.of(zone).levels : [];
  return zone.items.map((item, position) => ({ id: idOf(item), level: levels[position] ?? 1 }));
}

/**
 * Brings the changes of an undo or a redo up to date, in place. Rows may have been added, removed or collapsed
 * since the drop, so each branch goes as it now is, and back to the rows that it lay between.
 */
export function replan(board: Board, changes: Change[], involved: Set<Zone>): void {
  // A fresh plan has no anchors yet.
  const first = changes[0]?.to;
  if (!first || !anchors.has(first) || changes.some(({ from, to }) => !from || !to)) return;
  const noted = changes.flatMap(({ to }) => anchors.get(to!) ?? []);
  if ([...involved].some((zone) => zone.isIndexed || pinsIn(zone).length)) return;
  const named = new Set(changes.map(({ id }) => id));
  const zones = [...involved].map((zone) => {
    const before = rowsOf(zone);
    return { dropzoneId: zone.id, isTree: isTree(zone), before, ...cutBranches(before, named, named) };
  });
  const rendered = new Map(
    zones.flatMap((zone, number) => zone.before.map(({ id }, at) => [id, [...involved][number]!.items[at]])),
  );
  // A place inside a branch that the app does not render is for the app to find.
  if (board.context.controlled && noted.some(({ previous }) => previous && !rendered.has(previous))) return;

  const branches = new Map(zones.flatMap((zone) => [...zone.branches]));
  const moving = new Set([...branches.values()].flat().map(({ id }) => id));
  const byId = new Map(changes.map((change) => [change.id, change]));
  for (const [zone, rows] of zones.map((each) => [each, graftBranches(each, changes, branches)] as const)) {
    const parents = parentsOf(rows.map(({ level }) => level));
    rows.forEach(({ id, level }, index) => {
      if (!moving.has(id)) return;
      const to: Place = { dropzoneId: zone.dropzoneId, index };
      if (zone.isTree) Object.assign(to, { level, parentId: rows[parents[index]!]?.id ?? null });
      if (byId.has(id)) byId.get(id)!.to = to;
      else changes.push({ id, from: board.placeOf(rendered.get(id)), to });
    });
  }
}
