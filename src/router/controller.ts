import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { router as defaultRouter } from './router.js';

/** Renders a Lit element again whenever a router changes. */
export class RouterController implements ReactiveController {
  readonly #router: EventTarget;
  readonly #update: () => void;

  constructor(host: ReactiveControllerHost, router: EventTarget = defaultRouter) {
    this.#router = router;
    this.#update = () => host.requestUpdate();
    host.addController(this);
  }

  hostConnected(): void {
    this.#router.addEventListener('change', this.#update);
    // It may have changed while the host was away.
    this.#update();
  }

  hostDisconnected(): void {
    this.#router.removeEventListener('change', this.#update);
  }
}
