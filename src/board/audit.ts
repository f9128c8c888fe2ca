import type { Scope } from '../dom/scope.js';
import { IS_FULL } from '../dom/edition.js';
import { warn } from '../dom/warn.js';
import type { Board } from './board.js';
import { checkEntries } from './entries.js';
import { idOf, statedIndexOf } from './item.js';
import { setting } from './settings.js';
import { zoneIdOf, type Zone } from './zone.js';

export function checkChoice(
  element: Element,
  name: string,
  value: string | undefined,
  choices: string[],
): void {
  if (value && !choices.includes(value))
    warn(element, `has ${name}="${value}". Use ${choices.join(' or ')}.`);
}

/** A number that `badNumber` would warn of counts as none. */
export const orDefault = (value: number | null, fallback: number): number =>
  value !== null && value >= 0 ? value : fallback;

export function badNumber(element: Element, name: string, value: unknown): void {
  warn(
    element,
    `has ${name}="${element.getAttribute(name) ?? String(value)}". Use a whole number, 0 or more.`,
  );
}

function checkUnique(elements: HTMLElement[], name: string, nameOf: (element: HTMLElement) => string): void {
  const seen = new Set<string>();
  for (const element of elements) {
    const id = nameOf(element);
    if (seen.has(id)) warn(element, `shares ${name}="${id}" with another. Give each its own.`);
    seen.add(id);
  }
}

function checkZone({ element, capacity, view }: Zone): void {
  const stated = setting(element, 'capacity');
  if (stated !== undefined && stated !== Infinity && capacity === Infinity)
    badNumber(element, 'capacity', stated);
  checkChoice(element, 'indicator', setting(element, 'indicator'), ['gap', 'line', 'none']);
  if (view && !element.id && !String(setting(element, 'dropzoneId') ?? '')) {
    warn(element, 'has no name for events. Give it a dropzone-id.');
  }
}

export function checkItems(items: HTMLElement[]): void {
  checkUnique(items, 'draggable-id', idOf);
  for (const item of items) {
    if (!IS_FULL) checkEntries(item);
    const index = setting(item, 'index');
    if (index !== undefined && statedIndexOf(item) === undefined) badNumber(item, 'index', index);
  }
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
      checkUnique(
        zones.map(({ element }) => element),
        'dropzone-id',
        zoneIdOf,
      );
      checkItems(looseItems.concat(...zones.map((zone) => (zone.view ? zone.items : []))));
    });
  });
}
