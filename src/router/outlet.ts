import { html, LitElement } from 'lit';
import { warn } from '../dom/warn.js';
import { block } from './styles.js';
import { ViewContainer } from './view-container.js';

/**
 * The place in a layout where its child route is shown.
 *
 * @tag dnd-outlet
 */
export class DndOutlet extends LitElement {
  static override styles = block;

  readonly #container = new ViewContainer(this);

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#container.attach() && this.isConnected)
      warn(this, 'belongs in a layout, inside a <dnd-router-view>.');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#container.detach();
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
