import { html, type LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { DroppedFile } from './dropped-file.js';
import type { FileDropMessages } from './messages.js';
import { preview } from './templates.js';

/** A folder can hold more files than a page can draw. */
const previewsAtOnce = 500;

type Host = LitElement & { files: DroppedFile[]; previews: boolean };

/** Shows the files that its host holds, with the buttons that remove them. */
export class Listing {
  readonly #host: Host;
  readonly #onRemove: (start: number, count: number) => void;
  #previewCount = previewsAtOnce;

  constructor(host: Host, onRemove: (start: number, count: number) => void) {
    this.#host = host;
    this.#onRemove = onRemove;
  }

  reset(): void {
    this.#previewCount = previewsAtOnce;
    this.#host.requestUpdate();
  }

  render(text: FileDropMessages, disabled: boolean) {
    return html`${this.#renderPreviews(text, disabled)} ${this.#renderSummary(text, disabled)}`;
  }

  #findAll(part: string) {
    return this.#host.renderRoot.querySelectorAll<HTMLElement>(`[part=${part}]`);
  }

  /** The focus would be lost with the button that was pressed. */
  #remove(start: number, count: number) {
    const buttons = this.#findAll('remove');
    const neighbour = count === 1 ? (buttons[start + 1] ?? buttons[start - 1]) : undefined;
    (neighbour ?? this.#findAll('button')[0])?.focus();
    this.#onRemove(start, count);
  }

  #showMore = async () => {
    const firstNew = this.#previewCount;
    this.#previewCount += previewsAtOnce;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    this.#findAll('remove')[firstNew]?.focus();
  };

  #renderPreviews(text: FileDropMessages, disabled: boolean) {
    const { files, previews } = this.#host;
    if (!previews || !files.length) return nothing;
    const shown = files.slice(0, this.#previewCount);
    const hiddenCount = files.length - shown.length;
    return html`<ul part="previews" role="list">
      ${repeat(
        shown,
        (file) => file,
        (file, index) => preview(file, text, disabled, () => this.#remove(index, 1)),
      )}
      ${hiddenCount ? html`<li><button part="more" @click=${this.#showMore}>${text.showMore(hiddenCount)}</button></li>` : nothing}
    </ul>`;
  }

  #renderSummary(text: FileDropMessages, disabled: boolean) {
    const { length, 0: first } = this.#host.files;
    // A lone preview says it all.
    if (!first || (this.#host.previews && length === 1)) return nothing;
    return html`<div part="summary">
      <span id="summary"><bdi>${text.summary(length, first.path)}</bdi></span>
      <button part="clear" ?disabled=${disabled} @click=${() => this.#remove(0, length)}>
        ${text.clear}
      </button>
    </div>`;
  }
}
