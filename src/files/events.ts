import type { Point } from '../geometry/rect.js';
import type { Place } from '../lists/changes.js';
import type { FileRejection, FilesDroppedDetail } from './check.js';
import type { DroppedFile } from './dropped-file.js';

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

export interface ReceivedDetail {
  dropzone: HTMLElement;
  destination: Place;
  /** Where the pointer was in the zone, for free layouts. */
  position: Point;
  /** The drag's `text/plain`. */
  text: string;
  /** The addresses in its `text/uri-list`. They are unchecked, and may have any scheme. */
  urls: string[];
  /** Its data for each type that the zone lists, besides `Files`. */
  data: Record<string, string>;
  /** Its files, if the zone lists `Files`. */
  files: DroppedFile[];
  /** The files that could not be read, or that the zone has no room for. */
  rejected: FileRejection[];
}

/** A native drag was dropped on a zone that lists one of its types in `external`. */
export class DroppableReceivedEvent extends CustomEvent<ReceivedDetail> {
  constructor(type: 'droppable:received' | 'droppable-received', detail: ReceivedDetail) {
    super(type, { detail, bubbles: true, composed: true });
  }

  get dropzone(): HTMLElement {
    return this.detail.dropzone;
  }
}

/** Fires the event and its twin. The zone may have left the page while a folder was read. */
export function fireReceived(context: HTMLElement, detail: ReceivedDetail): void {
  for (const type of ['droppable:received', 'droppable-received'] as const) {
    const target = detail.dropzone.isConnected ? detail.dropzone : context;
    target.dispatchEvent(new DroppableReceivedEvent(type, detail));
  }
}
