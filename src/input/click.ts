import { swallow, type Scope } from '../dom/scope.js';
import { focusedElement, isWithin, pathOf, setAttribute } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import type { Drags } from '../drag/drags.js';
import { centeredOn } from '../geometry/rect.js';
import { CLICKABLES, hitOf, isGrip, pointOf } from './grab.js';
import { steerByKeys } from './keyboard.js';
import { PointAim } from './point-aim.js';

/** Gives each accepting zone a button for screen readers, which pass over a list that is empty. */
function offerZones({ stage: { announcer } }: Drags, drag: Drag): void {
  for (const { view, label } of drag.targets.accepting) {
    const name = (role?: string, text?: string) => {
      setAttribute(view!.entrance, 'role', role);
      setAttribute(view!.entrance, 'aria-label', text);
    };
    if (!view) continue;
    name('button', announcer.text('dropHere', { zone: label }));
    drag.scope.onEnd(name);
  }
}

function steerByClicks(drags: Drags, drag: Drag): void {
  const { board } = drags.stage;
  const { scope, cargo, targets } = drag;
  const aim = new PointAim(board, drag);
  const aimAt = (event: MouseEvent) => {
    const point = pointOf(event);
    const here = () => centeredOn({ ...point, width: 0, height: 0 }, drag.preview.carry.rect);
    aim.aim(point, aim.zonesAt(point), (zone) =>
      cargo.isFree && (zone === cargo.grabbed.zone || zone?.is('unordered')) ? here() : undefined,
    );
  };

  scope.intercept('pointermove', (event) => event.pointerType !== 'touch' && aimAt(event));
  scope.intercept('scroll', () => aim.reset());
  scope.intercept('click', (event) => {
    const path = pathOf(event);
    if (path.includes(board.context)) swallow(event);
    const zones = board.zonesAround(path[0]);
    // A screen reader clicks an element, where a pointer clicks a point.
    if (event.detail === 0 || path[0] === zones[0]?.view?.entrance) {
      const zone = zones.find((each) => targets.accepting.has(each));
      const position = zone?.items.findIndex((item) => path.includes(item)) ?? -1;
      const target = zone && targets.onto(zone, position < 0 ? zone.items.length : position);
      drag.aim(target, { miss: zones.length ? 'refused' : 'outside' });
    } else {
      aim.reset();
      aimAt(event);
    }
    drag.drop();
  });
  offerZones(drags, drag);
  steerByKeys(drags, drag);
}

/** A click focuses an item, selects it, or picks it up to be put down by the next. */
export function listenForClicks(drags: Drags, connection: Scope): void {
  const { board, selection, tabStops } = drags.stage;
  const { context } = board;
  connection.listen(context, 'click', (event) => {
    const hit = hitOf(board, event);
    if (!hit || drags.current || event.defaultPrevented || !drags.canDrag(hit.item)) return;
    const { item, handle, inner } = hit;
    if (inner.some((each) => each.matches(CLICKABLES) || board.markup.isZone(each))) return;
    const isSelectingText = !isGrip(board, hit) && !event.shiftKey && getSelection()?.type === 'Range';
    if (isSelectingText) return;
    const focused = focusedElement();
    // The page's own listeners may have sent focus somewhere, such as to an editor or a dialog.
    if (!focused || isWithin(item, focused)) tabStops.focus(item, { preventScroll: true });

    if (context.multiple && event.shiftKey) return selection.extendTo(item);
    if (context.multiple && (event.ctrlKey || event.metaKey)) return selection.toggle(item);
    if (handle || (context.clickToMove && isGrip(board, hit))) {
      // A handle that is a button would otherwise submit its form.
      if (handle) event.preventDefault();
      const drag = drags.start(item, 'click');
      if (drag && !drag.scope.ended) steerByClicks(drags, drag);
    } else if (context.multiple) {
      selection.selectOnly(item);
    }
  });
}
