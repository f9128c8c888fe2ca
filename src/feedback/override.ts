import { IS_FULL } from '../dom/edition.js';
import { keep } from '../dom/keep.js';
import { styleOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';

/** Computed values, by their properties' camel-case names. */
export type Styles = Record<string, string>;

export const valueOf = (style: CSSStyleDeclaration, name: string): string =>
  Reflect.get(style, name) as string;

/** Layout snaps lengths to a fraction of a pixel. */
const rounded = (value: string) =>
  value.replace(/-?[\d.e-]+px/g, (length) => `${Math.round(parseFloat(length))}`);

/** The page's transitions must not ease into or out of the kit's styles. Those in `kept` go on. */
export function skipTransitions(element: HTMLElement, kept: Animation[] = []): void {
  for (const animation of element.getAnimations()) {
    if ('transitionProperty' in animation && !kept.includes(animation)) animation.finish();
  }
}

/**
 * As `scope.restyle`, whatever the page's CSS. `!important` outranks an animation, and in a layer it outranks
 * any sheet that could be added, so what does not take is set inline until the scope ends.
 */
export function override(elements: HTMLElement[], styles: Styles, scope: Scope): void {
  for (const element of elements) {
    scope.restyle(element, styles);
    // WebKit weighs a new animation against `!important` only once something else has changed the element's style.
    if (IS_FULL && !element.hasAttribute('align'))
      for (const isOn of [true, false]) element.toggleAttribute('align', isOn);
  }
  // All are read after all are written, so that styles are worked out once.
  if (IS_FULL) for (const element of elements) enforce(element, styles, scope);
}

function enforce(element: HTMLElement, styles: Styles, scope: Scope): void {
  const { style } = element;
  const shown = styleOf(element);
  for (const [name, value] of Object.entries(styles)) {
    if (rounded(valueOf(shown, name)) === rounded(value)) continue;
    const property = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const own = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
    scope.onEnd(() => {
      keep(element, `!${property}`);
      style.setProperty(property, ...own);
      skipTransitions(element);
    });
    keep(element, `!${property}`, value, () => skipTransitions(element));
    skipTransitions(element);
  }
}
