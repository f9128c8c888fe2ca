import { durationOf } from '../dom/duration.js';
import { IS_FULL } from '../dom/edition.js';
import { px, rectOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { ancestry } from '../dom/tree.js';
import { viewOf } from '../dom/view.js';
import { distance, minus, ORIGIN, plus, type Point, type Rect } from '../geometry/rect.js';
import { EASE_OUT, Offset } from './offset.js';

/** A jump of fewer pixels than this, at the end of a slide, passes for part of it. */
const UNSEEN = 2;

/** How long things take to slide: `--dnd-duration`, or no time for people who ask for less motion. */
export function durationFor(element: Element): number {
  if (viewOf(element).matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
  return durationOf(element);
}

/** Moves elements away from their places in layout, at once or by sliding. `scale` is as for an `Offset`. */
export class Motion {
  readonly duration: number;
  /** The page's own, if it has one. */
  declare easing?: string;
  /** Called when the last thing that was sliding comes to rest. */
  onRest?: () => void;
  readonly #scope: Scope;
  readonly #offsets = new Map<HTMLElement, Offset>();
  readonly #sliding = new Set<Offset>();
  readonly #undrawn = new Set<Offset>();
  readonly #margins = new Set<Animation>();

  constructor(duration: number, scope: Scope) {
    this.duration = duration;
    this.#scope = scope;
    scope.onEnd(() => {
      for (const element of this.#offsets.keys()) this.release(element);
      for (const margin of this.#margins) margin.cancel();
    });
  }

  get isAtRest(): boolean {
    return !this.#sliding.size && !this.#margins.size;
  }

  /** How far the page now shows an element from its place. */
  offsetOf(element: HTMLElement): Point {
    return this.#offsets.get(element)?.drawn ?? ORIGIN;
  }

  /** Where layout puts an element, on screen. */
  placeOf(element: HTMLElement, measure: (element: HTMLElement) => Rect = rectOf): Rect {
    return this.#offsets.get(element)?.subtractFrom(() => measure(element)) ?? measure(element);
  }

  /** How much further an element has to go because of what it is in. */
  driftOf(element: HTMLElement): Point {
    return ancestry(element).reduce((drift, each) => {
      const offset = this.#offsets.get(each);
      return offset ? plus(drift, minus(offset.to, offset.measured)) : drift;
    }, ORIGIN);
  }

  #hold(element: HTMLElement, scale: number): Offset {
    const known = this.#offsets.get(element);
    if (known) return known;
    const offset: Offset = new Offset(
      element,
      scale,
      this.duration,
      this.#scope.guard(() => {
        // It may have been sent on again since it finished.
        if (this.#undrawn.has(offset) || distance(offset.drawn, offset.to) > 0.01) return;
        this.#arrive(offset);
        this.#checkRest();
      }),
      ...(IS_FULL ? [this.easing] : []),
    );
    this.#offsets.set(element, offset);
    this.#redraw(offset);
    return offset;
  }

  #checkRest(): void {
    if (this.isAtRest) this.onRest?.();
    // `onRest` may have set things moving again.
    if (this.isAtRest) this.#sweep();
  }

  /** Answers an element's loss of height: what lies below it stays where it was seen, and slides up from there. */
  easeMargin(element: HTMLElement, loss: number): void {
    if (!this.duration) return;
    const easing = (IS_FULL && this.easing) || EASE_OUT;
    const timing = { duration: this.duration, easing, composite: 'add' } as const;
    const animation = element.animate({ marginBottom: [px(loss), '0px'] }, timing);
    this.#margins.add(animation);
    animation.onfinish = this.#scope.guard(() => {
      this.#margins.delete(animation);
      this.#checkRest();
    });
  }

  /** Drawing waits for a microtask, so that no measurement in between has to bring the page up to date. */
  #redraw(offset: Offset): void {
    if (!this.#undrawn.size) queueMicrotask(this.#scope.guard(() => this.draw()));
    this.#undrawn.add(offset);
  }

  draw(): void {
    for (const offset of this.#undrawn) offset.draw(this.#sliding.has(offset));
    this.#undrawn.clear();
    if (!this.duration) this.#sweep();
  }

  put(element: HTMLElement, to: Point, scale: number): void {
    const offset = this.#hold(element, scale);
    Object.assign(offset, { to, from: to, passing: false });
    this.#arrive(offset);
  }

  slide(element: HTMLElement, to: Point, scale: number): void {
    const offset = this.#hold(element, scale);
    offset.passing = false;
    this.#send(offset, to);
  }

  /** Answers a jump in layout: the element stays where it was seen, and slides on from there. */
  counter(element: HTMLElement, jump: Point, scale: number): void {
    if (distance(jump, ORIGIN) < 0.5) return;
    const isNew = !this.#offsets.has(element);
    const offset = this.#hold(element, scale);
    offset.passing ||= isNew;
    offset.from = minus(offset.from ?? offset.drawn, jump);
    this.#sliding.add(offset);
    this.#redraw(offset);
    if (!this.duration) this.#arrive(offset);
  }

  /** Slides an element back to its place, then forgets it. */
  letGo(element: HTMLElement): void {
    const offset = this.#offsets.get(element);
    if (!offset) return;
    offset.passing = true;
    this.#send(offset, ORIGIN);
    if (!this.duration) this.#redraw(offset);
  }

  /** Forgets all that lie at their own places, or are too near to be seen arriving. */
  releaseIdle(): void {
    for (const [element, { to, from, drawn }] of this.#offsets) {
      if (!distance(to, ORIGIN) && distance(from ?? drawn, ORIGIN) < UNSEEN) this.release(element);
    }
  }

  release(element: HTMLElement): void {
    const offset = this.#offsets.get(element);
    if (!offset) return;
    offset.release();
    this.#offsets.delete(element);
    this.#sliding.delete(offset);
    this.#undrawn.delete(offset);
  }

  #send(offset: Offset, to: Point): void {
    if (!offset.from && distance(offset.to, to) < 0.1) return;
    offset.to = to;
    if (!this.duration || distance(offset.from ?? offset.drawn, to) < 0.5) return this.#arrive(offset);
    this.#sliding.add(offset);
    this.#redraw(offset);
  }

  #arrive(offset: Offset): void {
    this.#sliding.delete(offset);
    this.#redraw(offset);
  }

  /** Releasing an element has its zone laid out again, so they are released together, once all is still. */
  #sweep(): void {
    for (const [element, { passing }] of this.#offsets) if (passing) this.release(element);
  }
}
