import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { BACKLOG, listName, placeOf, TYPES } from '../data/format.js';
import { findWords, search, wordsOf } from '../data/search.js';
import { store } from '../data/store.js';
import { withFilters } from '../filters.js';
import { isEnter } from './fields.js';
import { icon } from './icons.js';
import { Modal } from './modal.js';

/** Milliseconds without typing before a search, so that a screen reader hears one count and not one for each key. */
const PAUSE = 200;
const MOST_RESULTS = 30;
/** How many characters of a passage are shown before the first word that was found. */
const LEAD = 24;

function highlight(text, words) {
  const found = findWords(text, words);
  const parts = found.flatMap(({ start, end }, index) => [
    text.slice(found[index - 1]?.end ?? 0, start),
    html`<mark>${text.slice(start, end)}</mark>`,
  ]);
  return [...parts, text.slice(found.at(-1)?.end ?? 0)];
}

function excerpt(text, words) {
  const [{ start }] = findWords(text, words);
  if (start <= LEAD) return text.slice(0, 200);
  const lead = text.slice(start - LEAD, start).replace(/^\S*\s/, '');
  return `…${lead}${text.slice(start, start + 200)}`;
}

/** Finds cards on any page, whatever the filters hide. */
class SearchDialog extends Modal {
  static properties = { query: { state: true } };

  #timer;

  disconnectedCallback() {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  #search = () => {
    clearTimeout(this.#timer);
    this.query = this.querySelector('input').value;
    return this.updateComplete;
  };

  #onInput() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#search, PAUSE);
  }

  async #onKeyDown(event) {
    const field = this.querySelector('input');
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const opensFirst = isEnter(event) && event.target === field;
    if (event.isComposing || !(step || opensFirst)) return;
    event.preventDefault();
    // A quick typist must not get the results of half a word.
    await this.#search();
    const links = [...this.querySelectorAll('dnd-link')];
    await Promise.all(links.map((link) => link.updateComplete));
    const stops = [field, ...links];
    if (opensFirst) links[0]?.shadowRoot.querySelector('a').click();
    else stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
  }

  #result({ card, passage }, words) {
    const listId = placeOf(store.data, card.id).dropzoneId;
    const address = withFilters(`${listId === BACKLOG ? '/backlog' : '/board'}/${card.id}`);
    return html`<li>
      <dnd-link to=${address} @navigate=${this.close}>
        ${icon(card.type, TYPES[card.type])}
        <span class="title">${highlight(card.title, words)}</span>
        <small class="place">${highlight(card.id, words)} · ${listName(store.data, listId)}</small>
        ${passage && html`<small class="passage">${highlight(excerpt(passage, words), words)}</small>`}
      </dnd-link>
    </li>`;
  }

  #summary(count) {
    if (count > MOST_RESULTS) return `The first ${MOST_RESULTS} of ${count} cards`;
    return count ? `${count} ${count === 1 ? 'card' : 'cards'}` : `No card has “${this.query.trim()}”.`;
  }

  render() {
    const words = wordsOf(this.query ?? '');
    const results = words.length ? search(store.data, words) : [];
    return this.dialog({
      label: 'Search',
      head: html`${icon('search')}
        <input
          role="searchbox"
          aria-label="Search all cards"
          placeholder="Search all cards"
          autocomplete="off"
          enterkeyhint="go"
          autofocus
          @input=${this.#onInput}
          @keydown=${this.#onKeyDown}
        />`,
      body: html`<p class="summary" role="status">
          ${words.length ? this.#summary(results.length) : 'Find a card by its number, title, description or comments.'}
        </p>
        <ul class="results" ?hidden=${!results.length} @keydown=${this.#onKeyDown}>
          ${repeat(
            results.slice(0, MOST_RESULTS),
            ({ card }) => card.id,
            (result) => this.#result(result, words),
          )}
        </ul>`,
    });
  }
}

customElements.define('search-dialog', SearchDialog);
