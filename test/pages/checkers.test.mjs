import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  drag,
  dropAt,
  phone,
  pickUp,
  press,
  pressAndSettle,
  settled,
  textOf,
  touchDrag,
  usePages,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/checkers.html';
const square = (name) => `[dropzone-id=${name}]`;
const squaresOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.closest('dnd-droppable').dropzoneId).sort());
const focusedSquare = async (page) => (await squaresOf(page, 'dnd-handle:focus'))[0];

async function pressUntil(page, key, selector) {
  for (let presses = 0; !(await page.$(selector)); presses++) {
    assert.ok(presses < 40, `${key} never reaches ${selector}`);
    await press(page, key);
  }
}

const pointAt = (method) => async (page, from, to) => {
  await page[method](from);
  await page.waitForSelector(`${to}:state(active)`);
  await page[method](to);
  await settled(page);
};

const inputs = {
  mouse: drag,
  touch: (page, from, to) => touchDrag(page, from, to, { hold: false }),
  click: pointAt('click'),
  tap: pointAt('tap'),
  async keyboard(page, from, to) {
    await pressUntil(page, 'Tab', `${from} dnd-handle:focus`);
    await press(page, 'Space');
    await pressUntil(page, 'Tab', `${to}:state(over)`);
    await pressAndSettle(page, 'Space');
  },
};

const wholeGame = `a3-b4 d6-c5 b4xd6 e7xc5 e3-f4 h6-g5 f4xh6 c5-b4 c3xa5 c7-d6 a5xc7 d8xb6 b2-c3 f8-e7 h6xf8
  h8-g7 f8xh6 f6-g5 h6xf4 d6-e5 f4xd6 d6xf8 b6-a5 f8-e7 a5-b4 c3xa5 a7-b6 a5xc7 b8xd6 e7xc5`.split(/\s+/);

describe('the checkers demo', () => {
  const open = usePages();

  it('is played to its end, by each input in turn', slow, async () => {
    const page = await open(address, phone);
    const statuses = {};
    for (const [number, move] of wholeGame.entries()) {
      const [from, to] = move.split(/[-x]/);
      const input = Object.keys(inputs)[number % 5];
      await inputs[input](page, square(from), square(to));
      const taken = await squaresOf(page, 'dnd-draggable');
      assert.ok(taken.includes(to) && !taken.includes(from), `${move} by ${input}`);
      statuses[move] = await textOf(page, '#status');
    }
    assert.deepEqual(
      ['a3-b4', 'd6-c5', 'f4xd6', 'e7xc5'].map((move) => statuses[move]),
      ['Red to move.', 'Black must capture.', 'Black must jump again.', 'Black wins!'],
    );
    assert.deepEqual(await squaresOf(page, 'dnd-draggable.red, dnd-draggable:not([disabled])'), []);
    assert.deepEqual(await squaresOf(page, '.king'), ['c5']);
    assert.deepEqual(
      [await textOf(page, '#taken-by-black'), await textOf(page, '#taken-by-red')],
      ['12', '3'],
    );

    await page.click('#restart');
    assert.deepEqual(await squaresOf(page, '.king'), []);
    assert.equal((await squaresOf(page, 'dnd-draggable')).length, 24);
    assert.equal(await textOf(page, '#status'), 'Black to move.');
  });

  it('lights up the legal squares, and returns a piece from any other', async () => {
    const page = await open(address);
    await pickUp(page, square('c3'));
    assert.deepEqual(await squaresOf(page, 'dnd-droppable:empty:state(active)'), ['b4', 'd4']);
    await dropAt(page, square('f4'));
    assert.deepEqual(await squaresOf(page, 'dnd-draggable:not([disabled])'), ['a3', 'c3', 'e3', 'g3']);
  });

  it('lets only the side to move drag', async () => {
    const page = await open(address);
    await pickUp(page, square('b6'));
    assert.equal(await page.$eval('dnd-context', (context) => context.isDragging), false);
  });

  it('is steered by the arrows, and hands focus to the other side', async () => {
    const page = await open(address);
    await pressUntil(page, 'Tab', 'dnd-handle:focus');
    await press(page, 'ArrowRight');
    assert.equal(await focusedSquare(page), 'c3');
    await press(page, 'Space', 'ArrowRight');
    assert.deepEqual(await squaresOf(page, ':state(over)'), ['d4']);
    await pressAndSettle(page, 'ArrowLeft', 'ArrowLeft', 'Space');
    assert.ok(await page.$(`${square('b4')} .black`));
    assert.equal(await focusedSquare(page), 'b6');
  });

  it('takes a capture back', async () => {
    const page = await open(address);
    for (const move of ['c3 d4', 'f6 e5', 'd4 f6']) await drag(page, ...move.split(' ').map(square));
    assert.equal(await page.$(`${square('e5')} .red`), null);
    await page.click('#back');
    assert.ok(await page.$(`${square('e5')} .red`));
    assert.deepEqual(await squaresOf(page, 'dnd-draggable:not([disabled])'), ['d4']);
  });
});
