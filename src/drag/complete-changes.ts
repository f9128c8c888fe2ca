import type { Zone } from '../board/zone.js';
import type { Change } from '../lists/changes.js';
import type { Services } from './lifecycle.js';

/** Has features add to `changes` what follows from them. `likely` zones save a search by id. */
export function completeChanges(
  { board, hooks }: Services,
  changes: Change[],
  likely: (Zone | undefined)[] = [],
): void {
  const ids = new Set(
    changes.flatMap(({ from, to }) => [from?.dropzoneId ?? [], to?.dropzoneId ?? []].flat()),
  );
  const zones = [...ids].flatMap((id) => likely.find((zone) => zone?.id === id) ?? board.zoneById(id) ?? []);
  hooks.call('completeChanges', changes, new Set(zones));
}
