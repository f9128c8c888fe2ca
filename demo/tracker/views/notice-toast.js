import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { dismiss, notices } from '../notices.js';
import { iconButton } from './fields.js';
import { icon } from './icons.js';
import { View } from './view.js';

const toast = ({ text, isError, action }) =>
  html`<div class="toast ${isError ? 'error' : ''}">
    ${icon(isError ? 'warning' : 'check')}
    <p>${text}</p>
    ${action && html`<button class="quiet" @click=${action.run}>${action.label}</button>`}
    ${iconButton('close', 'Dismiss', dismiss)}
  </div>`;

class NoticeToast extends View {
  render() {
    const { current } = notices;
    // A screen reader hears only a live region that was there before its message.
    return html`<div role="status">${current && keyed(current, toast(current))}</div>`;
  }
}

customElements.define('notice-toast', NoticeToast);
