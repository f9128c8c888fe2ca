import { define } from './dom/define.js';
import { addFeature } from './features/optional/index.js';
import type { DroppableReceivedEvent, FilesDroppedEvent } from './files/events.js';
import { listenForExternalDrags } from './files/external.js';
import { DndFileDrop } from './files/file-drop.js';

export type { Accept } from './files/accept.js';
export type {
  FileDropError,
  FileErrorCode,
  FileRejection,
  FilesDroppedDetail,
  FileValidator,
} from './files/check.js';
export type { DroppedFile } from './files/dropped-file.js';
export { DroppableReceivedEvent, FilesDroppedEvent, type ReceivedDetail } from './files/events.js';
export type { FileLimit } from './files/limits.js';
export type { FileDropMessages } from './files/messages.js';
export { DndFileDrop };

define('dnd-file-drop', DndFileDrop);
// A server has no document, though it may have a stand-in for `window`.
if (globalThis.document?.defaultView) listenForExternalDrags(globalThis.document);
addFeature('files', ({ hooks }) =>
  hooks.add({ connect: ({ view }) => listenForExternalDrags(view.document) }),
);

declare global {
  interface HTMLElementTagNameMap {
    'dnd-file-drop': DndFileDrop;
  }
  interface GlobalEventHandlersEventMap {
    'files:dropped': FilesDroppedEvent;
    'files-dropped': FilesDroppedEvent;
    'droppable:received': DroppableReceivedEvent;
    'droppable-received': DroppableReceivedEvent;
  }
}
