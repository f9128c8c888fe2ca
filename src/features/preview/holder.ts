import { kind } from '../../board/settings.js';
import { px, styleOf, zoomOf } from '../../dom/measure.js';
import type { Scope } from '../../dom/scope.js';
import { createElement } from '../../dom/tree.js';
import { hostOf } from '../../dom/view.js';
import { hideBackdrop } from '../../feedback/lift.js';
import type { Point } from '../../geometry/rect.js';

/** Where a pointer holds the item, from the item's corner. */
export interface Grip extends Point {
  isFinger: boolean;
}

/** The page's rules for a `<div>` or a popover are not meant for these. */
const BARE = 'all: unset; pointer-events: none';

/** A preview hangs from a pointer by its corner, sits above a finger, and without either lies on the item's middle. */
function anchorAt(grip: Grip | undefined, isRtl: boolean, zoom: number): Partial<CSSStyleDeclaration> {
  if (!grip) return { left: '50%', top: '50%', translate: '-50% -50%' };
  const [left, top] = [grip.x, grip.y].map((each) => `min(${px(each / zoom)}, 100%)`);
  return { left, top, translate: grip.isFinger ? '-50% -100%' : isRtl ? '-100% 0' : '0 0' };
}

/**
 * Puts a preview in a popover that takes the item's place, until the scope ends. It is in the context's own tree,
 * where the page's rules reach it, but not among the nodes that the app renders in the context.
 */
export function holdPreview(context: HTMLElement, preview: Element, grip: Grip | undefined, scope: Scope) {
  const host = hostOf(context);
  const { body } = context.ownerDocument;
  const anchor = createElement('div', {}, preview);
  const holder = createElement('div', { popover: 'manual', inert: '' }, anchor);
  // To the kit it is a context of its own, so that a clone of an item in it is no item, and no mistake.
  Object.assign(holder, { [kind]: 'context' });
  const { direction, color, font } = styleOf(context);
  holder.style.cssText = `${BARE}; position: fixed; left: 0; top: 0`;
  anchor.style.cssText = `${BARE}; position: absolute; width: max-content`;
  Object.assign(
    anchor.style,
    { direction, color, font },
    anchorAt(grip, direction === 'rtl', zoomOf(host ?? body)),
  );
  scope.onEnd(() => {
    holder.remove();
    preview.remove();
  });
  (host ? context.getRootNode() : body).appendChild(holder);
  hideBackdrop(holder, scope);
  return holder;
}
