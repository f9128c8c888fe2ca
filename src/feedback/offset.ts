import { IS_FULL } from '../dom/edition.js';
import { px, styleOf } from '../dom/measure.js';
import { distance, minus, ORIGIN, plus, times, type Point, type Rect } from '../geometry/rect.js';

export const EASE_OUT = 'cubic-bezier(0.25, 1, 0.5, 1)';

/** How often a sliding element is measured, at most, to catch it between two ticks of the clock. */
const READINGS = 3;

export function hasOwnTransform(element: Element): boolean {
  const { transform, rotate, scale } = styleOf(element);
  return [transform, rotate, scale].some((value) => value !== 'none');
}

/**
 * Draws one element away from where layout puts it, in screen pixels. The compositor runs each slide, so slides
 * stay smooth while the page is busy. At rest the animation is paused, which keeps the element on its own layer.
 */
export class Offset {
  /** Where it is headed, which the page only learns of at `draw`. */
  to = ORIGIN;
  /** Where the next slide starts, if not from where it is. */
  from?: Point;
  /** Whether it is dropped once it is back at zero. */
  passing = false;
  readonly #scale: number;
  readonly #isTransformed: boolean;
  /** A run of text takes no transform. */
  declare private readonly isInline: boolean;
  readonly #effect: KeyframeEffect;
  readonly #animation: Animation;
  #path: [Point, Point] = [ORIGIN, ORIGIN];

  /** `scale` is the screen pixels for each of the element's own. */
  constructor(element: HTMLElement, scale: number, duration: number, onArrive: () => void, easing?: string) {
    this.#scale = scale;
    this.#isTransformed = hasOwnTransform(element);
    if (IS_FULL) this.isInline = styleOf(element).display === 'inline';
    this.#effect = new KeyframeEffect(element, null, {
      duration: duration || 1,
      easing: (IS_FULL && easing) || EASE_OUT,
      fill: 'both',
    });
    this.#animation = new Animation(null, element.ownerDocument.timeline);
    this.#animation.onfinish = onArrive;
    this.#animation.persist();
  }

  /** Where the page shows it now. */
  get drawn(): Point {
    const [from, to] = this.#path;
    return from === to
      ? to
      : plus(from, times(minus(to, from), this.#effect.getComputedTiming().progress ?? 1));
  }

  /** As `drawn`, but in step with measurements: WebKit runs a sliding `transform` up to a frame ahead of its timing. */
  get measured(): Point {
    const [from, to] = this.#path;
    if ((IS_FULL && this.isInline) || from === to || this.#isTransformed) return this.drawn;
    const { e: x, f: y } = new DOMMatrix(styleOf(this.#effect.target!).transform);
    return times({ x, y }, this.#scale);
  }

  /** Takes the offset out of a measurement. In WebKit, a slide moves on even between two readings in one task. */
  subtractFrom(measure: () => Rect): Rect {
    for (let reading = 1; ; reading++) {
      const [offset, rect] = [this.measured, measure()];
      if (!distance(offset, this.measured) || reading === READINGS)
        return { ...rect, ...minus(rect, offset) };
    }
  }

  draw(slides: boolean): void {
    const { to } = this;
    const animation = this.#animation;
    this.#path = [slides ? (this.from ?? this.drawn) : to, to];
    this.from = undefined;
    this.#effect.setKeyframes(this.#path.map((point) => this.#keyframeAt(point)));
    // Only now, or each sibling's styles would be worked out again for the next one to be read.
    animation.effect ??= this.#effect;
    if (!slides && animation.playState === 'paused') return;
    animation.currentTime = 0;
    if (slides) animation.play();
    else animation.pause();
  }

  /** Browsers move a `transform` most cheaply, but only `translate` adds to an element's own rotation or scale. */
  #keyframeAt({ x, y }: Point): Keyframe {
    const by = [px(x / this.#scale), px(y / this.#scale)];
    if (IS_FULL && this.isInline) return { position: 'relative', left: by[0], top: by[1], right: 'auto' };
    return this.#isTransformed
      ? { translate: by.join(' '), composite: 'add' }
      : { transform: `translate(${by.join()})` };
  }

  release(): void {
    this.#animation.onfinish = null;
    this.#animation.cancel();
  }
}
