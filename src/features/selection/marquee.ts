import type { Board } from '../../board/board.js';
import { listenInside } from '../../board/joined.js';
import type { Zone } from '../../board/zone.js';
import { IS_FULL } from '../../dom/edition.js';
import { rectOf, scrollOriginOf, windowOnto } from '../../dom/measure.js';
import { Scope } from '../../dom/scope.js';
import { pathOf } from '../../dom/tree.js';
import { LayoutWatch } from '../../dom/watch-layout.js';
import type { DragManager } from '../../drag/manager.js';
import { AutoScroll } from '../../feedback/auto-scroll.js';
import { place, raise } from '../../feedback/overlay.js';
import { distance, intersection, minus, overlaps, plus, spanning, type Rect } from '../../geometry/rect.js';
import { CLICKABLES, CONTROLS, isGrip, isPlainPress, pointOf } from '../../input/grab.js';
import { DEFAULT_DISTANCE } from '../../input/pointer.js';
import { Press } from '../../input/press.js';
import type { Selection } from './selection.js';

/** In the zone where the marquee began, it also covers what has since scrolled out of view. */
function itemsUnder(board: Board, area: Rect, startZone: Zone | undefined): HTMLElement[] {
  const around = new Set(board.zonesAround(startZone?.element).slice(1));
  return board.zones.flatMap((zone) => {
    const seen = zone === startZone ? area : intersection(area, windowOnto(zone.element));
    const isMissed = around.has(zone) || !overlaps(seen, zone === startZone ? area : rectOf(zone.element));
    const isCovered = (item: HTMLElement) => {
      const skipped = IS_FULL && zone.view?.slotting?.skippedRectOf?.(item);
      return (!skipped || overlaps(seen, skipped)) && overlaps(seen, rectOf(item));
    };
    return isMissed ? [] : zone.items.filter(isCovered);
  });
}

function sweep(
  manager: DragManager,
  selection: Selection,
  down: PointerEvent,
  startZone: Zone | undefined,
  connection: Scope,
): void {
  const { board, overlay } = manager;
  const surface = startZone?.element ?? board.context;
  const before = selection.ids;
  const kept = down.shiftKey || down.ctrlKey || down.metaKey ? before : [];
  const origin = pointOf(down);
  const anchor = minus(origin, scrollOriginOf(surface));
  const shown = new Scope(surface);
  const autoScroll = new AutoScroll(board, origin, shown);
  let pointer = origin;
  let hasBegun = false;

  const draw = () => {
    const area = spanning(plus(anchor, scrollOriginOf(surface)), pointer);
    selection.selectAll(itemsUnder(board, area, startZone), kept);
    place(overlay.marquee, area);
    autoScroll.follow(pointer, startZone);
  };
  const handlers = {
    move(event: PointerEvent) {
      pointer = pointOf(event);
      if (!hasBegun && distance(pointer, origin) >= DEFAULT_DISTANCE) {
        hasBegun = true;
        press.take(overlay.marquee);
        raise(overlay.marquee, shown);
        new LayoutWatch(shown, draw).include(surface);
      }
      if (hasBegun && !shown.ended) draw();
    },
    release() {
      if (!hasBegun) selection.ids = kept;
    },
    cancel() {
      shown.end();
      selection.ids = before;
    },
  };
  const press = new Press(down, handlers, connection);
  press.scope.onEnd(() => shown.end());
}

/** With `multiple`, pressing on empty space and moving selects what the rectangle touches. */
export function listenForMarquee(manager: DragManager, selection: Selection, connection: Scope): void {
  const { board } = manager;
  const { markup, context } = board;
  listenInside(connection, context, 'pointerdown', (event) => {
    if (!context.multiple || manager.current || event.pointerType === 'touch' || !isPlainPress(event)) return;
    const path = pathOf(event);
    const depth = path.findIndex((each) => markup.isItem(each) || markup.isZone(each) || each === context);
    const surface = path[depth]!;
    const item = path.find((each) => markup.isItem(each));
    const isEmptySpace = surface === context ? depth === 0 : !markup.isItem(surface) && markup.owns(surface);
    const isBusy = path
      .slice(0, depth)
      .some((each) => each.matches(`${CONTROLS}, ${CLICKABLES}`) || markup.isHandle(each));
    if (!isEmptySpace || isBusy || (item && isGrip(board, { item, inner: [] }))) return;
    sweep(manager, selection, event, board.zonesAround(surface)[0], connection);
  });
}
