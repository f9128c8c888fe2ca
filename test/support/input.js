import { executeServerCommand } from '@web/test-runner-commands';

export const engine = /Firefox/.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome/.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** `it`, for a test that only some engines can be driven through. */
export const itIn = (...engines) => (engines.includes(engine) ? it : it.skip);

if (globalThis.skipSlow === undefined) throw new Error('The runner’s page must set skipSlow.');

/** `it` and `describe`, for what plain `npm test` leaves to `--all`. */
export const itSlow = globalThis.skipSlow ? it.skip : it;
export const describeSlow = globalThis.skipSlow ? describe.skip : describe;

const send = async (...steps) => (await executeServerCommand('input', steps)).result;

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits, a frame at a time, until `condition` returns something truthy, and returns that. */
export async function until(condition, timeout = 30_000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
    await frame();
  }
}

/** A point in an element, given as fractions of its size. A point passes through. */
export function pointIn(target, across = 0.5, down = 0.5) {
  if (!target.getBoundingClientRect) return { x: Math.round(target.x), y: Math.round(target.y) };
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: Math.round(x + width * across), y: Math.round(y + height * down) };
}

let isEmulating = false;

/** Sends a command of the DevTools protocol (Chromium only). */
export function devtools(method, params = {}) {
  isEmulating ||= method.startsWith('Emulation.');
  return send(['devtools', method, params]);
}

export const screenshot = (path) => send(['screenshot', path]);

const pressedButtons = new Set();

export const mouse = {
  async move(target) {
    const { x, y } = pointIn(target);
    await send(['move', x, y]);
    await frame();
  },
  async down(button = 'left') {
    pressedButtons.add(button);
    await send(['down', button]);
  },
  async up(button = 'left') {
    pressedButtons.delete(button);
    await send(['up', button]);
    await frame();
  },
  async click(target, ...modifiers) {
    await mouse.move(target);
    await withKeys(modifiers, ['down', 'left'], ['up', 'left']);
  },
  wheel: (deltaY) => send(['wheel', deltaY]),
};

async function withKeys(keys, ...steps) {
  const released = keys.map((key) => ['keyUp', key]).reverse();
  await send(...keys.map((key) => ['keyDown', key]), ...steps, ...released);
  await frame();
}

/** Presses keys one after another: `press('Space', 'Shift+Tab')`. */
export async function press(...chords) {
  for (const chord of chords) await withKeys(chord.split('+').map((key) => (key === 'Space' ? ' ' : key)));
}

export const type = (text) => press(...text);

const fingers = new Map();

async function sendTouch(type, ids) {
  await devtools('Input.dispatchTouchEvent', {
    type,
    touchPoints: ids.map((id) => ({ id, ...fingers.get(id) })),
  });
  await frame();
}

/** Fingers (Chromium only). */
export const touch = {
  async down(target, id = 0) {
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
    fingers.set(id, pointIn(target));
    await sendTouch('touchStart', [...fingers.keys()]);
  },
  async move(target, id = 0) {
    fingers.set(id, pointIn(target));
    await sendTouch('touchMove', [...fingers.keys()]);
  },
  async up(id = 0) {
    await sendTouch('touchEnd', [id]);
    fingers.delete(id);
  },
  async cancel() {
    fingers.clear();
    await sendTouch('touchCancel', []);
  },
};

let penPoint;

async function sendPen(type, buttons) {
  const event = { type, ...penPoint, pointerType: 'pen', button: 'left', buttons, clickCount: 1 };
  await devtools('Input.dispatchMouseEvent', event);
  await frame();
}

/** A pen (Chromium only). */
export const pen = {
  down: (target) => ((penPoint = pointIn(target)), sendPen('mousePressed', 1)),
  move: (target) => ((penPoint = pointIn(target)), sendPen('mouseMoved', 1)),
  up: () => sendPen('mouseReleased', 0),
};

/** Sets media features such as `{ 'prefers-reduced-motion': 'reduce' }` for one test (Chromium only). */
export const emulateMedia = (features) =>
  devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });

afterEach(async () => {
  for (const button of pressedButtons) await mouse.up(button);
  if (!isEmulating) return;
  if (fingers.size) await touch.cancel();
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
  await emulateMedia({});
  isEmulating = false;
});
