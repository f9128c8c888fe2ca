import type { Scope } from './scope.js';
import { rememberScroll } from './scroll.js';
import { focusedElement } from './tree.js';

/** What has ever scrolled. Asking every element how far it is scrolled would take a layout before each move. */
const scrolled = new WeakSet<EventTarget>();

/** Lets `moveElement` keep the scroll positions of what is inside `root`. */
export function noteScrolling(root: HTMLElement, scope: Scope): void {
  scope.listen(root, 'scroll', ({ target }) => scrolled.add(target!), { capture: true, passive: true });
}

let isKeepingFocus = false;

/** Runs `move`, and gives back any focus that it takes. To find the focus, a browser reads a changed zone anew, so a series of moves asks once. */
export function keepingFocus(near: Element, move: () => void): void {
  if (isKeepingFocus) return move();
  const focused = focusedElement(near);
  isKeepingFocus = true;
  try {
    move();
  } finally {
    isKeepingFocus = false;
  }
  if (focused !== focusedElement(near)) focused?.focus({ preventScroll: true });
}

/** Moves an element with its focus, its scroll positions and, where there is `moveBefore`, its media and frames. */
export function moveElement(parent: ParentNode, element: Element, before: Node | null): void {
  keepingFocus(element, () => {
    const scrollBack = rememberScroll(
      [element, ...element.querySelectorAll('*')].filter((each) => scrolled.has(each)),
    );
    const { moveBefore } = parent as Partial<{ moveBefore: Node['insertBefore'] }>;
    if (moveBefore && element.isConnected && parent.isConnected) moveBefore.call(parent, element, before);
    else parent.insertBefore(element, before);
    scrollBack();
  });
}
