import { setTimeout as sleep } from 'node:timers/promises';
import { carryAcross, carryDown, drop } from '../gesture.mjs';
import { list } from '../layouts.mjs';
import { Finger } from '../mouse.mjs';
import { medianTable } from '../report.mjs';
import { between } from '../tab.mjs';

const SLOWDOWN = 4;

/** Longer than the kit's `touch-delay`. */
const HOLD = 500;

/** The same drag by a finger, on a slow processor. A long frame takes over 50 ms by the clock. */
async function measure(tab, layout) {
  await tab.session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await tab.ask('mount', layout);
  const { from, to } = await tab.ask('plan', layout);
  await tab.readWhenQuiet();
  await tab.session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await tab.ask('watchFrames');

  const finger = new Finger(tab);
  const ready = await tab.read();
  await finger.hover(from);
  await finger.press();
  await sleep(HOLD);
  await carryDown(finger);
  await carryAcross(finger, to);
  const landed = await drop(finger, tab, layout);
  const frames = await tab.ask('readLongFrames');
  return { whole: between(ready, landed).task, longFrames: frames.length, longest: Math.max(0, ...frames) };
}

export default {
  keys: ['elements', 'long', 'least'],
  layouts: [list(1000)],
  layoutFor: list,
  runs: 3,
  measure,
  report: medianTable(`A touch drag, ${SLOWDOWN} times slower`, [
    ['Whole drag', 'whole'],
    ['Long frames', 'longFrames'],
    ['Longest, ms', 'longest'],
  ]),
};
