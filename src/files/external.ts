import { managerOf } from '../board/settings.js';
import { Scope } from '../dom/scope.js';
import { isSupported } from '../dom/support.js';
import { pathOf } from '../dom/tree.js';
import type { DragManager } from '../drag/manager.js';
import { ExternalDrag } from './external-drag.js';
import { watchNativeDrag } from './native-drag.js';

const isContext = (element: HTMLElement): element is HTMLElement & { [managerOf]: DragManager } =>
  managerOf in element && isSupported();

/** Contexts keep no register, which pages without this entry would pay for. They are sought once for each drag. */
function contextsIn(root: ParentNode, found: HTMLElement[] = []): HTMLElement[] {
  for (const element of root.querySelectorAll<HTMLElement>('*')) {
    if (isContext(element)) found.push(element);
    if (element.shadowRoot) contextsIn(element.shadowRoot, found);
  }
  return found;
}

/** Registered, as a frame may be served by its parent's copy of the kit and by its own. */
const isServed = Symbol.for('dnd-elements:external');

/** Gives the `external` attribute its meaning, in every context of a document. */
export function listenForExternalDrags(page: Document): void {
  if (isServed in page) return;
  Reflect.set(page, isServed, true);
  let scope = new Scope(page);
  let drags: Map<HTMLElement, ExternalDrag> | undefined;

  function follow(event: DragEvent | null) {
    if (!event) {
      drags = undefined;
      // If this is a drop, it has yet to reach its zone.
      return scope.after(0, () => scope.end());
    }
    if (!event.dataTransfer) return;
    // A context that is added later joins in when the pointer reaches it.
    const candidates = drags ? pathOf(event) : contextsIn(page);
    if (!drags) {
      scope.end();
      scope = new Scope(page);
      drags = new Map();
    }
    for (const context of candidates.filter(isContext)) {
      if (!drags.has(context))
        drags.set(context, new ExternalDrag(context[managerOf], event.dataTransfer.types, scope));
    }
    for (const drag of drags.values()) drag.follow(event);
  }

  watchNativeDrag(scope.view, follow, new Scope(page));
}
