import { listenInside } from '../board/joined.js';
import { flag, setting } from '../board/settings.js';
import type { Scope } from '../dom/scope.js';
import type { Drag } from '../drag/drag.js';
import type { DragManager } from '../drag/manager.js';
import { followPointer } from '../drag/follow-pointer.js';
import { distance } from '../geometry/rect.js';
import { hitOf, isGrip, isPlainPress, pointOf, type Hit } from './grab.js';
import { Press } from './press.js';

export const DEFAULT_DISTANCE = 5;
export const DEFAULT_TOUCH_DELAY = 250;

/** How far a finger may wander while it holds. */
const TOUCH_SLOP = 10;

function watchPress(
  manager: DragManager,
  down: PointerEvent,
  { item, handle }: Hit,
  connection: Scope,
): void {
  const { board, overlay } = manager;
  const { context } = board;
  const origin = pointOf(down);
  const input = down.pointerType === 'touch' || down.pointerType === 'pen' ? down.pointerType : 'mouse';
  const needsHold = input === 'touch' && (!handle || flag(handle, 'longPress'));
  let latest = origin;
  let hasBegun = false;
  let drag: Drag | undefined;
  let moveTo: ReturnType<typeof followPointer> | undefined;

  const begin = () => {
    if (hasBegun) return;
    hasBegun = true;
    drag = manager.start(item, input);
    if (!drag) return press.scope.end();
    press.take(overlay.grasp);
    if (drag.held.ended) return;
    moveTo = followPointer(drag, origin);
    moveTo(latest);
  };

  const handlers = {
    move(event: PointerEvent) {
      latest = pointOf(event);
      const travelled = distance(latest, origin);
      if (hasBegun) moveTo?.(latest);
      else if (needsHold && travelled > TOUCH_SLOP) press.scope.end();
      else if (!needsHold && travelled >= (setting(context, 'distance') ?? DEFAULT_DISTANCE)) begin();
    },
    release(event: PointerEvent) {
      if (drag && !drag.held.ended) moveTo?.(pointOf(event), true);
      drag?.drop();
    },
    cancel: () => drag?.cancel(),
    holdsTouch: () => hasBegun || !needsHold,
  };
  const press = new Press(down, handlers, connection);
  if (input === 'touch') press.scope.after(setting(context, 'touchDelay') ?? DEFAULT_TOUCH_DELAY, begin);
}

/** DragManager by mouse, pen and finger. */
export function listenForPointers(manager: DragManager, connection: Scope): void {
  const { board } = manager;
  listenInside(connection, board.context, 'pointerdown', (event) => {
    const hit = hitOf(board, event);
    if (!hit || manager.current || !manager.canDrag(hit.item) || !isGrip(board, hit) || !isPlainPress(event))
      return;
    watchPress(manager, event, hit, connection);
  });
  // Safari only lets a touch be kept from scrolling if a listener was there before it began.
  listenInside(connection, board.context, 'touchmove', () => {}, { passive: false });
}
