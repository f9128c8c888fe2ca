import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { warn } from '../dom/warn.js';
import { arrive, replacedDepth, type ShownPage } from './arrival.js';
import { router as defaultRouter, type Router, type RouterChangeEvent } from './router.js';
import type { RouteConfig } from './routes.js';
import { block } from './styles.js';
import { ViewContainer } from './view-container.js';

/**
 * Shows a router's page as its own child, and looks after scroll and focus.
 *
 * @tag dnd-router-view
 * @slot error - Shown above the page while the router has an `error`, in place of the default message.
 */
export class DndRouterView extends LitElement {
  static override styles = block;

  /** The router to follow. Without one, the default router. */
  @property({ attribute: false }) router: Router = defaultRouter;

  /** Routes to give that router: an object, or an array of `{ path, component }`. */
  @property({ attribute: false }) routes?: RouteConfig;

  readonly #container = new ViewContainer(this);
  #shown: ShownPage = { matches: [], params: {} };
  #following?: AbortController;
  #arrivalFrame = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#following?.abort();
    cancelAnimationFrame(this.#arrivalFrame);
  }

  protected override update(changed: PropertyValues<this>): void {
    // A template may bind `undefined` until its router is made.
    this.router ??= defaultRouter;
    if (this.routes && (changed.has('routes') || changed.has('router')))
      void this.router.setRoutes(this.routes);
    if (changed.has('router') && this.isConnected) this.#follow();
    super.update(changed);
  }

  protected override render() {
    const message = html`<slot name="error"><p role="alert">This page could not be opened.</p></slot>`;
    return html`${this.router.error ? message : nothing}<slot></slot>`;
  }

  #follow(): void {
    this.#following?.abort();
    const { signal } = (this.#following = new AbortController());
    this.router.addEventListener('change', (event) => this.#show(event.detail), { signal });
    this.#show({ cause: 'load' });
  }

  #show({ cause, inPlace }: RouterChangeEvent['detail']): void {
    const { matches, params, error } = this.router;
    const depth = replacedDepth(this.#shown, { matches, params });
    this.#shown = { matches, params };
    this.#container.show(matches, params);
    this.requestUpdate();

    if (error) warn(this, `could not open a page. ${error}`);
    if (error || inPlace || !matches.length) return;
    // By the next frame the new views have rendered, and none has been painted.
    this.#arrivalFrame = requestAnimationFrame(() =>
      arrive(cause, depth < 0 ? undefined : this.#container.viewAt(depth)),
    );
  }
}
