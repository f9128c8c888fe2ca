import { IS_FULL } from '../dom/edition.js';
import { keep } from '../dom/keep.js';
import { Scope } from '../dom/scope.js';
import { setAttribute } from '../dom/tree.js';

/** `toggle` comes in a task of its own, which has had its turn by then. */
const TOGGLE_DELAY = 100;

/** A popover would give focus to its `autofocus` field. */
function showWithoutAutofocus(element: HTMLElement): void {
  const fields = [element, ...element.querySelectorAll<HTMLElement>('[autofocus]')];
  const eager = fields.filter((each) => each.autofocus);
  for (const each of eager) each.autofocus = false;
  element.showPopover();
  for (const each of eager) each.autofocus = true;
}

/** Shows a lifted element, also after a move or a morph has closed it. */
export function showLifted(element: HTMLElement): void {
  if (!element.isConnected || element.matches(':popover-open')) return;
  if (IS_FULL) showWithoutAutofocus(element);
  else element.showPopover();
}

/** Keeps a popover's events from the page. A `<details>` still reports its own opening and closing. */
function muteToggles(element: HTMLElement, scope: Scope): void {
  const muted = new Scope(element);
  let wasOpen = element.hasAttribute('open');
  let own: Event | undefined;
  const mute = (event: Event) => {
    if (event.target !== element) return;
    if (event.type === 'toggle' && element.hasAttribute('open') !== wasOpen)
      [own, wasOpen] = [event, !wasOpen];
    if (event !== own) event.stopImmediatePropagation();
    // The last one has come, and the element is not to be kept alive.
    if (scope.ended && event.type === 'toggle' && event !== own) muted.end();
  };
  scope.onEnd(() => (element.isConnected ? muted.after(TOGGLE_DELAY, () => muted.end()) : muted.end()));
  for (const target of [muted.view, element.getRootNode(), element]) {
    for (const type of ['beforetoggle', 'toggle'] as const)
      muted.listen(target, type, mute, { capture: true });
  }
}

/** Puts an element in the top layer, as a popover of which the page notices nothing, until the scope ends. */
export function enterTopLayer(element: HTMLElement, scope: Scope): void {
  const ownPopover = element.getAttribute('popover');
  if (IS_FULL) muteToggles(element, scope);
  scope.onEnd(() => {
    keep(element, 'popover');
    setAttribute(element, 'popover', ownPopover);
  });
  keep(element, 'popover', 'manual', () => showLifted(element));
  showLifted(element);
}
