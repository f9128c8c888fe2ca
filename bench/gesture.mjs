// The one drag that every contender makes, phase by phase.
import { setTimeout as sleep } from 'node:timers/promises';

const MOVES_DOWN = 30;
const MOVES_ACROSS = 10;
export const MOVES = MOVES_DOWN + MOVES_ACROSS;

/** Longer than any contender's animations, some of which run unseen by the main thread until they end. */
export const ANIMATION_TIME = 500;

export async function pickUp(mouse) {
  await mouse.press();
  await mouse.moveDown(12, 3);
  // Several libraries finish lifting in a timer or a later frame.
  await sleep(50);
}

/** Stops short of the band in which any contender scrolls the column. */
export const carryDown = (mouse) => mouse.moveDown(390, MOVES_DOWN);

/** Slows down as a hand does: a native drag fires `dragover` only from its second move within an element. */
export const carryAcross = (mouse, to) =>
  mouse.moveTo(to, MOVES_ACROSS, (progress) => 1 - (1 - progress) ** 2.5);

/** Lets go, and returns a reading taken when all is at rest. Throws unless the card landed. */
export async function drop(mouse, tab, layout) {
  await mouse.release();
  const reading = await tab.readWhenQuiet(ANIMATION_TIME);
  const fault = await tab.ask('fault', { cardCount: layout.cardCount });
  if (fault) throw new Error(fault);
  return reading;
}
