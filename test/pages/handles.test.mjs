import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drag, pickUp, pointIn, press, settled, textOf, usePages } from '../support/pages.mjs';

const address = '/demo/handles.html';
const row = (number) => `dnd-draggable:nth-child(${number})`;
const agendaOf = (page) =>
  page.$$eval('dnd-draggable', (rows) =>
    rows.map((each) => `${each.querySelector('time').textContent} ${each.querySelector('input').value}`),
  );

describe('the handles demo', () => {
  const open = usePages();

  it('keeps what was typed in a row that is dragged, and works out the times', async () => {
    const page = await open(address);
    await page.click(`${row(3)} input`);
    await page.keyboard.type(' and cake');
    await drag(page, `${row(3)} dnd-handle`, await pointIn(page, row(1), 0.1, 0.1));
    assert.deepEqual((await agendaOf(page)).slice(0, 3), [
      '09:00 Coffee and cake',
      '09:15 Welcome',
      '09:20 What we shipped',
    ]);
  });

  it('drags by nothing but the grip', async () => {
    const page = await open(address);
    for (const part of ['time', 'input']) {
      await pickUp(page, `${row(1)} ${part}`);
      assert.equal(await page.$(':state(dragging)'), null);
      await page.mouse.up();
    }
  });

  it('moves a row by two clicks', async () => {
    const page = await open(address);
    const { x, y } = await pointIn(page, row(5), 0.5, 0.9);
    await page.click(`${row(1)} dnd-handle`);
    await page.mouse.click(x, y);
    await settled(page);
    assert.equal((await agendaOf(page)).at(-1), '10:45 Welcome');
  });

  it('adds, lengthens and removes rows', async () => {
    const page = await open(address);
    await page.type('[name=topic]', '<b>Lunch</b>\n');
    await page.focus(`${row(6)} select`);
    await press(page, 'ArrowDown');
    await page.click(`${row(1)} .remove`);
    assert.equal((await agendaOf(page)).at(-1), '10:45 <b>Lunch</b>');
    assert.equal(await textOf(page, '#end'), '11:15');
    assert.ok(await page.$(`${row(1)} .remove:focus`));
  });
});
