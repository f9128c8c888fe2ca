import { IS_FULL } from '../dom/edition.js';
import { localeOf } from '../language/lookup.js';

/** What a message can speak of. A string names these in braces: `'{item} is in {place}.'` */
export interface MessageFacts {
  /** The item's label, or the `several` message. */
  item: string;
  /** How many items there are. */
  count: number;
  zone: string;
  /** Counted from 1. */
  position: number;
  total: number;
  /** One of the `place` messages, or just the zone's label when it has no positions. */
  place: string;
  /** In a zone with `snap`, the cell that the item's corner is in, counted from 1. */
  column: number;
  row: number;
  /** The label of the item that a swap would exchange it with, that it is dropped onto, or that has opened. */
  other: string;
  /** In a tree, the item's depth, from 1. */
  level: number;
  /** In a tree, the label of the item's parent. */
  parent: string;
}

export type Message = string | ((facts: MessageFacts) => string);

/** For what the smallest script leaves out. */
const fullMessages = {
  pinned: 'Pinned.',
  snapped: '{item}: column {column}, row {row}.',
  onto: '{item}: onto {other}.',
  combined: 'Dropped {item} onto {other}.',
  opened: 'Opened {other}.',
  branch: '{item} with its sub-items',
  placeInTree: '{place}, level {level}',
  placeInBranch: '{place}, level {level}, under {parent}',
};

/** What a screen reader hears, in English, unless a locale or `messages` replaces it. */
export const defaultMessages = {
  instructions: 'Press Space to pick up, arrow keys to move, Space to drop, Escape to cancel.',
  clickInstructions: 'Click an item to take its place, a "Move to" button, or this item to cancel.',
  clickToPickUp: 'Click it again to pick up.',
  handle: 'Move {item}',
  moving: 'Moving',
  empty: '{zone}: empty',
  dropHere: 'Move to {zone}',
  several: '{count} items',
  place: '{zone}, {position} of {total}',
  placeInLongList: '{zone}, position {position}',
  noPlace: 'no list',
  lifted: 'Picked up {item} in {place}.',
  moved: '{item}: {place}.',
  swap: '{item}: swap with {other} in {place}.',
  pending: 'Moved {item} to {place}. Saving.',
  dropped: 'Dropped {item} in {place}.',
  returned: 'Returned {item} to {place}.',
  refused: 'Could not move {item}. Returned to {place}.',
  removed: 'Removed {item}.',
  selected: 'Selected.',
  selection: '{count} selected.',
  ...((IS_FULL && fullMessages) as typeof fullMessages),
};

export type Messages = Record<keyof typeof defaultMessages, Message>;

/** A message as `element` says it: from `messages`, else in the element's language, else in English. */
export function say(
  element: Element,
  messages: Partial<Messages> | undefined,
  name: keyof Messages,
  facts: Partial<MessageFacts> = {},
) {
  let message = messages?.[name] ?? localeOf(element)?.context[name] ?? defaultMessages[name];
  if (typeof message === 'function') {
    try {
      return message(facts as MessageFacts);
    } catch (error) {
      reportError(error);
      message = defaultMessages[name];
    }
  }
  return message.replace(/{(\w+)}/g, (braced, fact: keyof MessageFacts) => String(facts[fact] ?? braced));
}
