import { html, nothing } from 'lit';
import { store } from '../data/store.js';
import { icon } from './icons.js';
import { View } from './view.js';

const sizeOf = (bytes) =>
  bytes < 1000
    ? `${bytes} B`
    : bytes < 1e6
      ? `${Math.round(bytes / 1000)} kB`
      : `${(bytes / 1e6).toFixed(1)} MB`;

class AttachmentLink extends View {
  static properties = { attachment: { attribute: false }, url: { state: true }, isMissing: { state: true } };

  async firstUpdated() {
    const blob = await store.blob(this.attachment.id).catch(reportError);
    this.isMissing = !blob;
    // With its own type, an HTML or SVG file opened in a tab could run scripts as this site.
    if (blob && this.isConnected)
      this.url = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    URL.revokeObjectURL(this.url);
  }

  render() {
    const { name, size, type } = this.attachment;
    const isPicture = this.url && /^image\/(png|jpeg|gif|webp|avif)$/.test(type);
    return html`
      <span class="thumbnail">${isPicture ? html`<img src=${this.url} alt="" />` : icon('file')}</span>
      <a href=${this.url ?? nothing} download=${name}>${name}</a>
      <small>${this.isMissing ? 'Not in this browser' : sizeOf(size)}</small>
    `;
  }
}

customElements.define('attachment-link', AttachmentLink);
