/*
 * A browser restores the scroll position as soon as the address changes, when a page that has yet to load or to
 * pass a guard is not there to be scrolled. So the position of each history entry is also kept here, and in the
 * tab's storage from one document to the next.
 */

const storageKey = 'dnd-router-scroll';
const mostStored = 100;

let positions = new Map<string, ScrollToOptions>();
let shownEntry: string | undefined;
/** Where the shown entry was at its last `scroll` event. */
let lastSeen: ScrollToOptions = {};
let atLoad: ScrollToOptions | undefined;

const position = (): ScrollToOptions => ({ left: scrollX, top: scrollY });

/** With the path, because a redirect puts another page in the same entry. */
const currentEntry = () =>
  `${(history.state as { entry?: number } | null)?.entry ?? location.href} ${location.pathname}`;

/** The state that tells a new history entry from others at the same address. */
export const newEntry = (): object => ({ entry: Math.random() });

/** Whether the browser has just made this entry for a hash. It fires `popstate` for that, as it does for Back. */
export const isNewHashEntry = (): boolean => history.state === null && location.href.includes('#');

function keep(where: ScrollToOptions): void {
  // The latest go last, and so are the ones that get stored.
  positions.delete(shownEntry!);
  positions.set(shownEntry!, where);
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // Storage may be blocked, full or spoilt. Positions then last as long as the document.
  }
}

function start(): void {
  withStorage((storage) => {
    positions = new Map(JSON.parse(storage.getItem(storageKey) ?? '[]') as typeof positions);
  });
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (load?.type !== 'navigate') atLoad = rememberedScroll();

  addEventListener('scroll', () => {
    if (shownEntry === currentEntry()) lastSeen = position();
  });
  addEventListener('pagehide', () => {
    keep(position());
    withStorage((storage) => storage.setItem(storageKey, JSON.stringify([...positions].slice(-mostStored))));
  });
}

/** Call it once the address has changed, and before anything scrolls. */
export function rememberScroll(): void {
  const isNew = isNewHashEntry();
  if (isNew) history.replaceState(newEntry(), '');
  if (shownEntry === currentEntry()) return;
  if (shownEntry) {
    // Firefox and WebKit have scrolled to a hash by the time they tell of it.
    keep(isNew ? lastSeen : position());
    atLoad = undefined;
  } else start();
  shownEntry = currentEntry();
  lastSeen = position();
}

export const rememberedScroll = (): ScrollToOptions | undefined => positions.get(currentEntry());

/** Where the page was before a reload, or before it was left for another document. It answers only once. */
export function takeScrollAtLoad(): ScrollToOptions | undefined {
  const where = atLoad;
  atLoad = undefined;
  return where;
}
