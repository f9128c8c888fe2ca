import { idOf } from '../../board/item.js';
import type { Zone } from '../../board/zone.js';
import { isShown, rectOf, windowOnto } from '../../dom/measure.js';
import { Scope } from '../../dom/scope.js';
import { screenScaleOf, scrollBy, scrollersOf } from '../../dom/scroll.js';
import { flatParent, isWithin } from '../../dom/tree.js';
import type { Drag } from '../../drag/drag.js';
import { elementOf } from '../../drag/rendering.js';
import { end } from '../../geometry/rect.js';

/** The items in view on either side of the gap, or else the last one. The first is one that the drop does not move. */
function itemsAtGap({ feedback, dragged, target }: Drag, zone: Zone): HTMLElement[] {
  const gap = target?.zone === zone ? dragged.positionOf(target) : Infinity;
  const shown = feedback.gaps.layoutOf(zone).children.filter(({ item }) => item && !dragged.includes(item));
  const [before, after] = [
    shown.findLast(({ position }) => position < gap),
    shown.find(({ position }) => position >= gap),
  ];
  return [target?.onto, before?.item, after?.item].flatMap((item) => item ?? []);
}

/** Returns a function that tells how far down the screen the gap, or what is seen of `zone`, has gone since. */
function watchGap(drag: Drag, zone: Zone, folders: HTMLElement[]): () => number {
  const { board } = drag.services;
  const holdsFolder = folders.some((folder) => isWithin(folder, zone.element));
  // A folder may itself be the item before the gap, so it is their ends that count.
  const endOf = (item: HTMLElement) => end(drag.feedback.motion.placeOf(item), 'y');
  const marks = (holdsFolder ? itemsAtGap(drag, zone) : []).map((item) => ({
    item,
    id: idOf(item),
    y: endOf(item),
  }));
  const { y: top } = rectOf(zone.element);
  return () => {
    for (const { item, id, y } of marks) {
      const now = elementOf(board, id, item, zone);
      if (now && isShown(now)) return endOf(now) - y;
    }
    return !holdsFolder && isShown(zone.element) ? rectOf(zone.element).y - top : 0;
  };
}

/**
 * Measures, then returns a function that scrolls by the room that these folders have given up above the view.
 * The browser would, but its scroll anchoring is off during a drag.
 */
export function prepareToHoldPlace(drag: Drag, closing: HTMLElement[]): () => void {
  const { feedback, target, dragged, services } = drag;
  if (!feedback || feedback.isDisposed) return () => {};
  const above = new Map<HTMLElement, HTMLElement[]>();
  for (const folder of closing.filter(isShown)) {
    const parent = flatParent(folder)!;
    const scroller = scrollersOf(parent).find(({ axes }) => axes.y)?.element;
    if (scroller && rectOf(folder).y < windowOnto(parent).y)
      above.set(scroller, [...(above.get(scroller) ?? []), folder]);
  }

  const holds = [...above].flatMap(([scroller, folders]) => {
    const zone =
      target && isWithin(target.zone.element, scroller)
        ? target.zone
        : services.board.zoneOf(folders.at(-1)!);
    if (!zone) return [];
    const jumpOf = watchGap(drag, zone, folders);
    return () => {
      const jump = jumpOf();
      if (Math.abs(jump) < 0.5) return false;
      scrollBy(scroller, { x: 0, y: jump / screenScaleOf(scroller) });
      if (feedback.isDisposed) return true;
      // Or the items would slide by as much as was scrolled.
      feedback.gaps.invalidate();
      for (const each of [zone, target?.zone, dragged.grabbed.zone]) if (each) feedback.gaps.layoutOf(each);
      return true;
    };
  });

  return () => {
    for (const hold of holds) {
      // An app that keeps the open state may render it later, and the drag may have stopped by then.
      if (!hold() && drag.release) new Scope(services.board.context).nextFrame(hold)();
    }
  };
}
