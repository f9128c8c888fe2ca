import type { Order } from '../board/arrange.js';
import { IS_FULL } from '../dom/edition.js';
import type { Placement, Point } from '../geometry/rect.js';
import type { Change, Effect, Place } from '../lists/changes.js';

export type InputKind = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'click' | 'script';

export type ReturnReason = 'outside' | 'unchanged' | 'refused' | 'rejected' | 'cancelled' | 'removed';

export interface DragDetail {
  /** The item that was grabbed. */
  draggable: HTMLElement;
  draggableId: string;
  /** All that move with it, in document order. */
  draggables: HTMLElement[];
  draggableIds: string[];
  dropzone: HTMLElement | null;
  source: Omit<Place, 'dropzoneId'> & { dropzoneId: string | null };
  /** `index` is where the first of them stands after the move. */
  destination: Place | null;
  effect: Effect;
  /** What a drop at `destination` does to each item: also to a swap's partner, and with the ids of copies. */
  changes: Change[];
  /** With `effect: 'combine'`, the id of the item that takes the drop. */
  onto?: string;
  /** The item under the pointer, or the one that `onto` names. */
  over: HTMLElement | null;
  /** Where the pointer is within `over`, else within the zone. */
  placement: Placement | null;
  /** The item's corner in the zone, for free layouts. */
  position: Point | null;
  input: InputKind;
  /** Why it returned. */
  reason?: ReturnReason;
}

/** Any event of a drag. */
export class DroppableEvent extends CustomEvent<DragDetail> {
  constructor(type: string, detail: DragDetail) {
    super(type, {
      detail,
      bubbles: true,
      composed: true,
      cancelable: !(IS_FULL ? /(enter|leave|over|move)$/ : /(enter|leave|over)$/).test(type),
    });
  }

  get dropzone(): HTMLElement | null {
    return this.detail.dropzone;
  }

  get dragEvent(): { source: HTMLElement } {
    return { source: this.detail.draggable };
  }

  /** The same as `preventDefault()`. */
  cancel(): void {
    this.preventDefault();
  }
}

/** A drag is about to begin. Cancel it, and there is no drag. */
export class DroppableStartEvent extends DroppableEvent {}

/** The item is released at a new place, and the DOM is about to change. Cancel it to refuse the drop. */
export class DroppableDroppedEvent extends DroppableEvent {
  readonly #onWait?: (promise: unknown) => void;

  constructor(type: string, detail: DragDetail, onWait?: (promise: unknown) => void) {
    super(type, detail);
    this.#onWait = onWait;
  }

  /** Lands the item at once as `pending`. If the promise rejects, the item goes back. */
  waitUntil(promise: unknown): void {
    if (this.eventPhase === Event.NONE) {
      throw new Error(
        'dnd-elements: call waitUntil() while the event is being dispatched, before any await.',
      );
    }
    this.#onWait?.(promise);
  }
}

/** The item goes back to where it was. Cancel it to leave out the glide home. */
export class DroppableReturnedEvent extends DroppableEvent {}

/** The drag is over. Cancel it to see to focus and the announcement yourself. */
export class DroppableStopEvent extends DroppableEvent {}

/** A drag has been held over an item with `spring`, which is `detail.over`. Cancel it to keep its `<details>` closed. */
export class DroppableSpringEvent extends DroppableEvent {
  readonly #onClose?: (close: () => void) => void;

  constructor(type: string, detail: DragDetail, onClose?: (close: () => void) => void) {
    super(type, detail);
    this.#onClose = onClose;
  }

  /** For an app that opens the item itself: `close` is called if the item then takes no drop. */
  onClose(close: () => void): void {
    this.#onClose?.(close);
  }
}

export interface MoveDetail extends DragDetail {
  /** Where the pointer is in the viewport, or `null` for the keyboard. */
  pointer: Point | null;
  /** How far the item is from where it was picked up, on screen. */
  delta: Point;
}

/** The held item has moved. It comes at most once a frame. */
export class DroppableMoveEvent extends DroppableEvent {
  declare readonly detail: MoveDetail;
}

const fullEventClasses = { move: DroppableMoveEvent, spring: DroppableSpringEvent };

const EVENT_CLASSES = {
  start: DroppableStartEvent,
  enter: DroppableEvent,
  leave: DroppableEvent,
  over: DroppableEvent,
  dropped: DroppableDroppedEvent,
  returned: DroppableReturnedEvent,
  stop: DroppableStopEvent,
  ...((IS_FULL && fullEventClasses) as typeof fullEventClasses),
};

export type EventName = keyof typeof EVENT_CLASSES;

export type DroppableEventMap = {
  [Name in EventName as `droppable${':' | '-'}${Name}`]: InstanceType<(typeof EVENT_CLASSES)[Name]>;
};

export type SelectionChangeEvent = CustomEvent<{ selection: string[] }>;

export type OrderChangeEvent = CustomEvent<{ order: Order; changes: Change[] }>;

declare global {
  interface GlobalEventHandlersEventMap extends DroppableEventMap {
    'order-change': OrderChangeEvent;
    'selection-change': SelectionChangeEvent;
  }
}

/** Elements can refer to themselves, which would make `JSON.stringify` throw. */
function toJSON(this: DragDetail): object {
  const isElement = (name: string) => ['draggable', 'draggables', 'dropzone', 'over'].includes(name);
  return Object.fromEntries(Object.entries(this).filter(([name]) => !isElement(name)));
}

/** Dispatches an event and its twin, and returns whether neither was cancelled. */
export function dispatch(
  context: HTMLElement,
  name: EventName,
  detail: DragDetail,
  onWait?: (promise: unknown) => void,
): boolean {
  let allowed = true;
  Object.defineProperty(detail, 'toJSON', { value: toJSON });
  for (const type of [`droppable:${name}`, `droppable-${name}`]) {
    const dropzone = IS_FULL && name === 'spring' ? detail.over : detail.dropzone;
    const nearest = dropzone && dropzone.isConnected === context.isConnected ? dropzone : context;
    // From a context that has been removed, an event would not reach those who wait for it on the page.
    for (const target of context.isConnected ? [nearest] : [nearest, context.ownerDocument]) {
      const event = new EVENT_CLASSES[name](type, detail, onWait);
      if (!allowed) event.preventDefault();
      allowed = target.dispatchEvent(event);
    }
  }
  return allowed;
}

type Relay = (name: EventName, detail: DragDetail, onWait?: (promise: unknown) => void) => boolean;

/** What stands in for `dispatch` in a drag, by the `draggableIds` that all its details share. */
export const relays = new WeakMap<string[], Relay>();

const relay: typeof dispatch = (context, name, detail, onWait) =>
  relays.get(detail.draggableIds)?.(name, detail, onWait) ?? dispatch(context, name, detail, onWait);

export const fire = IS_FULL ? relay : dispatch;
