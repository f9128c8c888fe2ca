import { kindOf } from '../board/settings.js';
import { isOpaque } from '../dom/color.js';
import { IS_FULL } from '../dom/edition.js';
import { styleOf } from '../dom/measure.js';
import { ancestry } from '../dom/tree.js';
import type { Styles } from './override.js';

export const LIFTED_SHADOW = '0 0.5rem 1.25rem #0003, 0 1px 3px #0002';

/** The colours that show through a plain element, as its own background. Pictures and shapes keep their outline. */
export function fillFor(element: HTMLElement): Styles | undefined {
  const { backgroundColor, backgroundImage } = styleOf(element);
  const isCard =
    element.matches(IS_FULL ? 'li, tr, td, th' : 'li, tr') ||
    element.shadowRoot ||
    element.textContent.trim();
  if (kindOf(element) || !isCard || isOpaque(backgroundColor) || backgroundImage !== 'none') return undefined;
  const colors = [...ancestry(element).map((each) => styleOf(each).backgroundColor), 'Canvas'];
  const layers = colors.slice(0, colors.findIndex(isOpaque) + 1);
  return { backgroundImage: layers.map((color) => `linear-gradient(${color}, ${color})`).join() };
}

/** What makes a plain element look lifted, where the page has not seen to that. The kit's own have it in their CSS. */
export function liftedLookOf(element: HTMLElement): Styles {
  const { backgroundColor, boxShadow, filter } = styleOf(element);
  const fill = fillFor(element);
  const needsShadow =
    !kindOf(element) && (fill || isOpaque(backgroundColor)) && boxShadow === 'none' && filter === 'none';
  return { ...fill, ...(needsShadow && { boxShadow: LIFTED_SHADOW }) };
}
