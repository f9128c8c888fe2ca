import { expect } from '@open-wc/testing';
import { $, expectSameRect, findAll, moveTo, rect, release } from './board.js';
import { mouse, pointIn } from './input.js';

/** Items that are 40 px high with nothing between them, in zones that are no larger than their items. */
export const snug = `dnd-context { padding: 60px 20px }
  dnd-droppable, [data-dropzone-id] { min-height: 0; margin: 0; padding: 0 }
  dnd-draggable, [data-draggable-id] { margin: 0; height: 40px }`;

export const ids = (count, prefix = 'a') =>
  Array.from({ length: count }, (_, n) => prefix + (n + 1)).join(' ');

export const shifted = ({ x, y }, right, down) => ({ x: x + right, y: y + down });

/** Presses on an item or at a point, and moves by each of `steps` in turn, from where it pressed. */
export async function pull(source, ...steps) {
  const start = pointIn(typeof source === 'string' ? $(source) : source);
  await mouse.move(start);
  await mouse.down();
  for (const [right, down] of steps) await moveTo(shifted(start, right, down));
  return start;
}

/** The gap's outline, in whichever zone or context draws it. */
export const gap = () =>
  rect(findAll((element) => element.part.contains('placeholder') && element.className)[0]);

/** Releases, and asserts that the held item lands in the gap and that none of the others moves. */
export async function expectToLandAsShown(held, others) {
  const [shown, before] = [gap(), others.map(rect)];
  await release();
  expectSameRect(rect(held), shown);
  others.forEach((id, number) => expectSameRect(rect(id), before[number]));
}

export const expectHeight = (box, height) => expect(box.height).to.be.closeTo(height, 1);
