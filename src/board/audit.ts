import type { Scope } from '../dom/scope.js';
import { warn } from '../dom/warn.js';
import type { Board } from './board.js';
import { idOf, statedIndexOf } from './item.js';
import { setting } from './settings.js';
import type { Zone } from './zone.js';

export function checkChoice(
  element: Element,
  name: string,
  value: string | undefined,
  choices: string[],
): void {
  if (value && !choices.includes(value))
    warn(element, `has ${name}="${value}". Use ${choices.join(' or ')}.`);
}

export function badNumber(element: Element, name: string, value: unknown): void {
  warn(
    element,
    `has ${name}="${element.getAttribute(name) ?? String(value)}". Use a whole number, 0 or more.`,
  );
}

function checkUnique<T>(all: T[], name: string, describe: (each: T) => [element: Element, id: string]): void {
  const seen = new Set<string>();
  for (const each of all) {
    const [element, id] = describe(each);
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
  checkUnique(items, 'draggable-id', (item) => [item, idOf(item)]);
  for (const item of items) {
    const index = setting(item, 'index');
    if (index !== undefined && statedIndexOf(item) === undefined) badNumber(item, 'index', index);
  }
}

/** Warns of mistakes in the markup. Items of plain zones cost nothing at rest, so they wait for the first drag. */
export function audit(board: Board, scope: Scope): void {
  let timer: number | undefined;
  scope.onEnd(() => clearTimeout(timer));
  board.onChange(scope, () => {
    clearTimeout(timer);
    // A framework that is halfway through rendering may show an id twice.
    timer = setTimeout(() => {
      const { zones, looseItems } = board;
      zones.forEach(checkZone);
      checkUnique(zones, 'dropzone-id', (zone) => [zone.element, zone.id]);
      checkItems(looseItems.concat(...zones.map((zone) => (zone.view ? zone.items : []))));
    });
  });
}
