import { carriesFiles } from './read-files.js';

/**
 * Until `signal` aborts, keeps the browser from opening a file that misses its target, which would lose the page.
 * Whatever the page or the browser would have done with a drop is left alone.
 */
export function guardAgainstStrayDrops(view: Window, signal: AbortSignal) {
  const guard = (event: DragEvent) => refuseIfUnclaimed(event);
  for (const type of ['dragover', 'drop'] as const) {
    // Added anew as each event sets out, the guard runs after every listener that might claim it.
    const goLast = () => {
      view.removeEventListener(type, guard);
      view.addEventListener(type, guard, { signal });
    };
    view.addEventListener(type, goLast, { capture: true, signal });
  }
}

function refuseIfUnclaimed(event: DragEvent) {
  const { dataTransfer } = event;
  if (event.defaultPrevented || !carriesFiles(dataTransfer)) return;
  const path = event.composedPath() as Partial<Element>[];
  const landsOn = (selector: string) => path.some((target) => target.matches?.(selector));
  if (landsOn('input[type=file]:enabled')) return;
  const isEditable = landsOn(':read-write');
  // An image dragged from a page counts as a file, but a text field takes it as markup or as an address.
  if (isEditable && dataTransfer.types.includes('text/html')) return;
  event.preventDefault();
  // An editor may listen for `drop` alone, which does not fire once the effect is `none`.
  if (!isEditable) dataTransfer.dropEffect = 'none';
}
