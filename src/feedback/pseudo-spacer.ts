import { css } from '@lit/reactive-element';
import { showPlainState } from '../board/board.js';
import type { Scope } from '../dom/scope.js';
import { adoptStyles } from '../dom/view.js';

const spacerStyles = css`
  [data-dnd-state~='spaced']::after {
    content: '';
    display: block;
  }
  tbody[data-dnd-state~='spaced']::after {
    display: table-row;
  }
`;

/** Whether the page leaves an element's `::after` unused. */
export const hasFreePseudo = (element: Element): boolean =>
  /^(none|normal|)$/.test(getComputedStyle(element, '::after').content);

/** Where there is no shadow root of ours to hold a spacer, an element's `::after` serves, until the scope ends. */
export function addPseudoSpacer(element: HTMLElement, styles: Keyframe, scope: Scope): void {
  if (!element.isConnected) return;
  adoptStyles(element, [spacerStyles]);
  scope.onEnd(() => showPlainState(element, 'spaced', false));
  showPlainState(element, 'spaced', true);
  scope.restyle(element, styles, { pseudoElement: '::after' });
}
