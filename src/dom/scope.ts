import { viewOf, type View } from './view.js';

/** Runs `action`, and reports what it throws. */
export function attempt<T>(action: () => T, onError?: () => void): T | undefined {
  try {
    return action();
  } catch (error) {
    reportError(error);
    onError?.();
    return undefined;
  }
}

/**
 * Collects the clean-ups of something that lasts a while, such as a drag, and runs them when it ends.
 * It also catches what its listeners, timers and frames throw.
 */
export class Scope {
  ended = false;
  /** The window whose events, timers and frames it uses. */
  readonly view: View;
  readonly #cleanups = new Set<() => void>();
  readonly #onError?: () => void;

  /**
   * It ends with its parent, if not before, and `onError` is the parent's unless it is given.
   * One with no parent is given a node of the page that it serves.
   */
  constructor(owner: Scope | Node, onError?: () => void) {
    const parent = #onError in owner ? owner : undefined;
    this.view = parent?.view ?? viewOf(owner as Node);
    this.#onError = onError ?? (parent && parent.#onError);
    if (!parent) return;
    const end = () => this.end();
    this.onEnd(() => parent.#cleanups.delete(end));
    parent.onEnd(end);
  }

  /** As `new Scope(this)`, but safe to call from another copy of the kit, which cannot see this one's private fields. */
  nest(): Scope {
    return new Scope(this);
  }

  /** Runs `action`. An error is reported, and handed to `onError`. */
  run<T>(action: () => T): T | undefined {
    return attempt(action, () => attempt(() => this.#onError?.()));
  }

  /** Has a callback always be `run`. */
  guard<Parameters extends unknown[]>(callback: (...parameters: Parameters) => void) {
    return (...parameters: Parameters): void => void this.run(() => callback(...parameters));
  }

  onEnd(cleanup: () => void): void {
    if (this.ended) cleanup();
    else this.#cleanups.add(cleanup);
  }

  listen<Type extends keyof WindowEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    const guarded = this.guard(listener) as EventListener;
    target.addEventListener(type, guarded, options);
    this.onEnd(() => target.removeEventListener(type, guarded, options));
  }

  /** Listens on the window, ahead of any listener that might stop the event. */
  intercept<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void {
    this.listen(this.view, type, listener, { capture: true });
  }

  after(milliseconds: number, callback: () => void): void {
    const timer = this.view.setTimeout(this.guard(callback), milliseconds);
    this.onEnd(() => this.view.clearTimeout(timer));
  }

  /** Returns a function that asks for `callback` to run in the next frame, once however often it is called. */
  nextFrame(callback: (time: number) => void): () => void {
    let request = 0;
    this.onEnd(() => this.view.cancelAnimationFrame(request));
    return () => {
      if (request || this.ended) return;
      request = this.view.requestAnimationFrame((time) => {
        request = 0;
        this.run(() => callback(time));
      });
    };
  }

  /**
   * Overrides some of an element's styles. An animation does it, so the `style` attribute stays the app's,
   * the page's own transitions do not start, and a strict Content-Security-Policy holds.
   */
  restyle(element: Element, styles: Keyframe, options?: KeyframeAnimationOptions): void {
    const animation = element.animate([styles, styles], { fill: 'both', ...options });
    this.onEnd(() => animation.cancel());
    animation.persist();
  }

  end(): void {
    this.ended = true;
    const cleanups = [...this.#cleanups].reverse();
    this.#cleanups.clear();
    // One that throws halfway gets a second try, and keeps none of the others from running.
    for (const cleanup of cleanups) attempt(cleanup, () => attempt(cleanup));
  }
}

export const preventDefault = (event: Event): void => event.preventDefault();

/** Keeps an event from both the browser and the page. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
