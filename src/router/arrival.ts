import { decodeOrKeep } from './pattern.js';
import type { Router, RouterChangeDetail } from './router.js';
import { rememberedScroll } from './scroll-memory.js';
import { ancestorsOf, findById, focusedElement } from './tree.js';

export type Scene = Pick<Router, 'matches' | 'params'>;

/**
 * The depth of the outermost view that gave way to another, or -1. A view or param that only comes or goes
 * replaces nothing: that is a dialog or a panel, over a page that stays.
 */
export function replacedDepth(before: Scene, after: Scene): number {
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

/** Does for scroll and focus what loading a page would. `page` is the view that replaced another, if any did. */
export function arrive(cause: RouterChangeDetail['cause'], page: HTMLElement | undefined): void {
  const focused = focusedElement();
  const aroundFocus = focused ? [focused, ...ancestorsOf(focused)] : [];
  if (aroundFocus.some((element) => element.matches(':modal:not(:fullscreen)'))) return;

  const followsHash = cause === 'push' || (cause === 'load' && !scrollY);
  const anchor = followsHash && location.hash ? findById(decodeOrKeep(location.hash.slice(1))) : undefined;
  if (anchor) {
    anchor.scrollIntoView();
    if (cause === 'push') focus(anchor as HTMLElement);
  } else if (page && cause !== 'load') {
    for (const scroller of ancestorsOf(page)) scroller.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    if (cause === 'traverse') scrollTo({ ...rememberedScroll(), behavior: 'instant' });
    if (!aroundFocus.includes(page)) focus(page);
  }
}
