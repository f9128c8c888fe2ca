import { zoomOf } from '../dom/measure.js';
import { setAttribute } from '../dom/tree.js';
import { intersection, minus, type Rect } from '../geometry/rect.js';
import type { Layout } from './layout.js';
import { place } from './overlay.js';

export type Shape = 'gap' | 'line' | 'swap';

/** Draws the mark at the place where a drop would land. */
export class Placeholder {
  readonly #shared: HTMLElement;
  #element?: HTMLElement;
  #sharedZoom?: number;

  /** `shared` is a popover that serves zones with no placeholder of their own. */
  constructor(shared: HTMLElement) {
    this.#shared = shared;
  }

  show({ zone, zoneOrigin, window, scale }: Layout, rect: Rect, shape: Shape): void {
    const element = zone.view?.placeholder ?? this.#shared;
    if (element !== this.#element) this.hide();
    this.#element = element;
    setAttribute(element, 'class', shape);
    if (zone.view) place(element, { ...rect, ...minus(rect, zoneOrigin) }, scale);
    else place(element, intersection(rect, window), (this.#sharedZoom ??= zoomOf(element)));
  }

  hide(): void {
    this.#element?.removeAttribute('class');
    this.#element = undefined;
  }
}
