import { LitElement } from 'lit';
import { store } from '../data/store.js';
import { notices } from '../notices.js';
import { router } from '../router.js';

const sources = [store, router, notices];

/** Renders into the light DOM, where the page's style sheets reach, whenever the data or the address changes. */
export class View extends LitElement {
  #update = () => this.requestUpdate();

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    for (const source of sources) source.addEventListener('change', this.#update);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    for (const source of sources) source.removeEventListener('change', this.#update);
  }

  /** A parent renders first, and may take this view away along with the data that it shows. */
  shouldUpdate() {
    return this.isConnected;
  }
}
