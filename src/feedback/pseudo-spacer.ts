import { css, unsafeCSS } from '@lit/reactive-element';
import type { Scope } from '../dom/scope.js';
import { styleByState } from './style-by-state.js';

const spacerStyles = css`
  [data-dnd-state~='spaced']::after {
    content: '';
    display: block;
  }
  tbody[data-dnd-state~='spaced']::after {
    display: table-row;
  }
`;

const inlineStyles = /* @__PURE__ */ unsafeCSS(
  `[data-dnd-state~='spaced'][data-dnd-state~='inline']::after { display: inline-block }`,
);

/** Has an element's spacer lie in its last line, until the scope ends. */
export function inlinePseudoSpacer(element: HTMLElement, scope: Scope): void {
  styleByState([element], 'inline', inlineStyles, scope);
}

/** Whether the page leaves an element's `::after`, or another pseudo-element, unused. */
export const hasFreePseudo = (element: Element, pseudo = '::after'): boolean =>
  /^(none|normal|)$/.test(getComputedStyle(element, pseudo).content);

/** Where there is no shadow root of ours to hold a spacer, an element's `::after` serves, until the scope ends. */
export function addPseudoSpacer(element: HTMLElement, styles: Keyframe, scope: Scope): void {
  if (!element.isConnected) return;
  styleByState([element], 'spaced', spacerStyles, scope);
  scope.restyle(element, styles, { pseudoElement: '::after' });
}
