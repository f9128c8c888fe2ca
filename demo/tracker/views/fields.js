// Pieces of form that several views share.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { LABELS, hasRoom, listIds, listName } from '../data/format.js';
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

export const labelToggles = (chosen, onChange) =>
  html`<div class="label-toggles" role="group" aria-label="Labels">
    ${Object.entries(LABELS).map(([id, name]) => {
      const isOn = chosen.includes(id);
      const toggle = () => onChange(isOn ? chosen.filter((each) => each !== id) : [...chosen, id]);
      return html`<button class="label" data-label=${id} aria-pressed=${isOn} @click=${toggle}>
        ${name}
      </button>`;
    })}
  </div>`;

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
