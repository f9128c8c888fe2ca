import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { attach, edit, MAX_FILE_SIZE, moveTo, remove } from '../actions.js';
import { placeOf, PRIORITIES, TYPES } from '../data/format.js';
import { store } from '../data/store.js';
import { loggedTime } from '../data/time.js';
import { withFilters } from '../filters.js';
import { router } from '../router.js';
import './attachment-link.js';
import './card-comments.js';
import './card-description.js';
import { pagePath } from './card-face.js';
import { iconButton, isEnter, labelToggles, listOptions, oneLine, options, teamToggles } from './fields.js';
import { icon } from './icons.js';
import { Modal } from './modal.js';
import { timeMeter } from './time-dialog.js';

/** The child route of the board and of the backlog. The router sets `cardId`. Each field saves as it changes. */
class CardDialog extends Modal {
  static properties = { cardId: { attribute: false }, isTrackingTime: { state: true } };

  get #card() {
    const { cards } = store.data;
    return Object.hasOwn(cards, this.cardId) ? cards[this.cardId] : undefined;
  }

  /** A search can put another card in the open dialog. */
  willUpdate(changed) {
    if (changed.has('cardId')) this.isTrackingTime = false;
  }

  updated(changed) {
    if (changed.get('cardId')) this.querySelector('h2').focus();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    // The browser cannot do this: the card may have moved, or the dialog have been opened by its address.
    const card = document.querySelector(`.card[draggable-id="${CSS.escape(this.cardId)}"]`);
    (card ?? document.querySelector('h1'))?.focus();
  }

  dismiss() {
    router.push(withFilters(pagePath()));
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
    this.close();
  }

  #attachment = (attachment) =>
    html`<li>
      <attachment-link .attachment=${attachment}></attachment-link>
      ${iconButton('close', `Remove ${attachment.name}`, () => this.#detach(attachment))}
    </li>`;

  #details(card) {
    const { id, title, type, priority, labels, assignees, attachments } = card;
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
        <card-description .card=${card}></card-description>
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
        <div class="field">
          <span>Assignees</span>${teamToggles(assignees, (assignees) => edit(id, { assignees }))}
        </div>
        <div class="field"><span>Labels</span>${labelToggles(labels, (labels) => edit(id, { labels }))}</div>
        <div class="field">
          <span id="time-label">Time</span>
          <button
            id="time"
            aria-labelledby="time-label time"
            aria-haspopup="dialog"
            @click=${() => (this.isTrackingTime = true)}
          >
            ${icon('clock')} ${timeMeter(loggedTime(card), card.estimate)}
          </button>
        </div>
        <button class="quiet danger" @click=${this.#delete}>${icon('trash')} Delete card</button>
      </div>
      <card-comments .card=${card}></card-comments>
    </div>`;
  }

  render() {
    const card = this.#card;
    const dialog = this.dialog({
      label: card?.id ?? 'Card not found',
      head: html`${card ? icon(card.type) : nothing}
        <h2 tabindex="-1" autofocus>${card?.id ?? 'Card not found'}</h2>`,
      body: card
        ? keyed(card.id, this.#details(card))
        : html`<p class="missing">There is no card ${this.cardId} in this browser.</p>`,
    });
    if (!card || !this.isTrackingTime) return [dialog];
    return [
      dialog,
      html`<time-dialog .card=${card} @dismiss=${() => (this.isTrackingTime = false)}></time-dialog>`,
    ];
  }
}

customElements.define('card-dialog', CardDialog);
