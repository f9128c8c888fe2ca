import { define } from './dom/define.js';
import { DndContext, DndDraggable, DndDroppable, DndHandle } from './pure.js';

export * from './pure.js';

define('dnd-context', DndContext);
define('dnd-droppable', DndDroppable);
define('dnd-draggable', DndDraggable);
define('dnd-handle', DndHandle);

declare global {
  interface HTMLElementTagNameMap {
    'dnd-context': DndContext;
    'dnd-droppable': DndDroppable;
    'dnd-draggable': DndDraggable;
    'dnd-handle': DndHandle;
  }
}
