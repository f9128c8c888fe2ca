import type { Board } from '../../board/board.js';
import { kindOf, type ItemSettings } from '../../board/settings.js';
import { setAttribute } from '../../dom/tree.js';
import type { Move } from '../../drag/commit.js';
import { isTree, Outline } from './outline.js';

export function writeLevel(item: HTMLElement, level: number | undefined): void {
  setAttribute(item, kindOf(item) ? 'level' : 'data-level', level?.toString());
  // A framework may have set the property alone.
  if (kindOf(item)) (item as ItemSettings).level = level;
}

/** Has each row state the level that it counts as, so that no move changes what a skipped step means. */
export function mendLevels(board: Board): void {
  for (const zone of board.zones.filter(isTree)) {
    const { items, levels, stated } = Outline.of(zone);
    const wrong = levels.flatMap((level, position) => (level === stated[position] ? [] : position));
    for (const position of wrong) writeLevel(items[position]!, levels[position]);
    if (wrong.length) board.rearranged();
  }
}

/** Gives the items that the kit has moved their new levels. One that has left a tree has none. */
export function writeLevels(board: Board, moves: Move[], elements: Map<string, HTMLElement>): void {
  const levelled = moves.filter(
    ({ from, to, item, copyOf }) => from?.level ?? to?.level ?? (copyOf && isTree(board.zoneOf(item))),
  );
  for (const { id, to, zone } of levelled) {
    // A pin's change may name no level, as it keeps its own.
    if (elements.has(id) && (to?.level || !isTree(zone))) writeLevel(elements.get(id)!, to?.level);
  }
  if (levelled.length) board.rearranged();
}
