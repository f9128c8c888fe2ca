export { DndContext } from './elements/context.js';
export { DndDraggable } from './elements/draggable.js';
export { DndDroppable } from './elements/droppable.js';
export { DndHandle } from './elements/handle.js';
export {
  DroppableDroppedEvent,
  DroppableEvent,
  DroppableReturnedEvent,
  DroppableStartEvent,
  DroppableStopEvent,
} from './drag/events.js';
export { dragContext, DragController } from './elements/drag-state.js';
export { applyDrop, revertDrop } from './board/list-helpers.js';
export { defaultMessages } from './board/messages.js';

export type { Order } from './board/arrange.js';
export type { Message, MessageFacts, Messages } from './board/messages.js';
export type { AutoScrollOptions, ClassName, Collision, Dropzones, Names } from './board/settings.js';
export type { MoveOptions } from './drag/manager.js';
export type {
  DragDetail,
  DroppableEventMap,
  DroppableSpringEvent,
  DroppableMoveEvent,
  InputKind,
  MoveDetail,
  OrderChangeEvent,
  ReturnReason,
  SelectionChangeEvent,
} from './drag/events.js';
export type { CanDrop } from './drag/zone-rules.js';
export type { DragState } from './elements/drag-state.js';
export type { Placement } from './geometry/rect.js';
export type { Drop } from './lists/apply-drop.js';
export type { DataOptions } from './lists/tree-drop.js';
export type { Change, Effect, Place } from './lists/changes.js';
