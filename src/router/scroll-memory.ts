/*
 * A browser restores the scroll position as soon as the address changes, when a page that has yet to load or to
 * pass a guard is not there to be scrolled. So the position of each history entry is also kept here.
 */

const positions = new Map<unknown, ScrollToOptions>();
let shownEntry: unknown;

const currentEntry = () => (history.state as { entry?: number } | null)?.entry ?? location.href;

/** The state that tells a new history entry from others at the same address. */
export const newEntry = (): object => ({ entry: Math.random() });

/** Call it once the address has changed, and before anything scrolls. */
export function rememberScroll(): void {
  if (shownEntry !== currentEntry()) positions.set(shownEntry, { left: scrollX, top: scrollY });
  shownEntry = currentEntry();
}

export const rememberedScroll = (): ScrollToOptions | undefined => positions.get(currentEntry());
