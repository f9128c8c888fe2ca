import { css } from '@lit/reactive-element';
import { showAnyState } from '../board/board.js';
import { IS_FULL } from '../dom/edition.js';
import { isShown, layoutBoxOf, pixels, px, rectOf, scaleOf, styleOf, zoomOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { flatParent } from '../dom/tree.js';
import { center, centeredOn, minus, times, type Rect } from '../geometry/rect.js';
import { liftedLookOf } from './lifted-look.js';
import { hasOwnTransform } from './offset.js';
import { override, skipTransitions, valueOf, type Styles } from './override.js';
import { prepareToPinTable } from './pin-table.js';
import { styleByState } from './style-by-state.js';
import { enterTopLayer } from './top-layer.js';

/** What the browser's own rules for popovers, and the page's, are apt to change. */
const LOOKS = `color backgroundColor overflowX overflowY opacity borderRadius paddingTop paddingRight
  paddingBottom paddingLeft borderWidth borderStyle borderColor fontSize textAlign`.split(/\s+/);

const PLACEMENT = { top: 0, left: 0, right: 'auto', bottom: 'auto', margin: 0, transformOrigin: 'center' };

const OUT_OF_FLOW = { position: 'fixed', pointerEvents: 'none' };

/** A lifted cell is a block, which has no `vertical-align` for its content. */
const CELL_ALIGNMENTS: Record<string, string> = { middle: 'center', bottom: 'end' };

/** How many concealed elements keep a box. Each costs an animation and a layer. */
export const FEW = 20;

const stowedStyles = css`
  [data-dnd-state~='stowed'] {
    display: none !important;
  }
`;

export const ancestorScaleOf = (element: HTMLElement) => {
  const parent = layoutBoxOf(flatParent(element) ?? element);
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

/**
 * `transform: none !important` would hold an element still. Returns a function that, once the element is laid
 * out, gives such a one a `scale`, which has it moved by `translate`.
 */
function probeTransform(element: HTMLElement, scope: Scope): () => void {
  const probe = new Scope(scope);
  probe.restyle(element, { transform: 'scale(1)' });
  return () => {
    const isBarred = styleOf(element).transform === 'none';
    probe.end();
    if (isBarred) scope.restyle(element, { scale: 1 }, { composite: 'add' });
  };
}

/** A first child's margin passes through a plain block, but not through a lifted one. Measures, then returns the cure. */
function prepareToKeepContent(element: HTMLElement, scope: Scope): (() => void) | undefined {
  const first = element.firstElementChild;
  const inset = () => (rectOf(first!).y - rectOf(element).y) / scaleOf(element);
  if (!first || !/^(block|list-item)$/.test(styleOf(element).display) || hasOwnTransform(element))
    return undefined;
  if (Math.abs(inset()) >= 0.5) return undefined;
  return () => {
    const drop = inset();
    if (drop >= 0.5) scope.restyle(first, { marginTop: px(-drop) }, { composite: 'add' });
  };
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
  const { width, height, transform, display } = style;
  // Chromium makes a popover a block, which costs a list item its number. What is inline becomes one in any case.
  const names = /^(inline|table-|contents)/.test(display) ? LOOKS : [...LOOKS, 'display'];
  const looks = names.map((name) => [name, valueOf(style, name)] as const);
  const liftedLook = liftedLookOf(element);
  const alignContent = IS_FULL && display === 'table-cell' && CELL_ALIGNMENTS[style.verticalAlign];
  const pinTable = prepareToPinTable(element);
  const keepContent = IS_FULL && prepareToKeepContent(element, scope);
  const running = element.getAnimations();

  return () => {
    scope.onEnd(() => skipTransitions(element));
    enterTopLayer(element, scope);
    hideBackdrop(element, scope);
    pinTable?.(scope);
    // A virtual list places its rows with a translation, and goes on doing so.
    const untranslated = transform.startsWith('matrix(1, 0, 0, 1,') && { transform: 'none' };
    scope.restyle(element, { ...PLACEMENT, ...liftedLook, ...untranslated, width });
    const workAroundTransform = IS_FULL && transform === 'none' && probeTransform(element, scope);
    if (alignContent) scope.restyle(element, { alignContent });
    if (scale !== 1) scope.restyle(element, { scale }, { composite: 'add' });
    skipTransitions(element, running);
    const changed = looks.filter(([name, value]) => valueOf(style, name) !== value);
    const pin = (styles: Styles) => override([element], styles, scope);
    // What is hidden or inline has no size of its own to keep.
    const isSized = width !== 'auto';
    pin({
      ...Object.fromEntries(changed),
      ...OUT_OF_FLOW,
      ...(isSized && { minWidth: width, maxWidth: width }),
    });

    if (keepContent) keepContent();
    // A height that comes from the content stays free, so that it is seen to change when the page folds the item.
    if (isSized && Math.abs(rectOf(element).height - before.height) > 0.1)
      pin({ minHeight: height, maxHeight: height });
    const { x, y } = times(minus(center(before), center(rectOf(element))), 1 / zoom);
    const { left, top } = style;
    if (workAroundTransform) workAroundTransform();
    pin({ left: px(pixels(left) + x), top: px(pixels(top) + y) });
  };
}

/** A page's `::backdrop` rule, meant for its dialogs, would dim the screen. */
export function hideBackdrop(element: HTMLElement, scope: Scope): void {
  try {
    scope.restyle(element, { visibility: 'hidden' }, { pseudoElement: '::backdrop' });
  } catch {
    // An engine that cannot animate the backdrop shows it as the page styles it.
  }
}

/** Hides all but the first few by one rule, and returns those that still have a box. These keep their focus. */
function stow(elements: HTMLElement[], scope: Scope): HTMLElement[] {
  styleByState(elements.slice(FEW), 'stowed', stowedStyles, scope, showAnyState);
  // The rule does not reach into other shadow roots.
  return elements.filter((each, number) => number < FEW || isShown(each));
}

/** Takes elements out of the flow and out of sight. */
export function conceal(elements: HTMLElement[], scope: Scope): void {
  override(stow(elements, scope), { ...OUT_OF_FLOW, opacity: '0' }, scope);
}
