// Pieces of form that several views share.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { LABELS, TEAMS, hasRoom, listIds, listName } from '../data/format.js';
import { icon } from './icons.js';

export const options = (choices, current) =>
  Object.entries(choices).map(
    ([value, name]) => html`<option value=${value} .selected=${live(value === current)}>${name}</option>`,
  );

/** The lists that cards could be moved to. */
export const listOptions = (data, cardIds, current) =>
  listIds(data).map((id) => {
    const isFull = !hasRoom(data, id, cardIds);
    return html`<option value=${id} ?disabled=${isFull} .selected=${live(id === current)}>
      ${listName(data, id)}${isFull ? ' (no room)' : ''}
    </option>`;
  });

const toggled = (chosen, id) =>
  chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id];

export const labelToggles = (chosen, onChange) =>
  html`<div class="toggles" role="group" aria-label="Labels">
    ${Object.entries(LABELS).map(
      ([id, name]) =>
        html`<button
          class="label"
          data-label=${id}
          aria-pressed=${chosen.includes(id)}
          @click=${() => onChange(toggled(chosen, id))}
        >
          ${name}
        </button>`,
    )}
  </div>`;

export const teamToggles = (chosen, onChange) =>
  html`<div class="toggles" role="group" aria-label="Assignees">
    ${Object.entries(TEAMS).map(
      ([id, name]) =>
        html`<button
          data-team=${id}
          aria-pressed=${chosen.includes(id)}
          @click=${() => onChange(toggled(chosen, id))}
        >
          ${avatar(id)} ${name}
        </button>`,
    )}
  </div>`;

/** A team's picture or, for `null`, the user's. It is decoration: put the name beside it. */
export const avatar = (team) =>
  html`<span class="avatar" data-team=${team ?? nothing}>${icon(team ?? 'person')}</span>`;

export function dateOf(time, { withClock = false } = {}) {
  const date = new Date(time);
  const text = date.toLocaleString('en', {
    year: date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric',
    month: 'short',
    day: 'numeric',
    ...(withClock && { hour: 'numeric', minute: '2-digit' }),
  });
  return html`<time datetime=${time}>${text}</time>`;
}

export const iconButton = (name, label, onClick, { disabled = false, tabIndex = 0 } = {}) =>
  html`<button
    class="quiet square"
    type="button"
    aria-label=${label}
    title=${label}
    tabindex=${tabIndex}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon(name)}
  </button>`;

/** Enter that confirms a word in an input method is not Enter. */
export const isEnter = (event) => event.key === 'Enter' && !event.isComposing;

export const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
