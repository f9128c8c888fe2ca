import { setTimeout as sleep } from 'node:timers/promises';

const FRAME = 1000 / 60;

/**
 * A mouse that sends one event a frame, or as soon as a slower page has handled the last.
 * When a page starts a native drag, Chromium itself turns these same commands into drag events.
 */
export class Mouse {
  #session;
  #point;
  #buttons = 0;
  #due = 0;

  constructor({ session }) {
    this.#session = session;
  }

  dispatch(session, type, point, buttons) {
    const moving = type === 'mouseMoved';
    return session.send('Input.dispatchMouseEvent', {
      type,
      ...point,
      button: moving && !buttons ? 'none' : 'left',
      buttons,
      clickCount: moving ? 0 : 1,
    });
  }

  async #send(type) {
    // A timer fires late; keeping to the schedule stops that from adding up.
    const now = performance.now();
    this.#due = (now - this.#due < FRAME / 4 ? this.#due : now) + FRAME;
    await this.dispatch(this.#session, type, this.#point, this.#buttons);
    await sleep(Math.max(0, this.#due - performance.now()));
  }

  hover(point) {
    this.#point = point;
    return this.#send('mouseMoved');
  }

  press() {
    this.#buttons = 1;
    return this.#send('mousePressed');
  }

  release() {
    this.#buttons = 0;
    return this.#send('mouseReleased');
  }

  async moveTo({ x, y }, steps, ease = (progress) => progress) {
    const start = this.#point;
    for (let step = 1; step <= steps; step++) {
      const along = (from, to) => Math.round(from + (to - from) * ease(step / steps));
      await this.hover({ x: along(start.x, x), y: along(start.y, y) });
    }
  }

  moveDown(distance, steps) {
    return this.moveTo({ x: this.#point.x, y: this.#point.y + distance }, steps);
  }
}

const TOUCH_TYPES = { mousePressed: 'touchStart', mouseMoved: 'touchMove', mouseReleased: 'touchEnd' };

/** The same moves by touch. A finger cannot hover. */
export class Finger extends Mouse {
  dispatch(session, type, point, buttons) {
    if (type === 'mouseMoved' && !buttons) return undefined;
    return session.send('Input.dispatchTouchEvent', {
      type: TOUCH_TYPES[type],
      touchPoints: buttons ? [point] : [],
    });
  }
}
