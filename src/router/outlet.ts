import { html, LitElement } from 'lit';
import { warn } from '../dom/warn.js';
import { Stage } from './stage.js';
import { block } from './styles.js';

/**
 * The place in a layout where its child route is shown.
 *
 * @tag dnd-outlet
 */
export class DndOutlet extends LitElement {
  static override styles = block;

  readonly #stage = new Stage(this);

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#stage.attach() && this.isConnected)
      warn(this, 'belongs in a layout, inside a <dnd-router-view>.');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stage.detach();
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
