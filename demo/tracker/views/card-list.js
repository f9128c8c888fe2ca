import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { create, remove } from '../actions.js';
import { hasRoom, limitOf, listName } from '../data/format.js';
import { store } from '../data/store.js';
import { currentFilters, matchesFilters } from '../filters.js';
import { router } from '../router.js';
import { addressOf } from './card-face.js';
import { icon } from './icons.js';
import './title-editor.js';
import { View } from './view.js';

/** A column's cards, or the backlog's. */
class CardList extends View {
  static properties = { listId: { attribute: false }, isAdding: { state: true } };

  /** `capacity` counts only as far as the last card on show, and a filter may hide more. */
  #canDrop = ({ draggableIds }) => hasRoom(store.data, this.listId, draggableIds);

  #onClick(event) {
    const isSelecting = event.ctrlKey || event.metaKey || event.shiftKey;
    if (isSelecting || event.defaultPrevented || event.target.closest('button, textarea')) return;
    // Otherwise the kit would select the card.
    event.preventDefault();
    router.push(addressOf(event.currentTarget.draggableId));
  }

  #onKeyDown(event) {
    const item = event.currentTarget;
    const action = {
      Enter: () => router.push(addressOf(item.draggableId)),
      F2: () => item.querySelector('card-face').rename(),
      Delete: () => this.#delete(item),
    }[event.key];
    if (!action || event.target !== item || item.closest('dnd-context').isDragging) return;
    event.preventDefault();
    action();
  }

  #delete(item) {
    const ids = item.selected ? item.closest('dnd-context').selection : [item.draggableId];
    const items = [...this.querySelectorAll('.card')];
    const stays = ({ draggableId }) => !ids.includes(draggableId);
    const heir = items.slice(items.indexOf(item)).find(stays) ?? items.findLast(stays);
    (heir ?? document.querySelector('h1')).focus();
    remove(ids);
  }

  async #onAdd({ detail: { title, byKey } }) {
    if (title) create(this.listId, title);
    // Enter keeps the editor open for the next card, while there is room for one.
    this.isAdding = Boolean(title && byKey) && !this.#isFull;
    await this.updateComplete;
    if (title) this.querySelector('.card:last-of-type')?.scrollIntoView({ block: 'nearest' });
    if (byKey && !this.isAdding) this.querySelector('.add-card').focus();
  }

  get #isFull() {
    return store.data.lists[this.listId].length >= limitOf(store.data, this.listId);
  }

  #card = ({ card, index }) =>
    html`<dnd-draggable
      class="card"
      draggable-id=${card.id}
      label="${card.id} ${card.title}"
      groups="card"
      .index=${index}
      @click=${this.#onClick}
      @keydown=${this.#onKeyDown}
    >
      <card-face .card=${card}></card-face>
    </dnd-draggable>`;

  #footer(name) {
    if (this.isAdding && !this.#isFull)
      return html`<title-editor label="New card in ${name}" @done=${this.#onAdd}></title-editor>`;
    return html`<button
      class="add-card quiet"
      aria-disabled=${this.#isFull}
      @click=${() => (this.isAdding = !this.#isFull)}
    >
      ${this.#isFull ? html`${icon('lock')} At its limit` : html`${icon('add')} Add a card`}
    </button>`;
  }

  render() {
    const { data } = store;
    const [name, limit, filters] = [
      listName(data, this.listId),
      limitOf(data, this.listId),
      currentFilters(),
    ];
    // Each card states its index in the full list, so a drop among filtered cards lands in the right place.
    const all = data.lists[this.listId].map((id, index) => ({ card: data.cards[id], index }));
    const shown = all.filter(({ card }) => matchesFilters(card, filters));
    const hidden = all.length - shown.length;
    return html`
      <dnd-droppable
        class="cards"
        dropzone-id=${this.listId}
        label=${name}
        groups="card"
        .capacity=${isFinite(limit) ? limit : undefined}
        .canDrop=${this.#canDrop}
      >
        ${repeat(shown, ({ card }) => card.id, this.#card)}
      </dnd-droppable>
      <div class="list-foot">
        ${this.#footer(name)} ${hidden ? html`<span class="filtered-out">${hidden} hidden</span>` : nothing}
      </div>
    `;
  }
}

customElements.define('card-list', CardList);
