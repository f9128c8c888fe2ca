import type { Scope } from './scope.js';
import { ancestry } from './tree.js';

/** Layout can change with no sign, as by a transition or a late image, so measurements are only trusted this long. */
const SHELF_LIFE = 250;

/** Tells when measurements of the page may be out of date. It does no work while the page is still. */
export class LayoutWatch {
  readonly #scope: Scope;
  readonly #onScroll: () => void;
  readonly #roots = new WeakSet<Node>();
  readonly #observer = new MutationObserver(() => (this.#expiry = 0));
  #expiry = performance.now() + SHELF_LIFE;

  constructor(scope: Scope, onScroll: () => void) {
    this.#scope = scope;
    this.#onScroll = onScroll;
    scope.listen(window, 'resize', onScroll);
    scope.onEnd(() => this.#observer.disconnect());
  }

  /** Watches the trees around an element. Neither scrolling nor mutations are heard outside a shadow root. */
  include(element: Element): void {
    for (const each of ancestry(element)) {
      const root = each.getRootNode();
      if (this.#roots.has(root) || this.#scope.ended) continue;
      this.#roots.add(root);
      this.#scope.listen(root, 'scroll', this.#onScroll, { capture: true, passive: true });
      this.#observer.observe(root, { subtree: true, attributeFilter: ['class', 'style', 'hidden', 'open'] });
    }
  }

  /** Whether to measure again. The caller is taken to do so. */
  takeDoubt(): boolean {
    const now = performance.now();
    if (now < this.#expiry) return false;
    this.#expiry = now + SHELF_LIFE;
    return true;
  }
}
