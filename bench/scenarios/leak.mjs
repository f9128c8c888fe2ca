import { ANIMATION_TIME } from '../gesture.mjs';
import { list } from '../layouts.mjs';
import { Mouse } from '../mouse.mjs';
import { medianTable } from '../report.mjs';

/** Without this, the code that V8 compiles as it warms up would look like a leak. */
const STEADY_HEAP = '--js-flags=--jitless --no-flush-bytecode --no-lazy-feedback-allocation';

const MISSES_IN_A_ROW = 10;

async function census(tab) {
  await tab.readWhenQuiet(ANIMATION_TIME);
  // DOM nodes and their wrappers can take two collections to go.
  await tab.heap();
  const { js } = await tab.heap();
  const { JSEventListeners, Nodes } = await tab.read();
  return { heap: js, listeners: JSEventListeners, nodes: Nodes };
}

/** Heap, listeners and nodes after 20 and after 200 short drags, to and fro between two columns. */
async function measure(tab, layout) {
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

  const early = await dragUntil(20);
  const late = await dragUntil(200);
  return {
    heap20: early.heap,
    heap200: late.heap,
    listeners20: early.listeners,
    listeners200: late.listeners,
    nodes20: early.nodes,
    nodes200: late.nodes,
  };
}

const board = list(100);

export default {
  keys: ['elements'],
  layouts: [board],
  runs: 1,
  timeout: 300,
  flags: [STEADY_HEAP],
  measure,
  report: medianTable('After 20 and 200 drags', [
    ['Heap bytes after 20', 'heap20'],
    ['After 200', 'heap200'],
    ['Listeners after 20', 'listeners20'],
    ['After 200', 'listeners200'],
    ['Nodes after 20', 'nodes20'],
    ['After 200', 'nodes200'],
  ]),
  targets: (_, ratio) => [
    [
      'Heap after 200 drags ÷ after 20',
      ratio(['elements', board.name, 'heap200'], ['elements', board.name, 'heap20']),
      1.05,
    ],
  ],
};
