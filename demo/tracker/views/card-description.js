import { html } from 'lit';
import { edit } from '../actions.js';
import { icon } from './icons.js';
import './rich-text.js';
import { View } from './view.js';

const TOOLS = [
  { style: 'bold', name: 'Bold', keys: 'B' },
  { style: 'italic', name: 'Italic', keys: 'I' },
  { style: 'bullets', name: 'Bulleted list', keys: 'Shift+8' },
  { style: 'numbers', name: 'Numbered list', keys: 'Shift+7' },
];

class CardDescription extends View {
  static properties = { card: { attribute: false }, styles: { state: true } };

  #onChange({ target }) {
    edit(this.card.id, { description: target.value, formatting: target.formatting });
  }

  #tool = ({ style, name, keys }) =>
    html`<button
      class="quiet square"
      aria-label=${name}
      title="${name} (Ctrl+${keys})"
      aria-pressed=${this.styles?.includes(style) ?? false}
      @mousedown=${(event) => event.preventDefault()}
      @click=${() => this.querySelector('rich-text').toggle(style)}
    >
      ${icon(style)}
    </button>`;

  render() {
    return html`<div class="field">
      <span>Description</span>
      <div class="editor">
        <div class="editor-tools" role="group" aria-label="Formatting">${TOOLS.map(this.#tool)}</div>
        <rich-text
          name="description"
          label="Description"
          placeholder="Add more detail"
          .value=${this.card.description}
          .formatting=${this.card.formatting}
          @change=${this.#onChange}
          @styles-change=${({ target }) => (this.styles = target.styles)}
        ></rich-text>
      </div>
    </div>`;
  }
}

customElements.define('card-description', CardDescription);
