import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { attach, edit, MAX_FILE_SIZE, moveTo, remove } from '../actions.js';
import { placeOf, PRIORITIES, TYPES } from '../data/format.js';
import { store } from '../data/store.js';
import { withFilters } from '../filters.js';
import { router } from '../router.js';
import './attachment-link.js';
import { pagePath } from './card-face.js';
import { iconButton, isEnter, labelToggles, listOptions, oneLine, options } from './fields.js';
import { icon } from './icons.js';
import './notice-toast.js';
import { View } from './view.js';

/** The child route of the board and of the backlog. The router sets `cardId`. Each field saves as it changes. */
class CardDialog extends View {
  static properties = { cardId: { attribute: false } };

  get #card() {
    const { cards } = store.data;
    return Object.hasOwn(cards, this.cardId) ? cards[this.cardId] : undefined;
  }

  firstUpdated() {
    this.querySelector('dialog').showModal();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    // The browser cannot do this: the card may have moved, or the dialog have been opened by its address.
    const card = document.querySelector(`.card[draggable-id="${CSS.escape(this.cardId)}"]`);
    (card ?? document.querySelector('h1'))?.focus();
  }

  #close = () => {
    // A field that is being edited saves as it loses focus.
    document.activeElement.blur();
    if (this.isConnected) router.push(withFilters(pagePath()));
  };

  #onBackdropPress(event) {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.#close();
  }

  #onField({ target }) {
    edit(this.cardId, { [target.name]: target.value });
  }

  #onTitle(event) {
    event.target.value = oneLine(event.target.value) || this.#card.title;
    this.#onField(event);
  }

  #onTitleKey(event) {
    if (!isEnter(event)) return;
    event.preventDefault();
    this.#onTitle(event);
  }

  #onFiles(event) {
    // The card keeps the files, so the control need not.
    event.preventDefault();
    attach(this.cardId, event.detail.accepted);
  }

  #detach(attachment) {
    edit(this.cardId, { attachments: this.#card.attachments.filter(({ id }) => id !== attachment.id) });
    this.querySelector('dnd-file-drop').focus();
  }

  #delete() {
    remove([this.cardId]);
    this.#close();
  }

  #attachment = (attachment) =>
    html`<li>
      <attachment-link .attachment=${attachment}></attachment-link>
      ${iconButton('close', `Remove ${attachment.name}`, () => this.#detach(attachment))}
    </li>`;

  #details({ id, title, description, type, priority, labels, attachments }) {
    return html`<div class="details">
      <div class="content">
        <textarea
          name="title"
          aria-label="Title"
          rows="1"
          maxlength="200"
          .value=${title}
          @change=${this.#onTitle}
          @keydown=${this.#onTitleKey}
        ></textarea>
        <label class="field">
          <span>Description</span>
          <textarea
            name="description"
            rows="5"
            placeholder="Add more detail"
            .value=${description}
            @change=${this.#onField}
          ></textarea>
        </label>
        <div class="field">
          <label for="files">Attachments</label>
          <ul class="attachments" ?hidden=${!attachments.length}>
            ${repeat(attachments, ({ id }) => id, this.#attachment)}
          </ul>
          <dnd-file-drop id="files" multiple max-size=${MAX_FILE_SIZE} @files:dropped=${this.#onFiles}>
            Drop files here, up to ${MAX_FILE_SIZE / 1e6} MB each
          </dnd-file-drop>
        </div>
      </div>
      <div class="properties">
        <label class="field">
          <span>Status</span>
          <select name="list" @change=${({ target }) => moveTo(target.value, [id])}>
            ${listOptions(store.data, [id], placeOf(store.data, id)?.dropzoneId)}
          </select>
        </label>
        <label class="field">
          <span>Type</span>
          <select name="type" @change=${this.#onField}>
            ${options(TYPES, type)}
          </select>
        </label>
        <label class="field">
          <span>Priority</span>
          <select name="priority" @change=${this.#onField}>
            ${options(PRIORITIES, priority)}
          </select>
        </label>
        <div class="field"><span>Labels</span>${labelToggles(labels, (labels) => edit(id, { labels }))}</div>
        <button class="quiet danger" @click=${this.#delete}>${icon('trash')} Delete card</button>
      </div>
    </div>`;
  }

  render() {
    const card = this.#card;
    return html`<dialog
      aria-labelledby="dialog-title"
      @close=${this.#close}
      @mousedown=${this.#onBackdropPress}
    >
      <div class="dialog-head">
        ${card ? icon(card.type) : nothing}
        <h2 id="dialog-title" tabindex="-1" autofocus>${card?.id ?? 'Card not found'}</h2>
        ${iconButton('close', 'Close', this.#close)}
      </div>
      ${card ? this.#details(card) : html`<p class="missing">There is no card ${this.cardId} in this browser.</p>`}
      <!-- All that is outside a modal dialog is inert, so it shows messages itself. -->
      <div class="floating"><notice-toast></notice-toast></div>
    </dialog>`;
  }
}

customElements.define('card-dialog', CardDialog);
