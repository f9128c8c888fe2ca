import { ANIMATION_TIME, carryAcross, pickUp } from '../gesture.mjs';
import { list } from '../layouts.mjs';
import { Mouse } from '../mouse.mjs';
import { medianTable } from '../report.mjs';
import { between } from '../tab.mjs';

export const OPERATIONS = {
  selectAll: 'Select all',
  pickUp: 'Pick-up',
  drop: 'Drop',
  undo: 'Undo',
  applyDrop: 'applyDrop',
};

/** One call of `applyDrop` is too quick to time. */
const APPLIED = 10;

function prepare() {
  const context = document.querySelector('dnd-context');
  context.multiple = true;
  context.querySelector('.card').focus();
  context.addEventListener('droppable:dropped', ({ detail }) => {
    globalThis.firstDrop ??= { lists: context.order, detail };
  });
}

function applyFirstDrop(times) {
  const { lists, detail } = globalThis.firstDrop;
  return new Promise((resolve) =>
    setTimeout(() => {
      for (let time = 0; time < times; time++) globalThis.DndElements.applyDrop(lists, detail);
      resolve();
    }),
  );
}

const undo = () =>
  new Promise((resolve) => setTimeout(() => resolve(document.querySelector('dnd-context').undo())));

async function pressSelectAll({ keyboard }) {
  await keyboard.down('Control');
  await keyboard.press('a');
  await keyboard.up('Control');
}

/** Selects a whole column, drags it to the other, and takes that back. Returns the readings around each step. */
export async function playBulk(tab, layout) {
  const { page } = tab;
  await tab.ask('mount', layout);
  await page.evaluate(prepare);
  const { from, to } = await tab.ask('plan', layout);
  const mouse = new Mouse(tab);
  await mouse.hover(from);

  const phases = {};
  const time = async (name, action, delay) => {
    const start = await tab.readWhenQuiet();
    await action();
    phases[name] = [start, await tab.readWhenQuiet(delay)];
  };
  const expectLeft = async (count) => {
    if ((await tab.ask('countIn', 0)) !== count) throw new Error('the selection did not land');
  };
  await time('selectAll', () => pressSelectAll(page));
  await time('pickUp', () => pickUp(mouse));
  await carryAcross(mouse, to);
  await time('drop', () => mouse.release(), ANIMATION_TIME);
  await expectLeft(0);
  await time('undo', () => page.evaluate(undo));
  await expectLeft(layout.counts[0]);
  await time('applyDrop', () => page.evaluate(applyFirstDrop, APPLIED));
  return phases;
}

async function measure(tab, layout) {
  const { result: phases, events } = await tab.record(['toplevel'], () => playBulk(tab, layout));
  const mainThreads = events.filter(({ args }) => args?.name === 'CrRendererMain').map(({ tid }) => tid);
  const tasks = events.filter(({ tid, tdur }) => tdur && mainThreads.includes(tid));
  const longestIn = ([start, end]) =>
    tasks
      .filter(({ ts }) => ts >= start.Timestamp * 1e6 && ts < end.Timestamp * 1e6)
      .reduce((longest, { tdur }) => Math.max(longest, tdur / 1000), 0) || NaN;
  const totals = Object.entries(phases).map(([name, readings]) => [
    name,
    between(...readings).task / (name === 'applyDrop' ? APPLIED : 1),
  ]);
  return {
    ...Object.fromEntries(totals),
    pickUpTask: longestIn(phases.pickUp),
    dropTask: longestIn(phases.drop),
  };
}

const [small, large] = [1000, 10_000].map(list);

export default {
  keys: ['full'],
  layouts: [small, large],
  layoutFor: list,
  runs: 3,
  timeout: 120,
  measure,
  report: medianTable('A whole column, selected', [
    ...Object.entries(OPERATIONS).map(([figure, heading]) => [heading, figure, 1]),
    ['Longest task: pick-up', 'pickUpTask', 1],
    ['Drop', 'dropTask', 1],
  ]),
  targets: (median, ratio) => [
    ...Object.entries(OPERATIONS).map(([figure, words]) => [
      `${words}, 10,000 selected ÷ 1,000`,
      ratio(['full', large.name, figure], ['full', small.name, figure]),
      14,
    ]),
    ['Longest task in the pick-up of 1,000, ms', median('full', small.name, 'pickUpTask'), 100],
    ['Longest task in the drop of 1,000, ms', median('full', small.name, 'dropTask'), 100],
  ],
};
