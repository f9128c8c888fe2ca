import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { addColumn, deleteColumn, editColumn } from '../data/changes.js';
import { COLUMNS, freshId } from '../data/format.js';
import { store } from '../data/store.js';
import { iconButton, oneLine } from '../views/fields.js';
import { View } from '../views/view.js';

export class ColumnsTab extends View {
  #rename(column, input) {
    input.value = oneLine(input.value) || column.name;
    if (input.value !== column.name) store.commit(editColumn(column, { name: input.value }));
  }

  #setLimit(column, input) {
    if (input.reportValidity()) store.commit(editColumn(column, { limit: input.valueAsNumber || null }));
  }

  #add(event) {
    event.preventDefault();
    const name = oneLine(new FormData(event.target).get('name'));
    if (name) store.commit(addColumn(store.data, { id: freshId('column'), name, limit: null }));
    event.target.reset();
  }

  #delete(column) {
    store.commit(deleteColumn(store.data, column));
    this.querySelector('form input').focus();
  }

  #row = (column) => {
    const { id, name, limit } = column;
    const disabled = store.data.lists[id].length > 0;
    return html`<dnd-draggable class="setting" draggable-id=${id} label=${name} groups="column">
      <dnd-handle></dnd-handle>
      <input
        name="name"
        aria-label="Name of ${name}"
        maxlength="40"
        .value=${name}
        @change=${({ target }) => this.#rename(column, target)}
      />
      <input
        name="limit"
        aria-label="Limit of ${name}"
        type="number"
        min="1"
        max="999"
        placeholder="No limit"
        .value=${String(limit ?? '')}
        @change=${({ target }) => this.#setLimit(column, target)}
      />
      ${iconButton('trash', `Delete ${name}`, () => this.#delete(column), { disabled })}
    </dnd-draggable>`;
  };

  render() {
    return html`
      <h2>Columns and limits</h2>
      <p>A column at its limit takes no more cards. Only an empty column can be deleted.</p>
      <dnd-droppable dropzone-id=${COLUMNS} label="Columns" groups="column">
        ${repeat(store.data.columns, ({ id }) => id, this.#row)}
      </dnd-droppable>
      <form @submit=${this.#add}>
        <input name="name" aria-label="New column" placeholder="New column" maxlength="40" required />
        <button class="primary">Add column</button>
      </form>
    `;
  }
}

customElements.define('columns-tab', ColumnsTab);
