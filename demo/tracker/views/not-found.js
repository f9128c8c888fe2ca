import { html } from 'lit';
import { icon } from './icons.js';
import { View } from './view.js';

class NotFound extends View {
  render() {
    return html`<div class="message">
      ${icon('search')}
      <h1>Page not found</h1>
      <p>Nothing lives at this address. <dnd-link to="/board">Go to the board</dnd-link></p>
    </div>`;
  }
}

customElements.define('not-found', NotFound);
