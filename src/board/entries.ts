import { IS_FULL } from '../dom/edition.js';
import { warn } from '../dom/warn.js';
import { flag, type Flag } from './settings.js';

/** The optional entries that add to the four elements. */
export type Entry = 'files' | 'tree' | 'columns' | 'channels' | 'long';

export const loadedEntries = new Set<Entry>();

/** The settings that need an optional entry. */
const ENTRY_OF: Record<string, Entry> = {
  tree: 'tree',
  columns: 'columns',
  context: 'channels',
  channel: 'channels',
  long: 'long',
};

/** The smallest script takes no entries, and leaves out more. */
const LEFT_OUT = 'tree columns context channel long receives spring pinned snap canDropAt preview'.split(' ');

/** Warns of each setting on an element whose code is not loaded, and returns whether there is one. */
export function checkEntries(element: HTMLElement): boolean {
  const missing = IS_FULL
    ? Object.keys(ENTRY_OF).filter(
        (name) => flag(element, name as Flag) && !loadedEntries.has(ENTRY_OF[name]!),
      )
    : LEFT_OUT.filter((name) => flag(element, name as Flag) || element.hasAttribute(name));
  for (const name of missing) {
    if (IS_FULL)
      warn(element, `has ${name}, whose code is not loaded. Import "dnd-elements/${ENTRY_OF[name]}".`);
    else warn(element, `needs dnd-elements.all.min.js for ${name}.`);
  }
  return !!missing.length;
}
