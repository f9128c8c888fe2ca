import { px, styleOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { ancestry } from '../dom/tree.js';
import { distance, minus, ORIGIN, plus, times, type Point } from '../geometry/rect.js';

const DEFAULT_DURATION = 200;

const easeOut = (progress: number) => 1 - (1 - progress) ** 3;

/** How long things take to slide: `--dnd-duration`, or no time for people who ask for less motion. */
export function durationFor(element: Element): number {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
  const stated = styleOf(element).getPropertyValue('--dnd-duration').trim();
  const amount = parseFloat(stated) * (stated.endsWith('ms') ? 1 : 1000);
  return amount >= 0 ? amount : DEFAULT_DURATION;
}

/** How far, in screen pixels, one element is drawn from where layout puts it. */
class Offset {
  current = ORIGIN;
  from = ORIGIN;
  to = ORIGIN;
  startTime?: number;
  /** Whether it is dropped once it is back at zero. */
  passing = false;
  readonly #effect: KeyframeEffect;
  readonly #animation: Animation;
  readonly #scale: number;

  constructor(element: HTMLElement, scale: number) {
    this.#scale = scale;
    const composite = styleOf(element).translate === 'none' ? 'replace' : 'add';
    this.#effect = new KeyframeEffect(element, null, { duration: 1000, fill: 'both', composite });
    this.#animation = new Animation(this.#effect);
    this.#animation.pause();
  }

  draw(offset: Point): void {
    this.current = offset;
    const translate = `${px(offset.x / this.#scale)} ${px(offset.y / this.#scale)}`;
    this.#effect.setKeyframes([{ translate }, { translate }]);
  }

  release(): void {
    this.#animation.cancel();
  }
}

/** Slides elements from one frame loop, which runs only while something is on its way. */
export class Motion {
  readonly duration: number;
  /** Called after a frame in which the last thing came to rest. */
  onRest?: () => void;
  readonly #offsets = new Map<HTMLElement, Offset>();
  readonly #moving = new Map<HTMLElement, Offset>();
  readonly #requestFrame: () => void;

  constructor(duration: number, scope: Scope) {
    this.duration = duration;
    this.#requestFrame = scope.nextFrame((time) => this.#step(time));
    scope.onEnd(() => [...this.#offsets.keys()].forEach((element) => this.release(element)));
  }

  get isAtRest(): boolean {
    return !this.#moving.size;
  }

  has(element: HTMLElement): boolean {
    return this.#offsets.has(element);
  }

  offsetOf(element: HTMLElement): Point {
    return this.#offsets.get(element)?.current ?? ORIGIN;
  }

  /** How much further an element has to go because of what it is in. */
  driftOf(element: HTMLElement): Point {
    return ancestry(element).reduce((drift, each) => {
      const offset = this.#moving.get(each);
      return offset ? plus(drift, minus(offset.to, offset.current)) : drift;
    }, ORIGIN);
  }

  #hold(element: HTMLElement, scale: number): Offset {
    let offset = this.#offsets.get(element);
    if (!offset) {
      this.#offsets.set(element, (offset = new Offset(element, scale)));
      offset.draw(ORIGIN);
    }
    return offset;
  }

  /** Puts an element at an offset at once. `scale` is the screen pixels for each of its own. */
  put(element: HTMLElement, to: Point, scale: number): void {
    const offset = this.#hold(element, scale);
    this.#moving.delete(element);
    offset.draw((offset.to = to));
  }

  slide(element: HTMLElement, to: Point, scale: number): void {
    const offset = this.#hold(element, scale);
    offset.passing = false;
    if (distance(offset.to, to) < 0.1) return;
    offset.to = to;
    this.#start(element, offset);
  }

  /** Answers a jump in layout: the element stays where it was seen, and slides on from there. */
  counter(element: HTMLElement, jump: Point, scale: number): void {
    if (distance(jump, ORIGIN) < 0.5) return;
    const isNew = !this.has(element);
    const offset = this.#hold(element, scale);
    offset.passing ||= isNew;
    offset.draw(minus(offset.current, jump));
    this.#start(element, offset);
  }

  /** Slides an element back to its place, then forgets it. */
  letGo(element: HTMLElement): void {
    const offset = this.#offsets.get(element);
    if (!offset) return;
    offset.passing = true;
    if (distance(offset.to, ORIGIN) || !this.#moving.has(element)) {
      offset.to = ORIGIN;
      this.#start(element, offset);
    }
  }

  release(element: HTMLElement): void {
    this.#offsets.get(element)?.release();
    this.#offsets.delete(element);
    this.#moving.delete(element);
  }

  #start(element: HTMLElement, offset: Offset): void {
    if (!this.duration || distance(offset.current, offset.to) < 0.5) return this.#arrive(element, offset);
    offset.from = offset.current;
    offset.startTime = undefined;
    this.#moving.set(element, offset);
    this.#requestFrame();
  }

  #arrive(element: HTMLElement, offset: Offset): void {
    this.#moving.delete(element);
    if (offset.passing) this.release(element);
    else offset.draw(offset.to);
  }

  #step(time: number): void {
    for (const [element, offset] of this.#moving) {
      // Starting a frame in keeps a slide that is redirected on every frame from standing still.
      const progress = (time - (offset.startTime ??= time - 16)) / this.duration;
      if (progress >= 1) this.#arrive(element, offset);
      else offset.draw(plus(offset.from, times(minus(offset.to, offset.from), easeOut(progress))));
    }
    if (this.isAtRest) this.onRest?.();
    else this.#requestFrame();
  }
}
