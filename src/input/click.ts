import { contextOf, listenInside } from '../board/joined.js';
import type { Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { rectOf } from '../dom/measure.js';
import { swallow, type Scope } from '../dom/scope.js';
import { ancestry, focusedElement, isWithin, pathOf } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import { linkOf } from '../drag/link.js';
import type { DragManager } from '../drag/manager.js';
import { PointAim } from '../drag/point-aim.js';
import { center } from '../geometry/rect.js';
import { CLICKABLES, hitOf, isGrip, pointOf } from './grab.js';
import { steerByKeys } from './keyboard.js';
import { offerZones } from './zone-buttons.js';

/** A screen reader puts the real pointer within this many pixels of an item's middle, and means the item's place. */
const MIDDLE = 3;

/** VoiceOver on iOS clicks by a touch that is less than a pixel wide, and has no pressure. */
let isReaderTouch = false;

/** Whether assistive technology made a click. Chromium's leaves the button down, and Firefox's has no pointer. */
export const isReaderClick = ({ isTrusted, detail, buttons, pointerType }: Partial<PointerEvent>): boolean =>
  !!isTrusted && (!detail || isReaderTouch || buttons === 1 || pointerType === '');

export function steerByClicks(drag: Drag): void {
  const { board, announcer, tabStops } = drag.services;
  const { held, rules, dragged } = drag;
  const aim = new PointAim(drag);
  const buttons = offerZones(drag);
  const itemIn = (path: HTMLElement[]) => path.find((each) => board.markup.isItem(each));
  let aimedAt: string | undefined;

  /** To take the place of a later item of its own list, the held item goes after it. */
  const goesAfter = ({ items }: Zone, position: number) =>
    items.slice(0, position).includes(dragged.grabbed.item);

  /** The held item takes the place of an item, or goes to the end of a zone. */
  const aimAtElement = (path: HTMLElement[]) => {
    if (IS_FULL && !buttons.has(path[0])) {
      const clicked = path.find((each) => board.markup.isItem(each) || board.markup.isZone(each));
      const onto = clicked && drag.services.hooks.call('onto', clicked);
      if (onto) return drag.aim(onto);
    }
    const zones = board.zonesAround(path[0]);
    const zone = buttons.get(path[0]) ?? zones.find((each) => rules.accepting.has(each));
    if (!zone) return drag.aim(undefined, { miss: zones.length ? 'refused' : 'outside' });
    let position = zone.items.findIndex((item) => path.includes(item));
    if (position < 0) position = zone.items.length;
    else if (goesAfter(zone, position) && !zone.is('swap')) position++;
    drag.aim(rules.onto(zone, position), { miss: 'refused' });
  };

  const aimAtPoint = (event: MouseEvent) => {
    const point = pointOf(event);
    const item = itemIn(pathOf(event));
    const zone = item && !dragged.isFree && board.zoneOf(item);
    aimedAt = `${point.x} ${point.y}`;
    if (zone) {
      const { axis, signs } = zone.flow;
      const middle = center(rectOf(item))[axis];
      const step = goesAfter(zone, zone.items.indexOf(item)) ? MIDDLE : -MIDDLE;
      if (Math.abs(middle - point[axis]) <= MIDDLE) point[axis] = middle + step * signs[axis];
    }
    aim.atClick(point);
  };

  const drop = () => {
    // Only the drop is worth hearing, and focus is to follow the held item, not the one that was clicked.
    announcer.silence();
    if (tabStops.itemFocusedBy(ancestry(focusedElement(board.context))) && !(IS_FULL && linkOf(drag)?.ghost))
      tabStops.focus(dragged.grabbed.item, { preventScroll: true });
    drag.drop();
  };

  held.intercept('pointermove', (event) => {
    if (event.pointerType !== 'touch' && !(IS_FULL && linkOf(drag)?.ignores(event))) aimAtPoint(event);
  });
  held.intercept('scroll', () => {
    aim.reset();
    aimedAt = undefined;
  });
  held.intercept('click', (event) => {
    if (IS_FULL && linkOf(drag)?.ignores(event)) return;
    const path = pathOf(event);
    if (path.includes(board.context) || (IS_FULL && contextOf(path[0]) === board.context)) swallow(event);
    if (!event.detail || isReaderClick(event) || buttons.has(path[0])) {
      if (dragged.includes(itemIn(path))) return drag.cancel('unchanged');
      aimAtElement(path);
    } else if (aimedAt !== `${event.clientX} ${event.clientY}`) {
      aim.reset();
      aimAtPoint(event);
    }
    drop();
  });
  // A reading cursor brings focus along, so Enter on a button or on another item is a click on it.
  steerByKeys(drag, (event) => {
    const path = pathOf(event);
    const item = tabStops.itemFocusedBy(path);
    if (buttons.has(path[0]) || (item && !dragged.includes(item))) aimAtElement(path);
    drop();
  });
  if (!(IS_FULL && linkOf(drag)?.ghost)) announcer.add('clickInstructions');
}

/** A click focuses an item, and may pick it up to be put down by the next. */
export function listenForClicks(manager: DragManager, connection: Scope): void {
  const { board, hooks, tabStops } = manager;
  const { context } = board;
  let focusedBefore: Element | undefined;
  connection.intercept(
    'pointerdown',
    ({ width, pressure }) => (isReaderTouch = width > 0 && width < 1 && !pressure),
  );
  listenInside(connection, context, 'click', () => (focusedBefore = focusedElement(context)), {
    capture: true,
  });
  listenInside(connection, context, 'click', (event) => {
    const hit = hitOf(board, event);
    if (!hit || manager.current || event.defaultPrevented || !manager.canDrag(hit.item)) return;
    const { item, handle, inner } = hit;
    if (inner.some((each) => each.matches(CLICKABLES) || board.markup.isZone(each))) return;
    const isSelectingText =
      !isGrip(board, hit) && !event.shiftKey && connection.view.getSelection()?.type === 'Range';
    if (isSelectingText) return;
    const focused = focusedElement(board.context);
    // The page's own listeners may have sent focus somewhere, such as to an editor or a dialog.
    const isByReader = isReaderClick(event) && focused === focusedBefore;
    if (!focused || isByReader || isWithin(item, focused)) tabStops.focus(item, { preventScroll: true });

    const picksUp = !!handle || (context.clickToMove && isGrip(board, hit));
    if (hooks.call('itemClick', item, event, picksUp)) return;
    // A screen reader cannot drag, so its click picks up any item whose click the page has no use for.
    if (!picksUp && (!isByReader || item.matches(`${CLICKABLES}, button`))) return;
    // A handle that is a button would otherwise submit its form.
    if (handle) event.preventDefault();
    const drag = manager.start(item, 'click');
    if (drag && !drag.held.ended) steerByClicks(drag);
  });
}
