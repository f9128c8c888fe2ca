import { rectOf } from '../../dom/measure.js';
import { Scope } from '../../dom/scope.js';
import { isElement } from '../../dom/view.js';
import { warn } from '../../dom/warn.js';
import type { Drag } from '../../drag/drag.js';
import type { DragDetail } from '../../drag/events.js';
import { pictureOf } from '../../feedback/picture.js';
import { hasArea, minus, ORIGIN } from '../../geometry/rect.js';
import { pointOf } from '../../input/grab.js';
import type { Feature } from '../feature.js';
import { holdPreview } from './holder.js';

type Preview = (detail: DragDetail) => unknown;

/** Notes where items are. Returns a function that puts back any that have another parent since, and counts them. */
function prepareToPutBack(items: HTMLElement[]): () => number {
  const homes = items.map((item) => ({ item, parent: item.parentNode!, next: item.nextSibling }));
  return () => {
    const taken = homes.filter(({ item, parent }) => item.parentNode && item.parentNode !== parent);
    for (const { item, parent, next } of taken.reverse())
      parent.insertBefore(item, next?.parentNode === parent ? next : null);
    return taken.length;
  };
}

/** Calls `preview`, which may have put the items themselves into its element. */
function call(preview: Preview, { rules, dragged }: Drag): unknown {
  const putBack = prepareToPutBack(dragged.present);
  try {
    const result = preview(rules.describe(dragged.grabbed.zone));
    if (putBack()) throw new TypeError('it took an item from its place, and should clone it');
    return result;
  } catch (error) {
    putBack();
    throw error;
  }
}

/** Has the app make a preview, and throws if that is not one. */
function ask(preview: Preview, drag: Drag): Element | undefined {
  if (typeof preview !== 'function') throw new TypeError('it is not a function');
  const { item } = drag.dragged.grabbed;
  const result = call(preview, drag);
  if (result === null || result === undefined || result === item) return undefined;
  if (!isElement(result)) throw new TypeError('it returned no element');
  // An element that has a place of its own stays there.
  if (result.isConnected) return pictureOf(result);
  return result.parentNode ? item.ownerDocument.importNode(result, true) : result;
}

/** Carries the element that the context's `preview` returns, instead of the item. */
export const preview: Feature = (manager) => {
  const { board, hooks } = manager;
  const context: HTMLElement & { preview?: Preview } = board.context;
  let press = ORIGIN;
  /** The `preview` that has been warned of. */
  let faulty: unknown;

  function carry(drag: Drag, scope: Scope): HTMLElement | undefined {
    const element = ask(context.preview!, drag);
    if (!drag.dragged.refresh()) drag.cancel('removed');
    if (!element || drag.held.ended) return undefined;
    const isHeld = drag.input !== 'keyboard' && drag.input !== 'click';
    const grip = isHeld ? { ...minus(press, drag.startRect), isFinger: drag.input === 'touch' } : undefined;
    const holder = holdPreview(context, element, grip, scope);
    // A component may render later, and an image load later.
    const isEmpty = !element.localName.match(/-|^img$/) && !hasArea(rectOf(element));
    if (isEmpty || !element.checkVisibility()) throw new TypeError('its element shows nothing');
    return holder;
  }

  hooks.add({
    connect(scope) {
      scope.intercept('pointerdown', (event) => event.isPrimary && (press = pointOf(event)));
    },

    preview() {
      const drag = manager.current;
      if (!drag || !context.preview || drag.input === 'script') return undefined;
      const scope = new Scope(drag.lifetime);
      try {
        return carry(drag, scope);
      } catch (error) {
        scope.end();
        if (faulty !== context.preview)
          warn(context, `has a preview that failed (${String(error)}). Have it return an element, or null.`);
        faulty = context.preview;
        return undefined;
      }
    },
  });
};
