import { joinedTo, type Joinable } from '../board/joined.js';
import { IS_FULL } from '../dom/edition.js';
import { preventDefault, Scope, swallow } from '../dom/scope.js';
import { createElement, pathOf } from '../dom/tree.js';
import { isHtml } from '../dom/view.js';
import { whenClaimed } from './grab.js';

export interface PressHandlers {
  move(event: PointerEvent): void;
  release(event: PointerEvent): void;
  /** The press is lost, or Escape gives it up. */
  cancel(): void;
  /** Whether a finger's movement is the gesture's, and must not scroll. */
  holdsTouch?(): boolean;
}

/** Calls `callback` when people turn to another window or tab. */
export function onLeavingPage(scope: Scope, callback: () => void): void {
  const page = scope.view.document;
  scope.listen(scope.view, 'blur', callback);
  scope.listen(page, 'visibilitychange' as 'blur', () => page.hidden && callback());
}

/** Closes what a press outside it closes. Chromium does that on the click, and a drop that moves its item has none. */
function lightDismiss(path: HTMLElement[], shelter: ParentNode, scope: Scope): void {
  if (IS_FULL) {
    for (const dialog of scope.view.document.querySelectorAll<HTMLDialogElement>(
      'dialog[closedby=any][open]:not(:modal)',
    ))
      if (!path.includes(dialog)) dialog.requestClose?.();
  }
  // To show a popover closes the others, in any shadow root, but for those that its source lies in.
  if (!('source' in ToggleEvent.prototype)) return;
  const popover = createElement('div', { popover: 'auto' });
  scope.onEnd(() => popover.remove());
  shelter.append(popover);
  popover.showPopover({ source: path.find(isHtml) });
  popover.remove();
}

/** Follows one pointer from its press to its release, and keeps the browser's own gestures out of the way. */
export class Press {
  readonly scope: Scope;
  /** Whether it has become a gesture, which no click should follow. */
  #isTaken = false;
  readonly #down: PointerEvent;
  readonly #touched: HTMLElement;

  constructor(down: PointerEvent, handlers: PressHandlers, connection: Scope) {
    const scope = (this.scope = new Scope(connection));
    this.#down = down;
    const path = pathOf(down);
    const listener: Joinable = down.currentTarget as HTMLElement;
    const { shadowRoot } = (IS_FULL && listener[joinedTo]) || listener;
    this.#touched = path[0]!;
    const cancel = () => {
      scope.end();
      handlers.cancel();
    };
    const release = (event: PointerEvent) => {
      scope.end();
      if (this.#isTaken) this.#suppressClick();
      handlers.release(event);
    };
    const own = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
      if (event.pointerId === down.pointerId) handle(event);
    };

    scope.intercept(
      'pointermove',
      own((event) => {
        if (event.buttons & 1) handlers.move(event);
        // With another button held, letting go of the main one is only a move.
        else if (event.button === 0) release(event);
        else cancel();
      }),
    );
    scope.intercept('pointerup', own(release));
    scope.intercept('pointercancel', own(cancel));
    onLeavingPage(scope, () => (this.#isTaken ? handlers.cancel() : cancel()));
    scope.intercept('keydown', (event) => {
      if (event.key !== 'Escape' || !this.#isTaken) return;
      swallow(event);
      handlers.cancel();
    });
    if (IS_FULL) whenClaimed(down, scope, () => this.#isTaken || scope.end());
    // Ahead of the page's listeners, which may open a popover of their own for the drag.
    if (IS_FULL) scope.intercept('droppable:start', () => lightDismiss(path, shadowRoot!, scope));
    scope.intercept('selectstart', preventDefault);
    scope.intercept('dragstart', preventDefault);
    scope.intercept('contextmenu', (event) => {
      if (this.#isTaken || down.pointerType === 'touch') event.preventDefault();
      else cancel();
    });
    // The window hears other fingers. This one's events stay with what it touched, even once the app has removed that.
    for (const target of down.pointerType === 'mouse' ? [] : [scope.view, this.#touched]) {
      const hold = (event: Event) => event.cancelable && handlers.holdsTouch?.() && event.preventDefault();
      scope.listen(target, 'touchmove', hold, { passive: false });
    }
  }

  /** Makes it a gesture. Capture keeps the events coming over frames, and spares the browser a hit test on each. */
  take(captor: HTMLElement): void {
    this.#isTaken = true;
    this.scope.view.getSelection()?.removeAllRanges();
    try {
      captor.setPointerCapture(this.#down.pointerId);
    } catch {
      // The pointer is already gone, or was made by a script. Its events reach the window all the same.
    }
  }

  #suppressClick(): void {
    const moment = new Scope(this.#touched);
    moment.intercept('click', (event) => event.isTrusted && swallow(event));
    moment.listen(this.#touched, 'touchend', (event) => event.cancelable && event.preventDefault());
    moment.intercept('pointerdown', () => moment.end());
    moment.intercept('keydown', () => moment.end());
    moment.after(50, () => moment.end());
  }
}
