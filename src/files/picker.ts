import { html } from 'lit';
import { pathOf } from '../dom/tree.js';
import { type DroppedFile, withPath } from './dropped-file.js';

const interactive = 'a[href], button, input, select, textarea, label, summary, [contenteditable]';

/**
 * Whether a click on `host` asks for the picker: one on the zone does, as does the one that a `<label>` sends.
 * It cancels the clicks that are the element's own, or a label around the element would send a second.
 */
export function claimPickerClick(event: Event, host: HTMLElement): boolean {
  const path = pathOf(event);
  const inside = path.slice(0, path.indexOf(host));
  const passes = (selector: string) => inside.some((target) => target.matches(selector));
  if (event.defaultPrevented || (passes('slot') && passes(interactive))) return false;
  event.preventDefault();
  return !inside.length || passes('[part~=zone]');
}

const stop = (event: Event) => event.stopPropagation();

/** The hidden input that opens the system's picker. The page hears none of its events. */
export function pickerInput(accept: string, multiple: boolean, receive: (files: DroppedFile[]) => void) {
  function onChange(event: Event) {
    const input = event.target as HTMLInputElement;
    const files = Array.from(input.files ?? [], (file) => withPath(file));
    // Otherwise the same file could not be picked twice.
    input.value = '';
    if (files.length) receive(files);
  }

  return html`<input
    type="file"
    hidden
    accept=${accept}
    ?multiple=${multiple}
    @click=${stop}
    @input=${stop}
    @change=${onChange}
  />`;
}
