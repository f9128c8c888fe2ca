import { html } from 'lit';
import { iconButton } from './fields.js';
import './notice-toast.js';
import { View } from './view.js';

/** A view that is a modal dialog for as long as it is rendered. Its parent takes it away on `dismiss`. */
export class Modal extends View {
  #isClosed = false;

  firstUpdated() {
    this.querySelector('dialog').showModal();
  }

  close = () => {
    // The dialog's own `close` event comes here too, and may come after the view has gone.
    if (!this.isConnected || this.#isClosed) return;
    this.#isClosed = true;
    // A field that is being edited saves as it loses focus.
    if (this.contains(document.activeElement)) document.activeElement.blur();
    // The browser gives focus back to where it was.
    this.querySelector('dialog').close();
    this.dismiss();
  };

  dismiss() {
    this.dispatchEvent(new Event('dismiss'));
  }

  #onBackdropPress(event) {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.close();
  }

  dialog({ label, head, body }) {
    return html`<dialog aria-label=${label} @close=${this.close} @mousedown=${this.#onBackdropPress}>
      <div class="dialog-head">${head} ${iconButton('close', 'Close', this.close)}</div>
      ${body}
      <!-- All that is outside a modal dialog is inert, so it shows messages itself. -->
      <div class="floating"><notice-toast></notice-toast></div>
    </dialog>`;
  }
}
