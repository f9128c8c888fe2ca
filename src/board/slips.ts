// Warnings for markup that is valid, and so keeps its meaning, but that hardly says what its author meant.

import { attributeFor, checkBoolean, checkSpelling, PRINTED_BY_MISTAKE } from '../dom/attributes.js';
import { warn } from '../dom/warn.js';
import type { Board } from './board.js';
import { checkZoneName } from './markup.js';
import { kindOf, setting } from './settings.js';

/** A template repeats its slips, so the start of a long list tells enough. */
const SAMPLE = 100;

/** Attributes that could hardly be the page's own, as `data-index` or `name` may be. */
const DISTINCT =
  'draggable-id dropzone-id drop-targets groups capacity unordered touch-delay auto-scroll click-to-move draggable-selector handle-selector long-press max-level';

/** What is neither a zone nor an item, and yet has one of the kit's marks, or nearly so. */
const MARKED = `dnd-handle, [data-drag-handle], [data-no-drag], [data-droppable-id],
  [dropzone-id]:not(dnd-droppable), [draggable-id]:not(dnd-draggable)`;

const BOOLEAN_TWIN =
  /^data-(disabled|selected|unordered|swap|copy|long-press|no-drag|pinned|receives|spring|tree|columns|long)$/;

function checkNames(element: HTMLElement): void {
  const report = (name: string, value: string, advice: string) =>
    warn(element, `has ${kindOf(element) ? '' : 'data-'}${attributeFor(name)}="${value}", ${advice}`);
  for (const name of ['draggableId', 'dropzoneId', 'name'] as const) {
    const value = setting(element, name) ?? '';
    if (/^\s|\s$/.test(value)) report(name, value, 'whose spaces are part of it. Take them out.');
  }
  for (const name of ['groups', 'dropTargets', 'channel'] as const) {
    const value = setting(element, name);
    if (typeof value === 'string' && PRINTED_BY_MISTAKE.test(value))
      report(name, value, 'which counts as a name. Give it one, or leave it empty.');
  }
}

/** A twin is off for "false", and for nothing else. A handle is one whatever its mark says. */
function checkTwins(element: HTMLElement): void {
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name)!;
    if (name === 'data-drag-handle' || (BOOLEAN_TWIN.test(name) && !/false/i.test(value)))
      checkBoolean(element, name, value);
  }
}

const sampleOf = (elements: ArrayLike<HTMLElement>) =>
  Array.prototype.slice.call(elements, 0, SAMPLE) as HTMLElement[];

export function checkSlips(elements: HTMLElement[]): void {
  const names = DISTINCT.split(' ');
  for (const element of sampleOf(elements)) {
    checkSpelling(element, names, kindOf(element) ? '' : 'data-');
    checkNames(element);
    if (!kindOf(element)) checkTwins(element);
  }
}

/** A class or an id that lacks its sign is a valid selector, for a tag that is not there. */
function checkSelector(context: HTMLElement, attribute: string, selector: unknown): void {
  const [word] = (typeof selector === 'string' && /^[a-z][\w-]*(?=$|[\s,])/i.exec(selector)) || [];
  if (!word || context.querySelector(word)) return;
  const meant = [`.${word}`, `#${word}`].find((each) => context.querySelector(each));
  if (meant) warn(context, `has "${word}" in ${attribute}, which takes a CSS selector. Write "${meant}".`);
}

/** Checks the context, its zones, and the plain elements that are neither zones nor items. */
export function checkBoardForSlips({ context, zones, markup }: Board): void {
  checkSlips([context]);
  checkSlips(zones.map(({ element }) => element));
  const marked = sampleOf(context.querySelectorAll<HTMLElement>(MARKED));
  // A page's own component may well take a `dropzone-id`, to pass it on.
  checkSlips(marked.filter((each) => kindOf(each) || !each.localName.includes('-')));
  // A survey does not look for these inside zones.
  marked.filter((each) => !markup.isZone(each)).forEach(checkZoneName);
  checkSelector(context, 'dropzones', setting(context, 'dropzones'));
  checkSelector(context, 'draggable-selector', setting(context, 'draggableSelector'));
  checkSelector(context, 'handle-selector', setting(context, 'handleSelector'));
}

export const isAlike = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Warns of each name that differs from a `known` one in letter case alone. */
export function checkCase(
  item: HTMLElement,
  attribute: string,
  names: readonly string[],
  known: readonly string[],
): void {
  for (const name of names) {
    const meant = !known.includes(name) && known.find((each) => isAlike(each, name));
    if (meant)
      warn(item, `has "${name}" in ${attribute}, and a zone has "${meant}". Write them in the same case.`);
  }
}
