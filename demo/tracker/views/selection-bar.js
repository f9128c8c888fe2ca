import { html, nothing } from 'lit';
import { moveTo, remove } from '../actions.js';
import { store } from '../data/store.js';
import { iconButton, listOptions } from './fields.js';
import { View } from './view.js';

/** Acts on the selected cards. It also takes them to another page without a pointer. */
class SelectionBar extends View {
  static properties = { ids: { attribute: false } };

  /** The bar is about to go, and focus with it. */
  #finish() {
    this.dispatchEvent(new Event('clear'));
    document.querySelector('h1').focus();
  }

  #onSubmit(event) {
    event.preventDefault();
    moveTo(new FormData(event.target).get('list'), this.ids);
    this.#finish();
  }

  #onDelete() {
    remove(this.ids);
    this.#finish();
  }

  render() {
    const { data } = store;
    if (!data || !this.ids.length || !this.ids.every((id) => data.cards[id])) return nothing;
    return html`<form class="toast" aria-label="Selected cards" @submit=${this.#onSubmit}>
      <p>${this.ids.length} selected</p>
      <select name="list" aria-label="Move to" required>
        <option value="">Move to…</option>
        ${listOptions(data, this.ids)}
      </select>
      <button class="primary">Move</button>
      ${iconButton('trash', 'Delete selected', () => this.#onDelete())}
      ${iconButton('close', 'Clear selection', () => this.#finish())}
    </form>`;
  }
}

customElements.define('selection-bar', SelectionBar);
