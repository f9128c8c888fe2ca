import { showPlainState } from '../board/board.js';
import type { Scope } from '../dom/scope.js';

let sheet: CSSStyleSheet | undefined;

/** Whether the page leaves an element's `::after` unused. */
export const hasFreePseudo = (element: Element): boolean =>
  /^(none|normal|)$/.test(getComputedStyle(element, '::after').content);

/** Where there is no shadow root of ours to hold a spacer, an element's `::after` serves, until the scope ends. */
export function addPseudoSpacer(element: HTMLElement, styles: Keyframe, scope: Scope): void {
  if (!element.isConnected) return;
  if (!sheet) {
    const made = new CSSStyleSheet();
    made.replaceSync(
      `[data-dnd-state~=spaced]::after{content:'';display:block}` +
        `tbody[data-dnd-state~=spaced]::after{display:table-row}`,
    );
    sheet = made;
  }
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  scope.onEnd(() => showPlainState(element, 'spaced', false));
  showPlainState(element, 'spaced', true);
  scope.restyle(element, styles, { pseudoElement: '::after' });
}
