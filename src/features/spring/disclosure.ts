import type { Markup } from '../../board/markup.js';
import type { Scope } from '../../dom/scope.js';
import { flatChildren } from '../../dom/tree.js';

/** The first match among an item and what it holds, but for the items and zones in it. */
function findOwn(markup: Markup, element: HTMLElement, selector: string): HTMLElement | undefined {
  if (element.matches(selector)) return element;
  for (const child of flatChildren(element)) {
    const found = !markup.isItem(child) && !markup.isZone(child) && findOwn(markup, child, selector);
    if (found) return found;
  }
  return undefined;
}

export const detailsOf = (markup: Markup, item: HTMLElement) =>
  findOwn(markup, item, 'details') as HTMLDetailsElement | undefined;

/** An app that keeps the state itself says so by `aria-expanded`, if at all. */
export const isOpen = (markup: Markup, item: HTMLElement): boolean =>
  detailsOf(markup, item)?.open ?? !!findOwn(markup, item, '[aria-expanded=true]');

/**
 * Opens a `<details>`. One with a `name` would close the others of that name, and the drag may come from one of
 * them, so it goes without until the scope ends.
 */
export function openDetails(details: HTMLDetailsElement, scope: Scope): void {
  const name = details.getAttribute('name');
  details.removeAttribute('name');
  details.open = true;
  if (!name) return;
  scope.onEnd(() => {
    // Taking the name while it is open would close this one, and not the other.
    const { open } = details;
    details.open = false;
    details.setAttribute('name', name);
    details.open = open;
  });
}
