import type { Zone } from '../board/zone.js';
import { scaleOf, scrollOriginOf, windowOnto } from '../dom/measure.js';
import { intersection, minus, sameRect, type Rect } from '../geometry/rect.js';
import { place } from './overlay.js';

export type Shape = 'gap' | 'line' | 'swap';

/** Draws the mark at the place where a drop would land. */
export class Placeholder {
  readonly #shared: HTMLElement;
  #element?: HTMLElement;
  #rect?: Rect;

  /** `shared` is a popover that serves zones with no placeholder of their own. */
  constructor(shared: HTMLElement) {
    this.#shared = shared;
  }

  /** Measures, then returns a function that draws. */
  prepare(zone: Zone, rect: Rect, shape: Shape): () => void {
    const element = zone.view?.placeholder ?? this.#shared;
    const local = zone.view
      ? { ...rect, ...minus(rect, scrollOriginOf(zone.element)) }
      : intersection(rect, windowOnto(zone.container));
    const scale = zone.view && scaleOf(zone.element);
    return () => {
      if (element !== this.#element) this.hide();
      else if (element.className === shape && sameRect(this.#rect!, local)) return;
      this.#element = element;
      this.#rect = local;
      element.className = shape;
      place(element, local, scale);
    };
  }

  hide(): void {
    this.#element?.removeAttribute('class');
    this.#element = undefined;
  }
}
