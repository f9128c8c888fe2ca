import { html } from 'lit';
import { download } from '../actions.js';
import { storedText } from '../data/backend.js';
import { store } from '../data/store.js';
import { icon } from './icons.js';
import { View } from './view.js';

/** Shown in place of every page while the stored data cannot be read. */
class RecoveryPage extends View {
  #startOver() {
    if (confirm('Erase the saved board for good?')) store.startOver();
  }

  render() {
    return html`<div class="message">
      ${icon('warning')}
      <h1>Your board could not be opened</h1>
      <p>${store.problem} It has been left as it is.</p>
      <button class="primary" @click=${() => download('tracker.json', storedText())}>Download a copy</button>
      <button class="danger" @click=${this.#startOver}>Erase it and start over</button>
    </div>`;
  }
}

customElements.define('recovery-page', RecoveryPage);
