import type { FilesDroppedDetail } from './check.js';

/** Files came by drop, picker or paste, and were checked. Cancel it, and the element does not keep them. */
export class FilesDroppedEvent extends CustomEvent<FilesDroppedDetail> {
  constructor(type: 'files:dropped' | 'files-dropped', detail: FilesDroppedDetail) {
    super(type, { detail, bubbles: true, composed: true, cancelable: true });
  }

  /** The same as `preventDefault()`. */
  cancel(): void {
    this.preventDefault();
  }
}

/** Fires the event and its twin, and tells whether neither was cancelled. */
export function fireFilesDropped(target: EventTarget, detail: FilesDroppedDetail): boolean {
  const twin = new FilesDroppedEvent('files-dropped', detail);
  if (!target.dispatchEvent(new FilesDroppedEvent('files:dropped', detail))) twin.cancel();
  return target.dispatchEvent(twin);
}
