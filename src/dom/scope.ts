/** Collects the clean-ups of something that lasts a while, such as a drag, and runs them when it ends. */
export class Scope {
  ended = false;
  readonly #cleanups = new Set<() => void>();

  /** It ends with its parent, if not before. */
  constructor(parent?: Scope) {
    if (!parent) return;
    const end = () => this.end();
    this.onEnd(() => parent.#cleanups.delete(end));
    parent.onEnd(end);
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
    target.addEventListener(type, listener as EventListener, options);
    this.onEnd(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** Listens on the window, ahead of any listener that might stop the event. */
  intercept<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void {
    this.listen(window, type, listener, { capture: true });
  }

  after(milliseconds: number, callback: () => void): void {
    const timer = setTimeout(callback, milliseconds);
    this.onEnd(() => clearTimeout(timer));
  }

  /** Returns a function that asks for `callback` to run in the next frame, once however often it is called. */
  nextFrame(callback: (time: number) => void): () => void {
    let request = 0;
    this.onEnd(() => cancelAnimationFrame(request));
    return () => {
      if (request || this.ended) return;
      request = requestAnimationFrame((time) => {
        request = 0;
        callback(time);
      });
    };
  }

  /**
   * Overrides some of an element's styles. An animation does it, so the `style` attribute stays the app's,
   * the page's own transitions do not start, and a strict Content-Security-Policy holds.
   */
  restyle(element: Element, styles: Keyframe, options?: KeyframeAnimationOptions): void {
    const animation = element.animate([styles, styles], { fill: 'both', ...options });
    animation.persist();
    this.onEnd(() => animation.cancel());
  }

  end(): void {
    this.ended = true;
    const cleanups = [...this.#cleanups].reverse();
    this.#cleanups.clear();
    for (const cleanup of cleanups) cleanup();
  }
}

export const preventDefault = (event: Event): void => event.preventDefault();

/** Keeps an event from both the browser and the page. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
