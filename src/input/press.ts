import { preventDefault, Scope, swallow } from '../dom/scope.js';
import { pathOf } from '../dom/tree.js';

export interface PressHandlers {
  move(event: PointerEvent): void;
  release(event: PointerEvent): void;
  /** The press is lost, or Escape gives it up. */
  cancel(): void;
}

/** Calls `callback` when people turn to another window or tab. */
export function onLeavingPage(scope: Scope, callback: () => void): void {
  scope.listen(window, 'blur', callback);
  scope.listen(document, 'visibilitychange' as 'blur', () => document.hidden && callback());
}

/** Follows one pointer from its press to its release, and keeps the browser's own gestures out of the way. */
export class Press {
  readonly scope = new Scope();
  /** Whether it has become a gesture, which no click should follow. */
  #isTaken = false;
  readonly #down: PointerEvent;
  readonly #touched: HTMLElement;

  constructor(down: PointerEvent, handlers: PressHandlers, holdsTouch: () => boolean) {
    const { scope } = this;
    this.#down = down;
    this.#touched = pathOf(down)[0]!;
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
    scope.intercept('selectstart', preventDefault);
    scope.intercept('dragstart', preventDefault);
    scope.intercept('contextmenu', (event) => {
      if (this.#isTaken || down.pointerType === 'touch') event.preventDefault();
      else cancel();
    });
    // Touch events stay with the element that was touched, even once the app has removed it.
    scope.listen(
      this.#touched,
      'touchmove',
      (event) => event.cancelable && holdsTouch() && event.preventDefault(),
      {
        passive: false,
      },
    );
  }

  /** Makes it a gesture. Capture keeps the events coming over frames, and spares the browser a hit test on each. */
  take(captor: HTMLElement): void {
    this.#isTaken = true;
    getSelection()?.removeAllRanges();
    try {
      captor.setPointerCapture(this.#down.pointerId);
    } catch {
      // The pointer is already gone, or was made by a script. Its events reach the window all the same.
    }
  }

  #suppressClick(): void {
    const moment = new Scope();
    moment.intercept('click', (event) => event.isTrusted && swallow(event));
    moment.listen(this.#touched, 'touchend', (event) => event.cancelable && event.preventDefault());
    moment.intercept('pointerdown', () => moment.end());
    moment.intercept('keydown', () => moment.end());
    moment.after(50, () => moment.end());
  }
}
