import { html } from 'lit';
import { isEnter, oneLine } from './fields.js';
import { View } from './view.js';

/** Fires `done` with `{ title, byKey }` on Enter, Escape or blur. After Escape, the title is empty. */
class TitleEditor extends View {
  static properties = { label: {}, value: {} };

  firstUpdated() {
    const field = this.querySelector('textarea');
    field.focus();
    field.select();
  }

  #finish(field, byKey) {
    const title = oneLine(field.value);
    // The blur that follows a key must not report the same title again.
    field.value = '';
    this.dispatchEvent(new CustomEvent('done', { detail: { title, byKey } }));
  }

  #onKeyDown(event) {
    if (event.key === 'Escape' && !event.isComposing) event.target.value = '';
    else if (!isEnter(event)) return;
    event.preventDefault();
    this.#finish(event.target, true);
  }

  #onBlur({ target }) {
    // Switching to another window leaves the draft as it is.
    if (document.activeElement !== target) this.#finish(target, false);
  }

  render() {
    return html`<textarea
      rows="2"
      maxlength="200"
      enterkeyhint="done"
      placeholder="What needs doing?"
      aria-label=${this.label}
      .value=${this.value ?? ''}
      @keydown=${this.#onKeyDown}
      @blur=${this.#onBlur}
    ></textarea>`;
  }
}

customElements.define('title-editor', TitleEditor);
