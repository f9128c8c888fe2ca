import type { Scope } from './scope.js';
import { ancestry, isSlot } from './tree.js';

/** Tells when measurements of the page may be out of date. It does no work while the page is still. */
export class LayoutWatch {
  readonly #scope: Scope;
  readonly #onScroll: () => void;
  readonly #roots = new WeakSet<Node>();
  readonly #observer = new MutationObserver(() => (this.#inDoubt = true));
  #inDoubt = false;

  constructor(scope: Scope, onScroll: () => void) {
    this.#scope = scope;
    this.#onScroll = onScroll;
    scope.listen(scope.view, 'resize', onScroll);
    scope.onEnd(() => this.#observer.disconnect());
  }

  /** Watches the trees around an element. Neither scrolling nor mutations are heard outside a shadow root. */
  include(element: Element): void {
    for (const each of ancestry(element)) {
      // A slot scrolls nothing, and the tree of the one in a zone holds the kit's own placeholder.
      if (isSlot(each)) continue;
      const root = each.getRootNode();
      if (this.#roots.has(root) || this.#scope.ended) continue;
      this.#roots.add(root);
      this.#scope.listen(root, 'scroll', this.#onScroll, { capture: true, passive: true });
      this.#observer.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: ['class', 'style', 'hidden', 'open'],
      });
    }
  }

  /** Whether the page has been changed since this was last asked. */
  takeDoubt(): boolean {
    const wasInDoubt = this.#inDoubt;
    this.#inDoubt = false;
    return wasInDoubt;
  }
}
