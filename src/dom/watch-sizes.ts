import type { Size } from '../geometry/rect.js';
import { rectOf } from './measure.js';
import type { Scope } from './scope.js';

/** Tells when an element is no longer of the size that it was measured to be. */
export class SizeWatch {
  /** Called in the next frame, as a change to layout inside the observer would be reported as a loop. */
  onResize?: () => void;
  readonly #sizes = new Map<Element, Size>();
  readonly #observer: ResizeObserver;

  constructor(scope: Scope) {
    const report = scope.nextFrame(() => this.onResize?.());
    const hasResized = ({ target }: ResizeObserverEntry) => {
      const [known, now] = [this.#sizes.get(target), rectOf(target)];
      return known && Math.abs(known.width - now.width) + Math.abs(known.height - now.height) > 0.05;
    };
    this.#observer = new scope.view.ResizeObserver(
      scope.guard((entries: ResizeObserverEntry[]) => this.onResize && entries.some(hasResized) && report()),
    );
    scope.onEnd(() => this.#observer.disconnect());
  }

  /** Watches just these. */
  set(sizes: Map<Element, Size>): void {
    for (const element of this.#sizes.keys()) {
      if (sizes.has(element)) continue;
      this.#observer.unobserve(element);
      this.#sizes.delete(element);
    }
    for (const [element, size] of sizes) {
      if (!this.#sizes.has(element)) this.#observer.observe(element, { box: 'border-box' });
      this.#sizes.set(element, size);
    }
  }
}
