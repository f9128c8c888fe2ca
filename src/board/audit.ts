import type { Scope } from '../dom/scope.js';
import { IS_FULL } from '../dom/edition.js';
import { warn } from '../dom/warn.js';
import type { Board } from './board.js';
import { checkEntries } from './entries.js';
import { idOf } from './item.js';
import { setting } from './settings.js';
import { checkBoardForSlips, checkSlips } from './slips.js';
import { zoneIdOf, type Zone } from './zone.js';

function checkUnique(elements: HTMLElement[], name: string, nameOf: (element: HTMLElement) => string): void {
  const seen = new Set<string>();
  for (const element of elements) {
    const id = nameOf(element);
    if (seen.has(id)) warn(element, `shares ${name}="${id}" with another. Give each its own.`);
    seen.add(id);
  }
}

function checkZone({ element, view }: Zone): void {
  // Reading a setting warns of a bad value.
  setting(element, 'indicator');
  if (IS_FULL) for (const name of ['snap', 'maxLevel'] as const) setting(element, name);
  if (view && !element.id && !String(setting(element, 'dropzoneId') ?? '')) {
    warn(element, 'has no name for events. Give it a dropzone-id.');
  }
}

export function checkItems(items: HTMLElement[]): void {
  checkUnique(items, 'draggable-id', idOf);
  for (const item of items) {
    if (!IS_FULL) checkEntries(item);
    setting(item, 'index');
  }
  if (IS_FULL) checkSlips(items);
}

/** Warns of mistakes in the markup. Items of plain zones cost nothing at rest, so they wait for the first drag. */
export function audit(board: Board, scope: Scope): void {
  let timer: number | undefined;
  let revision: number | undefined;
  const checkLoaded = () =>
    [board.context, ...board.zones.map(({ element }) => element)].forEach(checkEntries);
  if (IS_FULL) scope.listen(scope.view, 'load', checkLoaded);
  scope.onEnd(() => clearTimeout(timer));
  board.onChange(scope, () => {
    if (revision === board.revision) return;
    revision = board.revision;
    clearTimeout(timer);
    // A framework that is halfway through rendering may show an id twice.
    timer = setTimeout(() => {
      const { zones, looseItems } = board;
      // An entry in a script of its own may load after the kit does.
      if (!IS_FULL || board.context.ownerDocument.readyState === 'complete') checkLoaded();
      zones.forEach(checkZone);
      if (IS_FULL) checkBoardForSlips(board);
      checkUnique(
        zones.map(({ element }) => element),
        'dropzone-id',
        zoneIdOf,
      );
      checkItems(looseItems.concat(...zones.map((zone) => (zone.view ? zone.items : []))));
    });
  });
}
