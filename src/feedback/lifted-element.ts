import { IS_FULL } from '../dom/edition.js';
import { zoomOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { distance, minus, ORIGIN, plus, type Point, type Rect } from '../geometry/rect.js';
import { conceal, prepareLift, uprightRectOf } from './lift.js';
import type { Motion } from './motion.js';
import { place, raise, type Overlay } from './overlay.js';
import { pictureOf } from './picture.js';
import { showLifted } from './top-layer.js';

export interface LiftOptions {
  /** How many items move. */
  count: number;
  /** `always` leaves the real element where it is. `standby` is ready for the app to unmount it. */
  standIn?: 'always' | 'standby';
  /** A popover that is shown in place of the item and the count. */
  preview?: HTMLElement;
}

/** What follows the pointer: the real element, or a stand-in for it, and the count when there are several. */
export class LiftedElement {
  /** Where it was picked up. */
  readonly start: Rect;
  readonly #box: HTMLElement;
  readonly #overlay: Overlay;
  readonly #motion: Motion;
  readonly #options: LiftOptions;
  readonly #scope: Scope;
  readonly #liftScope: Scope;
  readonly #concealed = new WeakSet<HTMLElement>();
  #picture?: HTMLElement;
  readonly #lift?: () => void;
  #shown: HTMLElement[] = [];
  #offset = ORIGIN;
  #zoom = 1;

  /** Only measures: `pickUp` changes the page. */
  constructor(box: HTMLElement, overlay: Overlay, motion: Motion, options: LiftOptions, scope: Scope) {
    this.#scope = new Scope(scope);
    this.#liftScope = new Scope(this.#scope);
    this.#box = box;
    this.#overlay = overlay;
    this.#motion = motion;
    this.#options = options;
    this.start = uprightRectOf(box);
    // Only an HTML element can be a popover.
    const canLift = 'showPopover' in (box as Element);
    if (options.standIn || !canLift) this.#picture = pictureOf(box);
    if (options.standIn !== 'always' && canLift) this.#lift = prepareLift(box, this.#liftScope);
  }

  /** Where it is headed. */
  get rect(): Rect {
    return plus(this.start, this.#offset);
  }

  get hasMoved(): boolean {
    return distance(this.#offset, ORIGIN) >= 1;
  }

  /** Where it is seen, which differs while it glides. */
  get seenRect(): Rect {
    return plus(this.start, this.#shown[0] ? this.#motion.offsetOf(this.#shown[0]) : ORIGIN);
  }

  /** `boxes` are those of all the dragged items. */
  pickUp(boxes: HTMLElement[]): void {
    const box = this.#box;
    // The others go first, as the lift has the zone laid out again.
    this.#conceal(boxes, box);
    this.#lift?.();
    const preview = IS_FULL && this.#options.preview;
    this.#show(preview ? this.#raise(preview) : this.#lift ? box : this.#raiseStandIn());
    this.#conceal([box], this.#shown[0]);
  }

  #raiseStandIn(): HTMLElement {
    const { standIn } = this.#overlay;
    standIn.replaceChildren(this.#picture!);
    this.#scope.onEnd(() => standIn.replaceChildren());
    return this.#raise(standIn);
  }

  #raise(popover: HTMLElement): HTMLElement {
    place(popover, this.start);
    raise(popover, this.#scope);
    return popover;
  }

  #show(face: HTMLElement): void {
    const { stack } = this.#overlay;
    const { count } = this.#options;
    this.#hide();
    this.#shown = [face];
    this.#zoom = zoomOf(face);
    if (count > 1 && !(IS_FULL && this.#options.preview)) {
      stack.firstChild!.textContent = String(count);
      this.#shown.push(this.#raise(stack));
    }
    this.moveTo(this.rect);
  }

  #hide(): void {
    for (const element of this.#shown) this.#motion.release(element);
  }

  /** Keeps up with the app's rendering: `boxes` are those of the dragged items that are now in the page. */
  sync(boxes: HTMLElement[]): void {
    if (this.#options.standIn === 'always') return;
    const box = this.#box;
    const isHidden = IS_FULL && box.isConnected && !box.checkVisibility();
    if (this.#shown[0] === box && (isHidden || (!boxes.includes(box) && this.#picture))) {
      this.#liftScope.end();
      if (isHidden) {
        this.#hide();
        this.#picture ??= pictureOf(box);
      }
      this.#show(this.#raiseStandIn());
    }
    const [face] = this.#shown;
    // Moving an element in the DOM closes its popover.
    if (boxes.includes(face!)) showLifted(face!);
    this.#conceal(boxes, face);
  }

  #conceal(boxes: HTMLElement[], except?: HTMLElement): void {
    if (this.#options.standIn === 'always') return;
    const fresh = boxes.filter((each) => each !== except && !this.#concealed.has(each));
    for (const each of fresh) this.#concealed.add(each);
    conceal(fresh, this.#scope);
  }

  moveTo(corner: Point, how: 'put' | 'slide' = 'put'): void {
    this.#offset = minus(corner, this.start);
    for (const element of this.#shown) this.#motion[how](element, this.#offset, this.#zoom);
  }

  putDown(): void {
    this.#hide();
    // This reads styles, so it comes before the concealed items need theirs.
    this.#liftScope.end();
    this.#scope.end();
  }
}
