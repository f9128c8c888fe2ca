import { html, nothing } from 'lit';
import { extensionOf } from './accept.js';
import type { FileRejection } from './check.js';
import type { DroppedFile } from './dropped-file.js';
import type { FileDropMessages } from './messages.js';
import { objectUrl } from './object-url.js';

export const icon = (name: string, path: string) =>
  html`<svg part=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

/** The first `count` messages, and one for all the rest. */
export function errorLines(rejected: FileRejection[], count: number, messages: FileDropMessages): string[] {
  const errors = rejected.flatMap(({ errors }) => errors);
  const lines = errors.slice(0, count).map(({ message }) => message);
  return errors.length > count ? [...lines, messages.moreErrors(errors.length - count)] : lines;
}

/** An image that the browser cannot show gives way to its extension. */
function hideIfBroken({ target, type }: Event) {
  (target as HTMLElement).hidden = type === 'error';
}

function image(file: File) {
  if (!file.type.startsWith('image/')) return nothing;
  return html`<img
    alt=""
    loading="lazy"
    src=${objectUrl(file)}
    @error=${hideIfBroken}
    @load=${hideIfBroken}
  />`;
}

export function preview(
  file: DroppedFile,
  messages: FileDropMessages,
  disabled: boolean,
  remove: () => void,
) {
  return html`<li part="preview">
    <span part="thumbnail" aria-hidden="true"
      >${image(file)}<span>${extensionOf(file).slice(0, 4)}</span></span
    >
    <span part="name"><bdi>${file.path}</bdi></span>
    <bdi part="size">${messages.size(file.size)}</bdi>
    <button part="remove" aria-label=${messages.remove(file.path)} ?disabled=${disabled} @click=${remove}>
      ${icon('remove-icon', 'M7 7l10 10M17 7L7 17')}
    </button>
  </li>`;
}

export function progress(count: number, messages: FileDropMessages, cancel: () => void) {
  return html`<div part="progress">
    <span id="reading">${messages.reading(count)}</span>
    <progress aria-labelledby="reading"></progress>
    <button part="cancel" @click=${cancel}>${messages.cancel}</button>
  </div>`;
}
