import { ancestry, flatParent, focusedElement } from '../dom/tree.js';
import { findAnchor } from './anchor.js';
import { decodeOrKeep } from './pattern.js';
import type { Router, RouterChangeDetail } from './router.js';
import { rememberedScroll, takeScrollAtLoad } from './scroll-memory.js';

export type ShownPage = Pick<Router, 'matches' | 'params'>;

/**
 * The depth of the outermost view that gave way to another, or -1. A view or param that only comes or goes
 * replaces nothing: that is a dialog or a panel, over a page that stays.
 */
export function replacedDepth(before: ShownPage, after: ShownPage): number {
  const differs = (old?: string, next?: string) => old !== undefined && old !== next;
  const depth = after.matches.findIndex(({ tag }, index) => differs(before.matches[index]?.tag, tag));
  const hasNewSubject = Object.entries(after.params).some(([name, value]) =>
    differs(before.params[name], value),
  );
  return depth < 0 && hasNewSubject ? after.matches.length - 1 : depth;
}

function focus(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    // Not -1, which would take all that is in the element's shadow root out of the tab order.
    element.tabIndex = 0;
    element.addEventListener('blur', function restore() {
      // When only the window lost focus, Chromium would drop it for good along with the attribute.
      if ((element.getRootNode() as Document).activeElement === element) return;
      element.removeEventListener('blur', restore);
      element.removeAttribute('tabindex');
    });
  }
  element.focus({ preventScroll: true, focusVisible: false });
}

const jumpTo = (where?: ScrollToOptions) => scrollTo({ ...where, behavior: 'instant' });

/** Scrolls to what the address's hash names, as a browser would, and returns that. */
function followHash(): Element | undefined {
  const name = decodeOrKeep(location.hash.slice(1));
  const anchor = name ? findAnchor(name) : undefined;
  anchor?.scrollIntoView();
  if (!anchor && /^[^#]*#(top)?$/i.test(location.href)) scrollTo(0, 0);
  return anchor;
}

/** Does for scroll and focus what loading a page would. `page` is the view that replaced another, if any did. */
export function arrive(cause: RouterChangeDetail['cause'], page: HTMLElement | undefined): void {
  const restores = history.scrollRestoration === 'auto';
  const atLoad = takeScrollAtLoad();
  const aroundFocus = ancestry(focusedElement(document.documentElement));
  if (aroundFocus.some((element) => element.matches(':modal:not(:fullscreen)'))) return;

  if (cause === 'load') {
    if (atLoad && restores) jumpTo(atLoad);
    else if (!scrollY) followHash();
    return;
  }
  const anchor = cause === 'push' && followHash();
  if (anchor) return focus(anchor as HTMLElement);

  if (page) {
    for (const scroller of ancestry(flatParent(page)))
      scroller.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    if (!aroundFocus.includes(page)) focus(page);
  }
  if (cause === 'traverse' && (page || restores)) jumpTo(rememberedScroll());
}
