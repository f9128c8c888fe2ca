import { setTimeout as sleep } from 'node:timers/promises';
import { carryAcross, carryDown, drop, pickUp } from '../gesture.mjs';
import { list } from '../layouts.mjs';
import { Mouse } from '../mouse.mjs';
import { medianTable } from '../report.mjs';
import { between } from '../tab.mjs';

/** A timer takes each announcement away, once, within this time. */
const ANNOUNCEMENT_TIME = 2200;

async function watchOneSecond(tab) {
  const start = await tab.read();
  await sleep(1000);
  return between(start, await tab.read());
}

/** The work of one second with a card held still, and of one second after the drop. */
async function measure(tab, layout) {
  await tab.ask('mount', layout);
  const { from, to } = await tab.ask('plan', layout);
  const mouse = new Mouse(tab);
  await mouse.hover(from);
  await pickUp(mouse);
  await carryDown(mouse);
  await sleep(ANNOUNCEMENT_TIME);
  const held = await watchOneSecond(tab);
  await carryAcross(mouse, to);
  await drop(mouse, tab, layout);
  await sleep(ANNOUNCEMENT_TIME);
  const rest = await watchOneSecond(tab);
  return {
    heldTask: held.task,
    heldScript: held.script,
    heldRenders: held.renders,
    restTask: rest.task,
    restScript: rest.script,
    restRenders: rest.renders,
  };
}

const board = list(1000);

export default {
  keys: ['elements', 'long'],
  layouts: [board],
  layoutFor: list,
  runs: 1,
  measure,
  report: medianTable('One second without input', [
    ['Held still: ms', 'heldTask', 1],
    ['Script ms', 'heldScript', 1],
    ['Styles and layouts', 'heldRenders'],
    ['No drag: ms', 'restTask', 1],
    ['Script ms', 'restScript', 1],
    ['Styles and layouts', 'restRenders'],
  ]),
  targets: (median) =>
    Object.entries({ elements: '', long: ', `long`' }).flatMap(([key, kind]) => [
      [`Script ms with the pointer still${kind}`, median(key, board.name, 'heldScript'), 0],
      [`Script ms at rest${kind}`, median(key, board.name, 'restScript'), 0],
    ]),
};
