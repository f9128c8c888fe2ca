import type { Scope } from '../dom/scope.js';
import { pathOf } from '../dom/tree.js';
import { carriesFiles } from './read-files.js';

/**
 * Until `scope` ends, keeps the browser from opening a file that misses its target, which would lose the page.
 * Whatever the page or the browser would have done with a drop is left alone.
 */
export function guardAgainstStrayDrops(view: Window, scope: Scope) {
  const guard = (event: DragEvent) => refuseIfUnclaimed(event);
  for (const type of ['dragover', 'drop'] as const) {
    // Added anew as each event sets out, the guard runs after every listener that might claim it.
    const goLast = () => {
      view.removeEventListener(type, guard);
      view.addEventListener(type, guard);
    };
    scope.listen(view, type, goLast, { capture: true });
    scope.onEnd(() => view.removeEventListener(type, guard));
  }
}

const landsOn = (event: Event, selector: string) => pathOf(event).some((each) => each.matches(selector));

/** Whether the drag is over a field that takes it with no script. */
export function isForField(event: DragEvent): boolean {
  const types = event.dataTransfer?.types ?? [];
  const hasFiles = types.includes('Files');
  if (hasFiles && landsOn(event, 'input[type=file]:enabled')) return true;
  // An image dragged from a page counts as a file, but a text field takes it as markup or as an address.
  const isText = types.some((type) => (hasFiles ? type === 'text/html' : type.startsWith('text/')));
  return isText && landsOn(event, ':read-write');
}

/** Whether a paste is text for a field. Office programs add a picture of the text, which counts as a file. */
export function isTextForField(event: ClipboardEvent): boolean {
  const types = event.clipboardData?.types ?? [];
  return types.includes('text/plain') && types.includes('text/html') && landsOn(event, ':read-write');
}

function refuseIfUnclaimed(event: DragEvent) {
  const { dataTransfer } = event;
  if (event.defaultPrevented || !carriesFiles(dataTransfer) || isForField(event)) return;
  event.preventDefault();
  // An editor may listen for `drop` alone, which does not fire once the effect is `none`.
  if (!landsOn(event, ':read-write')) dataTransfer.dropEffect = 'none';
}
