import { html } from 'lit';
import { View } from '../views/view.js';

const TAB_NAMES = { columns: 'Columns', data: 'Data' };

/** A query-mode layout: the router gives it `keys`, `activeKey` and `navigate`. */
export class SettingsPage extends View {
  #tab = (key) =>
    html`<button class="quiet" aria-current=${key === this.activeKey} @click=${() => this.navigate(key)}>
      ${TAB_NAMES[key]}
    </button>`;

  render() {
    return html`<div class="settings">
      <h1>Settings</h1>
      <nav class="tabs" aria-label="Settings">${this.keys.map(this.#tab)}</nav>
      <dnd-outlet></dnd-outlet>
    </div>`;
  }
}

customElements.define('settings-page', SettingsPage);
