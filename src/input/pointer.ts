import { boxOf } from '../board/item.js';
import { flag, isLocked } from '../board/settings.js';
import { rectOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import type { Drag } from '../drag/drag.js';
import type { Drags } from '../drag/drags.js';
import { AutoScroll } from '../feedback/auto-scroll.js';
import { uprightRectOf } from '../feedback/lift.js';
import { distance, keepInside, minus, perAxis, type Point } from '../geometry/rect.js';
import { hitOf, isGrip, isPlainPress, pointOf, type Hit } from './grab.js';
import { PointAim } from './point-aim.js';
import { Press } from './press.js';

export const DEFAULT_DISTANCE = 5;
export const DEFAULT_TOUCH_DELAY = 250;

/** How far a finger may wander while it holds. */
const TOUCH_SLOP = 10;

const orDefault = (value: number | null, fallback: number) =>
  value !== null && value >= 0 ? value : fallback;

/** Has a drag follow a pointer that went down at `origin`, and returns the function to tell of each new point. */
function steer({ stage: { board } }: Drags, drag: Drag, origin: Point, grip: Point) {
  const { constrain } = board.context;
  const aim = new PointAim(board, drag);
  const autoScroll = new AutoScroll(board.context, origin, drag.scope);
  let pointer = origin;
  let lastZone = drag.cargo.grabbed.zone;

  const follow = () => {
    if (drag.scope.ended) return;
    const free = perAxis((axis) => (isLocked(board.context, axis) ? origin : pointer)[axis]);
    const fence =
      constrain === 'context' ? board.context : constrain === 'zone' && drag.cargo.grabbed.zone?.element;
    const bounds = fence && rectOf(fence);
    const held = { ...drag.preview.carry.rect, ...minus(free, grip) };
    const point = bounds ? keepInside({ ...free, width: 1, height: 1 }, bounds) : free;
    const zones = aim.zonesAt(point);
    autoScroll.follow(free, (lastZone = zones[0] ?? lastZone));
    aim.aim(point, zones, () => (bounds ? keepInside(held, bounds) : held));
  };
  drag.reaim = () => {
    aim.reset();
    autoScroll.invalidate();
    follow();
  };
  return (point: Point, isLast = false) => {
    pointer = point;
    if (isLast) drag.reaim();
    else follow();
  };
}

function watchPress(drags: Drags, down: PointerEvent, { item, handle }: Hit, connection: Scope): void {
  const { board, overlay } = drags.stage;
  const { context } = board;
  const origin = pointOf(down);
  const input = down.pointerType === 'touch' || down.pointerType === 'pen' ? down.pointerType : 'mouse';
  const needsHold = input === 'touch' && (!handle || flag(handle, 'longPress'));
  let latest = origin;
  let hasBegun = false;
  let drag: Drag | undefined;
  let moveTo: ReturnType<typeof steer> | undefined;

  const begin = () => {
    if (hasBegun) return;
    hasBegun = true;
    drags.stage.landings.finishAll();
    const grip = minus(origin, uprightRectOf(boxOf(item, board.zoneOf(item)?.element)));
    drag = drags.start(item, input);
    if (!drag) return press.scope.end();
    press.take(overlay.grasp);
    if (drag.scope.ended) return;
    moveTo = steer(
      drags,
      drag,
      origin,
      drag.cargo.grabbed.item === item ? grip : minus(origin, drag.preview.carry.rect),
    );
    moveTo(latest);
  };

  const handlers = {
    move(event: PointerEvent) {
      latest = pointOf(event);
      const travelled = distance(latest, origin);
      if (hasBegun) moveTo?.(latest);
      else if (needsHold && travelled > TOUCH_SLOP) press.scope.end();
      else if (!needsHold && travelled >= orDefault(context.distance, DEFAULT_DISTANCE)) begin();
    },
    release(event: PointerEvent) {
      if (drag && !drag.scope.ended) moveTo?.(pointOf(event), true);
      drag?.drop();
    },
    cancel: () => drag?.cancel(),
    holdsTouch: () => hasBegun || !needsHold,
  };
  const press = new Press(down, handlers, connection);
  if (input === 'touch') press.scope.after(orDefault(context.touchDelay, DEFAULT_TOUCH_DELAY), begin);
}

/** Drags by mouse, pen and finger. */
export function listenForPointers(drags: Drags, connection: Scope): void {
  const { board } = drags.stage;
  connection.listen(board.context, 'pointerdown', (event) => {
    const hit = hitOf(board, event);
    if (!hit || drags.current || !drags.canDrag(hit.item) || !isGrip(board, hit) || !isPlainPress(event))
      return;
    watchPress(drags, event, hit, connection);
  });
  // Safari only lets a touch be kept from scrolling if a listener was there before it began.
  connection.listen(board.context, 'touchmove', () => {}, { passive: false });
}
