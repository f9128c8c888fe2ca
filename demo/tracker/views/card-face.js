import { html, nothing } from 'lit';
import { attach, edit } from '../actions.js';
import { LABELS, PRIORITIES, TEAMS, TYPES } from '../data/format.js';
import { withFilters } from '../filters.js';
import { notify } from '../notices.js';
import { router } from '../router.js';
import { avatar, iconButton } from './fields.js';
import { icon } from './icons.js';
import './title-editor.js';
import { View } from './view.js';

/** The page that a card's dialog opens over. */
export const pagePath = () => (router.isActive('/backlog') ? '/backlog' : '/board');

export const addressOf = (cardId) => withFilters(`${pagePath()}/${cardId}`);

const tally = (name, label, { length }) =>
  length ? html`<span class="tally">${icon(name, label)}${length}</span>` : nothing;

function assigned(teams) {
  if (!teams.length) return nothing;
  const label = `Assigned to ${teams.map((team) => TEAMS[team]).join(', ')}`;
  return html`<span class="avatars" role="img" aria-label=${label} title=${label}
    >${teams.map(avatar)}</span
  >`;
}

/** What is inside a card's `<dnd-draggable>`. Its controls stay out of the tab order: the card has keys for them. */
class CardFace extends View {
  static properties = {
    card: { attribute: false },
    isRenaming: { state: true },
    isUnderFiles: { state: true },
  };

  rename() {
    this.isRenaming = true;
  }

  #onRenamed({ detail: { title, byKey } }) {
    this.isRenaming = false;
    if (title) edit(this.card.id, { title });
    if (byKey) this.parentElement.focus();
  }

  #toggleSelected() {
    this.parentElement.selected = !this.parentElement.selected;
  }

  #onDragOver(event) {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    this.isUnderFiles = true;
  }

  #onDragLeave({ relatedTarget }) {
    if (!this.contains(relatedTarget)) this.isUnderFiles = false;
  }

  #onDrop(event) {
    if (!this.isUnderFiles) return;
    event.preventDefault();
    this.isUnderFiles = false;
    const { items, files } = event.dataTransfer;
    if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory))
      notify('To attach a folder, open the card and drop it there.', { isError: true });
    else attach(this.card.id, [...files]);
  }

  render() {
    const { id, title, description, type, priority, labels, assignees, attachments, comments } = this.card;
    return html`<div
      class="face ${this.isUnderFiles ? 'under-files' : ''}"
      @dragenter=${this.#onDragOver}
      @dragover=${this.#onDragOver}
      @dragleave=${this.#onDragLeave}
      @drop=${this.#onDrop}
    >
      ${
        this.isRenaming
          ? html`<title-editor
              label="Title of ${id}"
              .value=${title}
              @done=${this.#onRenamed}
            ></title-editor>`
          : html`<p class="title">${title}</p>`
      }
      <span class="labels">
        ${labels.map((label) => html`<span class="label" data-label=${label}>${LABELS[label]}</span>`)}
      </span>
      <span class="key">
        ${icon(type, TYPES[type])} <dnd-link to=${addressOf(id)} tabindex="-1">${id}</dnd-link>
      </span>
      <span class="signs">
        ${description ? icon('text', 'Has a description') : nothing}
        ${tally('clip', 'Attachments', attachments)} ${tally('comment', 'Comments', comments)}
        ${icon(priority, `${PRIORITIES[priority]} priority`)} ${assigned(assignees)}
      </span>
      <span class="tools" ?hidden=${this.isRenaming}>
        ${iconButton('edit', `Rename ${id}`, () => this.rename(), { tabIndex: -1 })}
        ${iconButton('check', `Select ${id}`, () => this.#toggleSelected(), { tabIndex: -1 })}
      </span>
    </div>`;
  }
}

customElements.define('card-face', CardFace);
