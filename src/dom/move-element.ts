import type { Scope } from './scope.js';
import { rememberScroll } from './scroll.js';
import { focusedElement } from './tree.js';

/** What has ever scrolled. Asking every element how far it is scrolled would take a layout before each move. */
const scrolled = new WeakSet<EventTarget>();

/** Lets `moveElement` keep the scroll positions of what is inside `root`. */
export function noteScrolling(root: HTMLElement, scope: Scope): void {
  scope.listen(root, 'scroll', ({ target }) => scrolled.add(target!), { capture: true, passive: true });
}

/** Moves an element with its focus, its scroll positions and, where there is `moveBefore`, its media and frames. */
export function moveElement(parent: ParentNode, element: Element, before: Node | null): void {
  const focused = focusedElement(element);
  const scrollBack = rememberScroll(
    [element, ...element.querySelectorAll('*')].filter((each) => scrolled.has(each)),
  );

  const { moveBefore } = parent as Partial<{ moveBefore: Node['insertBefore'] }>;
  if (moveBefore && element.isConnected && parent.isConnected) moveBefore.call(parent, element, before);
  else parent.insertBefore(element, before);

  scrollBack();
  if (focused !== focusedElement(element)) focused?.focus({ preventScroll: true });
}
