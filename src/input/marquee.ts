import type { Zone } from '../board/zone.js';
import { rectOf, scrollOriginOf, windowOnto } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { pathOf } from '../dom/tree.js';
import { LayoutWatch } from '../dom/watch-layout.js';
import type { Drags } from '../drag/drags.js';
import type { Stage } from '../drag/stage.js';
import { AutoScroll } from '../feedback/auto-scroll.js';
import { place, raise } from '../feedback/overlay.js';
import { distance, intersection, minus, overlaps, plus, spanning, type Rect } from '../geometry/rect.js';
import { CLICKABLES, CONTROLS, isGrip, isPlainPress, pointOf } from './grab.js';
import { DEFAULT_DISTANCE } from './pointer.js';
import { Press } from './press.js';

/** In the zone where the marquee began, it also covers what has since scrolled out of view. */
function itemsUnder({ board }: Stage, area: Rect, home: Zone | undefined): HTMLElement[] {
  const around = new Set(board.zonesAround(home?.element).slice(1));
  return board.zones.flatMap((zone) => {
    const seen = zone === home ? area : intersection(area, windowOnto(zone.element));
    const isMissed = around.has(zone) || !overlaps(seen, zone === home ? area : rectOf(zone.element));
    return isMissed ? [] : zone.items.filter((item) => overlaps(seen, rectOf(item)));
  });
}

function sweep(stage: Stage, down: PointerEvent, home: Zone | undefined, connection: Scope): void {
  const { board, selection, overlay } = stage;
  const surface = home?.element ?? board.context;
  const before = selection.ids;
  const kept = down.shiftKey || down.ctrlKey || down.metaKey ? before : [];
  const origin = pointOf(down);
  const anchor = minus(origin, scrollOriginOf(surface));
  const shown = new Scope();
  const autoScroll = new AutoScroll(board.context, origin, shown);
  let pointer = origin;
  let hasBegun = false;

  const draw = () => {
    const area = spanning(plus(anchor, scrollOriginOf(surface)), pointer);
    selection.selectAll(itemsUnder(stage, area, home), kept);
    place(overlay.marquee, area);
    autoScroll.follow(pointer, home);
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
export function listenForMarquee(drags: Drags, connection: Scope): void {
  const { stage } = drags;
  const { board } = stage;
  const { markup, context } = board;
  connection.listen(context, 'pointerdown', (event) => {
    if (!context.multiple || drags.current || event.pointerType === 'touch' || !isPlainPress(event)) return;
    const path = pathOf(event);
    const depth = path.findIndex((each) => markup.isItem(each) || markup.isZone(each) || each === context);
    const surface = path[depth]!;
    const item = path.find((each) => markup.isItem(each));
    const isEmptySpace = surface === context ? depth === 0 : !markup.isItem(surface) && markup.owns(surface);
    const isBusy = path
      .slice(0, depth)
      .some((each) => each.matches(`${CONTROLS}, ${CLICKABLES}`) || markup.isHandle(each));
    if (!isEmptySpace || isBusy || (item && isGrip(board, { item, inner: [] }))) return;
    sweep(stage, event, board.zonesAround(surface)[0], connection);
  });
}
