import { layoutBoxOf, px, rectOf, scaleOf, styleOf, zoomOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { flatParent, setAttribute } from '../dom/tree.js';
import { center, centeredOn, minus, times, type Rect } from '../geometry/rect.js';
import { hasOwnTransform } from './offset.js';

/** What the browser's own rules for popovers, and the page's, are apt to change. */
const LOOKS = `color background-color overflow-x overflow-y opacity border-radius padding
  border-width border-style border-color font-size text-align`.split(/\s+/);

const PLACEMENT = { position: 'fixed', top: 0, left: 0, right: 'auto', bottom: 'auto', margin: 0 };

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const ancestorScaleOf = (element: HTMLElement) => {
  const parent = layoutBoxOf(flatParent(element));
  return (scaleOf(parent) * zoomOf(element)) / zoomOf(parent);
};

/** An element's box on screen, as if it were not turned or scaled about its centre by a style of its own. */
export function uprightRectOf(element: HTMLElement): Rect {
  const rect = rectOf(element);
  if (!hasOwnTransform(element)) return rect;
  const { x: width, y: height } = times(
    { x: element.offsetWidth, y: element.offsetHeight },
    ancestorScaleOf(element),
  );
  return { ...centeredOn(rect, { width, height }), width, height };
}

/** The page's transitions must not ease into or out of the popover's styles. */
function skipTransitions(element: HTMLElement, kept: Animation[] = []): void {
  for (const animation of element.getAnimations()) {
    if (animation instanceof CSSTransition && !kept.includes(animation)) animation.finish();
  }
}

function fixedSizeOf(element: Element): Keyframe {
  const { width, height } = styleOf(element);
  return { width, height, minWidth: width, minHeight: 0, maxWidth: 'none', maxHeight: 'none' };
}

/** A row that leaves its table would size its cells anew, and the table its columns. */
function cellsToPin(element: HTMLElement): Element[] {
  if (!(element instanceof HTMLTableRowElement)) return [];
  const rows = [...(element.closest('table')?.rows ?? [])];
  const other = rows.find((row) => row !== element && row.cells.length === element.cells.length);
  return [...element.cells, ...(other?.cells ?? [])];
}

/**
 * Measures an element, then returns a function that lifts it into the top layer, where it stays as it looked and
 * where it was until the scope ends. The top layer is clear of clipping, transforms and dialogs.
 */
export function prepareLift(element: HTMLElement, scope: Scope): () => void {
  const style = styleOf(element);
  const before = rectOf(element);
  const zoom = zoomOf(element);
  const scale = ancestorScaleOf(element) / zoom;
  const cells = cellsToPin(element).map((cell) => [cell, fixedSizeOf(cell)] as const);
  const { height, minHeight, maxHeight, ...fixedWidth } = fixedSizeOf(element);
  const pinned: Keyframe = {
    ...PLACEMENT,
    ...fixedWidth,
    pointerEvents: 'none',
    transformOrigin: 'center',
  };
  // A virtual list places its rows with this, and goes on doing so.
  if (style.transform.startsWith('matrix(1, 0, 0, 1,')) pinned.transform = 'none';
  const looks = LOOKS.map((name) => style.getPropertyValue(name));
  const running = element.getAnimations();
  const ownPopover = element.getAttribute('popover');

  return () => {
    scope.onEnd(() => skipTransitions(element));
    scope.onEnd(() => setAttribute(element, 'popover', ownPopover));
    element.popover = 'manual';
    element.showPopover();
    for (const [cell, size] of cells) scope.restyle(cell, size);
    scope.restyle(element, pinned);
    if (scale !== 1) scope.restyle(element, { scale }, { composite: 'add' });
    hideBackdrop(element, scope);

    skipTransitions(element, running);
    const restored: Keyframe = {};
    LOOKS.forEach((name, number) => {
      if (style.getPropertyValue(name) !== looks[number]) restored[camelCase(name)] = looks[number];
    });
    scope.restyle(element, restored);
    // A height that comes from the content stays free, so that it is seen to change when the page folds the item.
    if (Math.abs(rectOf(element).height - before.height) > 0.1)
      scope.restyle(element, { height, minHeight, maxHeight });
    const { x, y } = times(minus(center(before), center(rectOf(element))), 1 / zoom);
    scope.restyle(element, { left: px(x), top: px(y) });
  };
}

/** A page's `::backdrop` rule, meant for its dialogs, would dim the screen. */
function hideBackdrop(element: HTMLElement, scope: Scope): void {
  try {
    scope.restyle(element, { visibility: 'hidden' }, { pseudoElement: '::backdrop' });
  } catch {
    // An engine that cannot animate the backdrop shows it as the page styles it.
  }
}

/** Takes an element out of the flow and out of sight. */
export function conceal(element: HTMLElement, scope: Scope): void {
  scope.restyle(element, { position: 'fixed', opacity: 0, pointerEvents: 'none' });
}
