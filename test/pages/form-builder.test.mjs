import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { focus, focusedLabel, itIsFitToShow } from '../support/demo-checks.mjs';
import {
  drag,
  item,
  moveTo,
  phone,
  pickUp,
  pointIn,
  pressAndSettle,
  settled,
  touchDrag,
  usePages,
} from '../support/pages.mjs';

const address = '/demo/form-builder.html';
const first = ['Full name', 'Day of arrival'];
const questions = (page) => page.$$eval('#form .question', (inputs) => inputs.map(({ value }) => value));
const corner = (page, id) => pointIn(page, item(id), 0.9, 0.15);

async function click(page, button) {
  await page.click(button);
  await settled(page);
}

describe('the form builder', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await pickUp(page, item('date'));
    await moveTo(page, '#form');
  });

  it('copies a field to where it is dropped, and keeps the palette whole', async () => {
    const page = await open(address);
    await drag(page, item('number'), await corner(page, 'arrival'));
    assert.deepEqual(await questions(page), ['Full name', 'How many?', 'Day of arrival']);
    assert.equal((await page.$$('#palette dnd-draggable')).length, 5);
  });

  it('undoes and redoes a copy and a removal, with the words that were typed', async () => {
    const page = await open(address);
    await drag(page, item('text'), '#form');
    await page.click('#form > :last-child .question', { count: 3 });
    await page.keyboard.type('<b>Home town');
    await drag(page, await corner(page, 'name'), '#bin');
    assert.deepEqual(await questions(page), ['Day of arrival', '<b>Home town']);

    await click(page, '#undo');
    assert.deepEqual(await questions(page), [...first, '<b>Home town']);
    await click(page, '#undo');
    assert.deepEqual(await questions(page), first);
    await click(page, '#undo');
    assert.equal(await page.$eval('#note', (note) => note.textContent), 'Nothing to undo');
    await click(page, '#redo');
    await click(page, '#redo');
    assert.deepEqual(await questions(page), ['Day of arrival', '<b>Home town']);
  });

  it('bins no field from the palette, and takes none back into it', async () => {
    const page = await open(address);
    const order = () => page.$eval('dnd-context', (context) => context.order);
    const before = await order();
    await drag(page, item('text'), '#bin');
    await drag(page, await corner(page, 'name'), '#palette');
    assert.deepEqual(await order(), before);
  });

  it('works by keyboard', async () => {
    const page = await open(address);
    await focus(page, item('paragraph'));
    await pressAndSettle(page, 'Space', 'ArrowRight', 'Home', 'Space');
    assert.deepEqual(await questions(page), ['Long answer', ...first]);
    await pressAndSettle(page, 'Space', 'Tab', 'Space');
    assert.deepEqual(await questions(page), first);
    assert.equal(await focusedLabel(page), 'Full name');
    await pressAndSettle(page, 'Control+z');
    assert.deepEqual(await questions(page), ['Long answer', ...first]);
    await pressAndSettle(page, 'Control+Shift+z');
    assert.deepEqual(await questions(page), first);
  });

  it('works by touch', async () => {
    const page = await open(address, phone);
    await touchDrag(page, item('date'), await corner(page, 'name'));
    assert.deepEqual(await questions(page), ['Which day?', ...first]);
  });
});
