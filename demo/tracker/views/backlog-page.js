import { html } from 'lit';
import { BACKLOG } from '../data/format.js';
import './card-list.js';
import { pageHead } from './filter-bar.js';
import { View } from './view.js';

class BacklogPage extends View {
  render() {
    return html`
      ${pageHead('Backlog')}
      <card-list class="rows" .listId=${BACKLOG}></card-list>
      <p class="hints">
        <span>Drag cards to rank them</span>
        <span>Hold a card over <b>Board</b> to carry it there</span>
      </p>
      <dnd-outlet></dnd-outlet>
    `;
  }
}

customElements.define('backlog-page', BacklogPage);
