/** Milliseconds that a drag is held over something before that springs open. */
const DELAY = 600;

/** Tells when a drag has been held over one thing for long enough. */
export class Dwell<Thing> {
  readonly #onDwell: (thing: Thing) => void;
  #thing?: Thing;
  #timer?: number;

  constructor(onDwell: (thing: Thing) => void) {
    this.#onDwell = onDwell;
  }

  get thing(): Thing | undefined {
    return this.#thing;
  }

  /** The drag is now over this, or over nothing. The same thing again starts no new wait. */
  over(thing?: Thing): void {
    if (thing === this.#thing) return;
    clearTimeout(this.#timer);
    this.#thing = thing;
    if (thing) this.#timer = setTimeout(() => this.#onDwell(thing), DELAY);
  }
}
