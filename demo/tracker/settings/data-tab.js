import { html } from 'lit';
import { commitAndTell, download } from '../actions.js';
import { replaceAll } from '../data/changes.js';
import { seed } from '../data/seed.js';
import { store } from '../data/store.js';
import { View } from '../views/view.js';

export class DataTab extends View {
  #export() {
    download('tracker.json', JSON.stringify(store.data, null, 2));
  }

  #reset() {
    commitAndTell(replaceAll(store.data, seed()), 'The sample board is back.');
  }

  render() {
    return html`
      <h2>Your data</h2>
      <p>It stays in this browser, in format ${store.data.format}. Nothing is sent anywhere.</p>
      <div class="setting">
        <span>Download the cards and columns, without the attached files.</span>
        <button @click=${this.#export}>Export</button>
      </div>
      <div class="setting">
        <span>Replace everything with the sample board.</span>
        <button class="danger" @click=${this.#reset}>Reset</button>
      </div>
    `;
  }
}

customElements.define('data-tab', DataTab);
