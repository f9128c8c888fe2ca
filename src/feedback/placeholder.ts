import { zoomOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { hasArea, intersection, minus, type Rect } from '../geometry/rect.js';
import type { ZoneLayout } from './zone-layout.js';
import { bringToFront, place } from './overlay.js';

export type Shape = 'gap' | 'line' | 'swap';

/** Draws the gap's outline, or a line, where a drop would land. */
export class Placeholder {
  readonly #shared: HTMLElement;
  readonly #scope: Scope;
  #shown?: { element: HTMLElement; shape: Shape; zoom?: number; scope: Scope };

  /** `shared` is a popover that serves zones with no placeholder of their own. */
  constructor(shared: HTMLElement, scope: Scope) {
    this.#scope = scope;
    this.#shared = shared;
  }

  show({ zone, zoneOrigin, window, scale }: ZoneLayout, rect: Rect, shape: Shape): void {
    const element = zone.view?.placeholder ?? this.#shared;
    const isInZone = !!zone.view && shape !== 'line';
    const visible = intersection(rect, window);
    if (!isInZone && !hasArea(visible)) return this.hide();

    const isReady = this.#shown?.element === element && this.#shown.shape === shape;
    if (!isReady) this.#begin(element, shape);
    if (isInZone) place(element, { ...rect, ...minus(rect, zoneOrigin) }, scale);
    else place(element, visible, (this.#shown!.zoom ??= zoomOf(element)));
  }

  #begin(element: HTMLElement, shape: Shape): void {
    this.hide();
    const scope = new Scope(this.#scope);
    scope.onEnd(() => element.removeAttribute('class'));
    element.className = shape;
    if (shape === 'line') this.#float(element, scope);
    this.#shown = { element, shape, scope };
  }

  /** A line lies by the pointer, where the lifted item would hide it, so it goes on top of that. */
  #float(element: HTMLElement, scope: Scope): void {
    if (element !== this.#shared) {
      element.popover = 'manual';
      scope.onEnd(() => (element.popover = null));
    }
    bringToFront(element);
  }

  hide(): void {
    this.#shown?.scope.end();
    this.#shown = undefined;
  }
}
