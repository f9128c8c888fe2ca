import type { CSSResult } from '@lit/reactive-element';
import { showPlainState } from '../board/board.js';
import type { State } from '../board/settings.js';
import type { Scope } from '../dom/scope.js';
import { adoptStyles } from '../dom/view.js';

/** For what no animation can set, such as `display`: gives elements a state that `styles` select, until the scope ends. */
export function styleByState(
  elements: HTMLElement[],
  state: State,
  styles: CSSResult,
  scope: Scope,
  show = showPlainState,
): void {
  if (elements[0]) adoptStyles(elements[0], [styles]);
  scope.onEnd(() => elements.forEach((each) => show(each, state, false)));
  elements.forEach((each) => show(each, state, true));
}
