import { css } from '@lit/reactive-element';
import { boxOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { isShown, px, rectOf, scaleOf, scrollOriginOf, windowOnto } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { rememberScroll, scrollersOf } from '../dom/scroll.js';
import { isWithin } from '../dom/tree.js';
import { end } from '../geometry/rect.js';
import { hasFreePseudo } from './pseudo-spacer.js';
import { styleByState } from './style-by-state.js';

const fillerStyles = css`
  [data-dnd-state~='filled']::before {
    content: '';
    display: block;
    flex: none;
    grid-column: 1 / -1;
    width: 100%;
  }
  tbody[data-dnd-state~='filled']::before {
    display: table-row;
  }
`;

/** Notes how far all that is around a zone's items is scrolled. `own` is the scroller that is part of the zone, if any. */
export function rememberScrollOf({ element, container }: Zone) {
  const scrollers = scrollersOf(container).map((each) => each.element);
  return { own: scrollers.find((each) => isWithin(each, element)), scrollBack: rememberScroll(scrollers) };
}

/** Has a container's `::before` take up room, out of sight, in front of its children. */
function addFiller(container: HTMLElement, height: number, scope: Scope): void {
  styleByState([container], 'filled', fillerStyles, scope);
  scope.restyle(container, { height: px(height / scaleOf(container)) }, { pseudoElement: '::before' });
}

/**
 * When items above the grabbed one leave a scrolled list, another place would come under the pointer. Measures, then
 * returns a function to call once they have left, which makes up for them above the view.
 */
export function prepareToKeepPlace(zone: Zone, grabbed: HTMLElement, leaving: HTMLElement[]) {
  const { element, container, items, flow } = zone;
  const isColumn = (flow.axis === 'y') !== flow.wraps && flow.signs.y > 0;
  const gone = new Set(leaving);
  const stays = (item: HTMLElement) => !gone.has(item) && isShown(item);
  const position = items.indexOf(grabbed);
  const next = items.slice(position).find(stays);
  const neighbour = next ?? items.findLast(stays);
  if (!isColumn || !neighbour || !hasFreePseudo(container, '::before') || zone.isIndexed) return undefined;

  const top = () => scrollOriginOf(container).y;
  const depth = rectOf(boxOf(grabbed, element)).y - top();
  const unseen = windowOnto(container).y - top();
  const { own, scrollBack } = rememberScrollOf(zone);

  return (parent: Scope): void => {
    const lost = () => {
      const rect = rectOf(boxOf(neighbour, element));
      return depth - ((next ? rect.y : end(rect, 'y')) - top());
    };
    const before = lost();
    const height = Math.min(before, unseen);
    if (height < 1) return;
    const scope = new Scope(parent);
    addFiller(container, height, scope);
    // The space between a flex box's or a grid's items comes on top.
    const excess = before - lost() - height;
    if (excess >= 0.5) addFiller(container, Math.max(0, height - excess), scope);
    scrollBack();
    if (!own) return;
    // Scrolled back this far, a list of its own is at its start.
    const close = () => {
      if (own.scrollTop * scaleOf(own) >= height - 1) return;
      scope.end();
      own.scrollTo({ top: 0, behavior: 'instant' });
    };
    scope.listen(own.getRootNode(), 'scroll', close, { capture: true, passive: true });
  };
}
