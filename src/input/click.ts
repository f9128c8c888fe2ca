import { swallow, type Scope } from '../dom/scope.js';
import { focusedElement, isWithin, pathOf, setAttribute } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import type { DragManager } from '../drag/manager.js';
import { CLICKABLES, hitOf, isGrip, pointOf } from './grab.js';
import { steerByKeys } from './keyboard.js';
import { PointAim } from '../drag/point-aim.js';

/** Gives each accepting zone a button for screen readers, which pass over a list that is empty. */
function offerZones(drag: Drag): void {
  const { announcer } = drag.services;
  for (const { view, label } of drag.rules.accepting) {
    const name = (role?: string, text?: string) => {
      setAttribute(view!.entrance, 'role', role);
      setAttribute(view!.entrance, 'aria-label', text);
    };
    if (!view) continue;
    name('button', announcer.text('dropHere', { zone: label }));
    drag.held.onEnd(name);
  }
}

function steerByClicks(drag: Drag): void {
  const { board } = drag.services;
  const { held: scope, rules } = drag;
  const aim = new PointAim(drag);
  const aimAt = (event: MouseEvent) => aim.atClick(pointOf(event));

  scope.intercept('pointermove', (event) => event.pointerType !== 'touch' && aimAt(event));
  scope.intercept('scroll', () => aim.reset());
  scope.intercept('click', (event) => {
    const path = pathOf(event);
    if (path.includes(board.context)) swallow(event);
    const zones = board.zonesAround(path[0]);
    // A screen reader clicks an element, where a pointer clicks a point.
    if (event.detail === 0 || path[0] === zones[0]?.view?.entrance) {
      const zone = zones.find((each) => rules.accepting.has(each));
      const position = zone?.items.findIndex((item) => path.includes(item)) ?? -1;
      const target = zone && rules.onto(zone, position < 0 ? zone.items.length : position);
      drag.aim(target, { miss: zones.length ? 'refused' : 'outside' });
    } else {
      aim.reset();
      aimAt(event);
    }
    drag.drop();
  });
  offerZones(drag);
  steerByKeys(drag);
}

/** A click focuses an item, and may pick it up to be put down by the next. */
export function listenForClicks(manager: DragManager, connection: Scope): void {
  const { board, hooks, tabStops } = manager;
  const { context } = board;
  connection.listen(context, 'click', (event) => {
    const hit = hitOf(board, event);
    if (!hit || manager.current || event.defaultPrevented || !manager.canDrag(hit.item)) return;
    const { item, handle, inner } = hit;
    if (inner.some((each) => each.matches(CLICKABLES) || board.markup.isZone(each))) return;
    const isSelectingText = !isGrip(board, hit) && !event.shiftKey && getSelection()?.type === 'Range';
    if (isSelectingText) return;
    const focused = focusedElement();
    // The page's own listeners may have sent focus somewhere, such as to an editor or a dialog.
    if (!focused || isWithin(item, focused)) tabStops.focus(item, { preventScroll: true });

    const picksUp = !!handle || (context.clickToMove && isGrip(board, hit));
    if (hooks.call('itemClick', item, event, picksUp) || !picksUp) return;
    // A handle that is a button would otherwise submit its form.
    if (handle) event.preventDefault();
    const drag = manager.start(item, 'click');
    if (drag && !drag.held.ended) steerByClicks(drag);
  });
}
