import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { PRIORITIES, TYPES } from '../data/format.js';
import { currentFilters, isFiltering, setFilters, TEAM_CHOICES } from '../filters.js';
import { router } from '../router.js';
import { labelToggles, options } from './fields.js';
import { icon } from './icons.js';
import './team-tray.js';
import { View } from './view.js';

class FilterBar extends View {
  #onInput({ target }) {
    setFilters({ [target.name]: target.value || undefined });
  }

  #clear() {
    router.replace({ query: {} });
    this.querySelector('input').focus();
  }

  render() {
    const { q = '', type = '', priority = '', team = '', label } = currentFilters();
    return html`<div class="filters" role="search" @input=${this.#onInput}>
      <label class="search">
        ${icon('filter')}
        <input type="search" name="q" aria-label="Filter by text" placeholder="Filter" .value=${live(q)} />
      </label>
      <select name="team" aria-label="Assignee">
        ${options({ '': 'Any assignee', ...TEAM_CHOICES }, team)}
      </select>
      <select name="type" aria-label="Type">
        ${options({ '': 'Any type', ...TYPES }, type)}
      </select>
      <select name="priority" aria-label="Priority">
        ${options({ '': 'Any priority', ...PRIORITIES }, priority)}
      </select>
      ${labelToggles(label, (label) => setFilters({ label }))}
      <button class="quiet" ?hidden=${!isFiltering()} @click=${this.#clear}>Clear filters</button>
    </div>`;
  }
}

customElements.define('filter-bar', FilterBar);

/** A page's heading, with the filters beside it. */
export const pageHead = (title) =>
  html`<div class="page-head">
    <h1 tabindex="-1">${title}</h1>
    <filter-bar></filter-bar>
    <team-tray></team-tray>
  </div>`;
