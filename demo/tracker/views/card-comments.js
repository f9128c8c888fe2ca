import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { commitAndTell } from '../actions.js';
import { addEntry, editEntry, removeEntry } from '../data/changes.js';
import { newEntry, TEAMS } from '../data/format.js';
import { store } from '../data/store.js';
import { avatar, dateOf, iconButton, isEnter } from './fields.js';
import { View } from './view.js';

/** What has been typed and not sent, by the id of its card or comment. It outlasts the dialog. */
const drafts = new Map();

class CardComments extends View {
  static properties = { card: { attribute: false } };

  async #setDraft(id, text) {
    const togglesButtons = Boolean(drafts.get(id)) !== Boolean(text);
    if (text === undefined) drafts.delete(id);
    else drafts.set(id, text);
    this.requestUpdate();
    await this.updateComplete;
    if (togglesButtons) this.querySelector('form:focus-within')?.scrollIntoView({ block: 'nearest' });
  }

  async #focus(selector) {
    await this.updateComplete;
    this.querySelector(selector)?.focus();
  }

  async #add(text) {
    const { id } = this.card;
    this.#setDraft(id, undefined);
    this.#focus('.new-comment textarea');
    try {
      await store.attempt(addEntry(id, 'comments', newEntry({ team: null, text })));
    } catch {
      // A failed save must not cost the writer their words.
      this.#setDraft(id, [text, drafts.get(id)].filter(Boolean).join('\n'));
      store.rollBack();
    }
  }

  #startEditing({ id, text }) {
    this.#setDraft(id, text);
    this.#focus(`[data-id="${CSS.escape(id)}"] textarea`);
  }

  #stopEditing(comment, text = comment.text) {
    if (text !== comment.text) store.commit(editEntry(this.card.id, 'comments', comment, { text }));
    this.#setDraft(comment.id, undefined);
    this.#focus(`[data-id="${CSS.escape(comment.id)}"] button`);
  }

  #delete(comment) {
    commitAndTell(removeEntry(this.card.id, 'comments', comment), 'Deleted the comment.');
    this.#focus('.new-comment textarea');
  }

  #form({ id, label, action, onSubmit, onCancel }) {
    const draft = drafts.get(id) ?? '';
    const submit = (event) => {
      event.preventDefault();
      if (draft.trim()) onSubmit(draft.trim());
    };
    const onKeyDown = (event) => {
      if (isEnter(event) && (event.ctrlKey || event.metaKey)) submit(event);
      if (event.key !== 'Escape' || event.isComposing || !onCancel) return;
      event.preventDefault();
      onCancel();
    };
    return html`<form @submit=${submit} @keydown=${onKeyDown}>
      <textarea
        rows="2"
        aria-label=${label}
        placeholder=${label}
        .value=${live(draft)}
        @input=${({ target }) => this.#setDraft(id, target.value)}
      ></textarea>
      <div class="form-actions" ?hidden=${!draft && !onCancel}>
        <small><kbd>Ctrl</kbd> <kbd>Enter</kbd></small>
        ${onCancel && html`<button type="button" class="quiet" @click=${onCancel}>Cancel</button>`}
        <button class="primary" ?disabled=${!draft.trim()}>${action}</button>
      </div>
    </form>`;
  }

  #comment = (comment) => {
    const { id, team, text, time } = comment;
    const isEditing = drafts.has(id);
    const tools = html`${iconButton('edit', 'Edit comment', () => this.#startEditing(comment))}
    ${iconButton('trash', 'Delete comment', () => this.#delete(comment))}`;
    return html`<li class="comment" data-id=${id}>
      ${avatar(team)}
      <div class="byline">
        <b>${TEAMS[team] ?? 'You'}</b> ${dateOf(time, { withClock: true })}
        ${team || isEditing ? nothing : tools}
      </div>
      ${
        isEditing
          ? this.#form({
              id,
              label: 'Edit the comment',
              action: 'Save',
              onSubmit: (text) => this.#stopEditing(comment, text),
              onCancel: () => this.#stopEditing(comment),
            })
          : html`<p>${text}</p>`
      }
    </li>`;
  };

  render() {
    const { id, comments } = this.card;
    return html`<div class="field">
      <h3>Comments</h3>
      <ol ?hidden=${!comments.length}>
        ${repeat(comments, ({ id }) => id, this.#comment)}
      </ol>
      <div class="comment new-comment">
        ${avatar(null)}
        ${this.#form({ id, label: 'Add a comment', action: 'Comment', onSubmit: (text) => this.#add(text) })}
      </div>
    </div>`;
  }
}

customElements.define('card-comments', CardComments);
