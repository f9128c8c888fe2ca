import { ANIMATION_TIME } from '../gesture.mjs';
import { Mouse } from '../mouse.mjs';

/** Without this, the code that V8 compiles as it warms up would look like a leak. */
export const STEADY_HEAP = '--js-flags=--jitless --no-flush-bytecode --no-lazy-feedback-allocation';

const MISSES_IN_A_ROW = 10;

async function census(tab) {
  await tab.readWhenQuiet(ANIMATION_TIME);
  // DOM nodes and their wrappers can take two collections to go.
  await tab.heap();
  const { js } = await tab.heap();
  const { JSEventListeners, Nodes } = await tab.read();
  return { heap: js, listeners: JSEventListeners, nodes: Nodes };
}

/** Heap, listeners and nodes after 50 and after 500 short drags, to and fro between two columns. */
export async function measureLeak(tab, layout) {
  await tab.ask('mount', layout);
  const { from, to } = await tab.ask('plan', layout);
  const mouse = new Mouse(tab);
  // Each drag starts two rows from where the last one ended, clear of the card that is still gliding.
  const trips = [
    [from, to],
    [
      { x: to.x, y: to.y - 90 },
      { x: from.x, y: from.y + 90 },
    ],
  ];
  let landed = 0;

  async function dragUntil(total) {
    for (let misses = 0; landed < total;) {
      const [start, end] = trips[landed % 2];
      const before = await tab.ask('countIn', 0);
      await mouse.hover(start);
      await mouse.press();
      await mouse.moveTo(end, 2);
      await mouse.release();
      if ((await tab.ask('countIn', 0)) !== before) [landed, misses] = [landed + 1, 0];
      else if (++misses === MISSES_IN_A_ROW) throw new Error(`drag ${landed + 1} did not land`);
    }
    return census(tab);
  }

  const early = await dragUntil(50);
  const late = await dragUntil(500);
  return {
    heap50: early.heap,
    heap500: late.heap,
    listeners50: early.listeners,
    listeners500: late.listeners,
    nodes50: early.nodes,
    nodes500: late.nodes,
  };
}
