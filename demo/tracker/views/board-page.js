import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { COLUMNS } from '../data/format.js';
import { store } from '../data/store.js';
import './card-list.js';
import { pageHead } from './filter-bar.js';
import { View } from './view.js';

function column({ id, name, limit }) {
  const count = store.data.lists[id].length;
  const load = limit === null || count < limit ? '' : count === limit ? 'at-limit' : 'over-limit';
  return html`<dnd-draggable class="column" draggable-id=${id} label=${name} groups="column">
    <div class="column-head">
      <h2>${name}</h2>
      <span class="count ${load}" title=${limit === null ? 'Cards' : 'Cards, and the limit'}>
        ${limit === null ? count : `${count} / ${limit}`}
      </span>
      <dnd-handle long-press></dnd-handle>
    </div>
    <card-list .listId=${id}></card-list>
  </dnd-draggable>`;
}

class BoardPage extends View {
  render() {
    return html`
      ${pageHead('Board')}
      <dnd-droppable class="columns" dropzone-id=${COLUMNS} label="Columns" groups="column">
        ${repeat(store.data.columns, ({ id }) => id, column)}
      </dnd-droppable>
      <p class="hints">
        <span>Hold a card over <b>Backlog</b> to carry it there</span>
        <span>Drop a file on a card to attach it</span>
        <span><kbd>Space</kbd> pick up</span>
        <span><kbd>Enter</kbd> open</span>
        <span><kbd>F2</kbd> rename</span>
        <span><kbd>Ctrl</kbd> <kbd>Space</kbd> select</span>
        <span><kbd>Ctrl</kbd> <kbd>Z</kbd> undo</span>
      </p>
      <dnd-outlet></dnd-outlet>
    `;
  }
}

customElements.define('board-page', BoardPage);
