import { describeOwn, labelOf } from '../board/item.js';
import { Scope } from '../dom/scope.js';
import { createElement, focusedElement, isFocusLost, isWithin, modalAround } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';

/** Milliseconds for an item to come to rest, and again for a screen reader to follow focus back to it. */
const HANDOVER = 500;

/** The option of each element's latest drag. */
const options = new WeakMap<Element, Element>();

function setDescendant(owner: HTMLElement, descendant: Element | null): void {
  const aria = { ariaActiveDescendantElement: descendant };
  const isSet = descendant && owner.ariaActiveDescendantElement === descendant;
  if (!describeOwn(owner, aria) && !isSet) Object.assign(owner, aria);
}

/**
 * A screen reader keeps the arrow keys for reading unless focus is in a widget such as a listbox. So for the length
 * of a drag, a hidden option is the focused element's active descendant. Real focus stays where it is, and with it
 * the focus ring and the page's key listeners.
 */
export function enterFocusMode({ services: { board, announcer }, dragged, held, lifetime }: Drag): void {
  const { item } = dragged.grabbed;
  const mode = new Scope(lifetime);
  const option = createElement('div', { role: 'option', tabindex: '-1', 'aria-label': labelOf(item) });
  // Checkers such as axe let only a live region stand outside the page's landmarks.
  const listbox = createElement(
    'div',
    { role: 'listbox', 'aria-live': 'polite', 'aria-label': announcer.text('moving') },
    option,
  );
  listbox.style.position = 'fixed';
  // An element can refer to none in a shadow root below it, and all that is outside a modal dialog is inert.
  const modal = modalAround(item);
  const parent = modal ? (isWithin(board.context, modal) ? board.context : modal) : item.ownerDocument.body;
  let owner = focusedElement(board.context)!;

  /** Also makes good what the app's rendering undoes, up to unmounting the item. */
  const point = () => {
    if (!listbox.isConnected) parent.append(listbox);
    if (isFocusLost(board.context)) option.focus({ preventScroll: true });
    if (!isWithin(focusedElement(board.context), dragged.grabbed.item)) return;
    owner = focusedElement(board.context)!;
    options.set(owner, option);
    setDescendant(owner, option);
    observer.observe(owner, { attributeFilter: ['aria-activedescendant'] });
  };
  const observer = new MutationObserver(held.guard(point));

  // It lasts until the item is at rest, where it is then read once, but not through a wait on the app.
  held.onEnd(() => {
    observer.disconnect();
    option.blur();
    mode.after(HANDOVER, () => mode.end());
  });
  // Chromium reports no focus when a descendant is merely taken away, and Orca none if the option has gone by then.
  mode.onEnd(() => {
    setTimeout(() => {
      if (options.get(owner) === option) setDescendant(owner, null);
      listbox.remove();
    }, HANDOVER);
    if (options.get(owner) === option) setDescendant(owner, owner);
  });
  board.onChange(held, point);
  point();
}
