import type { Contents } from './markup.js';
import { flag, kindOf } from './settings.js';
import type { Zone } from './zone.js';

export interface Pin {
  item: HTMLElement;
  index: number;
}

const known = new WeakMap<Contents, Pin[]>();

/** Asks for the attribute first, as a `dataset` for each of thousands of plain items is dear. */
export const isPinned = (item: HTMLElement): boolean =>
  (!!kindOf(item) || item.hasAttribute('data-pinned')) && flag(item, 'pinned');

/** A zone's pinned items, in order. */
export function pinsIn(zone: Zone): Pin[] {
  const { contents } = zone;
  let pins = known.get(contents);
  if (pins) return pins;
  known.set(contents, (pins = []));
  contents.items.forEach((item, position) => {
    if (isPinned(item)) pins.push({ item, index: zone.indexAt(position) });
  });
  return pins;
}
