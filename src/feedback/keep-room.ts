import { IS_FULL } from '../dom/edition.js';
import { isOutOfFlow, isShown, layoutBoxOf, px, rectOf, scaleOf, styleOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { flatChildren, flatParent } from '../dom/tree.js';
import { addPseudoSpacer, hasFreePseudo } from './pseudo-spacer.js';

/**
 * For an item outside every zone. Measures, then returns a function to call once the item is lifted, which keeps
 * what lies around it from closing up until the scope ends.
 */
export function prepareToKeepRoom(box: HTMLElement): (scope: Scope) => void {
  const parent = layoutBoxOf(flatParent(box) ?? box);
  const scale = scaleOf(parent);
  const { display, height: minHeight } = styleOf(parent);
  const { margin, gridArea, alignSelf, display: ownDisplay } = styleOf(box);
  const siblings = flatChildren(flatParent(box)!).filter(
    (each) => each === box || (isShown(each) && !isOutOfFlow(each)),
  );
  const number = siblings.indexOf(box);
  const next = siblings[number + 1];
  const { width, height } = rectOf(box);
  const nextRect = IS_FULL ? next && rectOf(next) : undefined;
  const spacer = {
    width: px(width / scale),
    height: px(height / scale),
    margin,
    gridArea,
    alignSelf,
    flex: 'none',
  };
  const canOrder = /flex|grid/.test(display);

  return (scope) => {
    if (hasFreePseudo(parent) && (canOrder || !next) && !ownDisplay.startsWith('inline')) {
      addPseudoSpacer(parent, { ...spacer, order: -1 }, scope);
      if (canOrder) for (const earlier of siblings.slice(0, number)) scope.restyle(earlier, { order: -2 });
      return;
    }
    scope.restyle(parent, { minHeight });
    if (!IS_FULL) return;
    // A margin may collapse into its neighbour's, so a second one makes up the rest.
    for (let tries = 0; next && tries < 2; tries++) {
      const { x, y } = rectOf(next);
      const [across, down] = [Math.abs(nextRect!.x - x), nextRect!.y - y];
      const push =
        across >= 0.5 ? { marginInlineStart: px(across / scale) } : { marginTop: px(down / scale) };
      if (across >= 0.5 || down >= 0.5) scope.restyle(next, push, { composite: 'add' });
    }
  };
}
