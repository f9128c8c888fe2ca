import { define } from './dom/define.js';
import type { FilesDroppedEvent } from './files/events.js';
import { DndFileDrop } from './files/file-drop.js';

export type {
  FileDropError,
  FileErrorCode,
  FileRejection,
  FilesDroppedDetail,
  FileValidator,
} from './files/check.js';
export type { DroppedFile } from './files/dropped-file.js';
export { FilesDroppedEvent } from './files/events.js';
export type { FileLimit } from './files/limits.js';
export type { FileDropMessages } from './files/messages.js';
export { DndFileDrop };

define('dnd-file-drop', DndFileDrop);

declare global {
  interface HTMLElementTagNameMap {
    'dnd-file-drop': DndFileDrop;
  }
  interface GlobalEventHandlersEventMap {
    'files:dropped': FilesDroppedEvent;
    'files-dropped': FilesDroppedEvent;
  }
}
