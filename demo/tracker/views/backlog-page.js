import { html } from 'lit';
import { BACKLOG } from '../data/format.js';
import './card-list.js';
import './filter-bar.js';
import { View } from './view.js';

class BacklogPage extends View {
  render() {
    return html`
      <div class="page-head">
        <h1 tabindex="-1">Backlog</h1>
        <filter-bar></filter-bar>
      </div>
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
