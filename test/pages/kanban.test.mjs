import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  drag,
  item,
  orderOf,
  phone,
  pickUp,
  pointIn,
  pressAndSettle,
  settled,
  styleOf,
  touchDrag,
  usePages,
  zone,
} from '../support/pages.mjs';

const address = '/demo/kanban.html';

describe('the kanban demo', () => {
  const open = usePages();

  it('moves a card, logs its events, and undoes and redoes the move', async () => {
    const page = await open(address);
    await drag(page, item('search'), zone('done'));
    assert.deepEqual((await orderOf(page)).done, ['dark', 'search']);
    const log = await page.$$eval('event-log >>> p', (lines) => lines.map((line) => line.textContent));
    assert.deepEqual(
      [log[0], ...log.slice(-2)],
      [
        'droppable:start search from todo[0], by mouse',
        'droppable:dropped search → done[1]',
        'droppable:stop search → done[1]',
      ],
    );

    await page.click('#undo');
    await settled(page);
    assert.equal((await orderOf(page)).todo[0], 'search');
    await page.click('#redo');
    await settled(page);
    assert.deepEqual((await orderOf(page)).done, ['dark', 'search']);
  });

  it('takes no fourth card in Doing', async () => {
    const page = await open(address);
    for (const id of ['search', 'empty'])
      await drag(page, item(id), await pointIn(page, zone('doing'), 0.5, 0.9));
    const { todo, doing } = await orderOf(page);
    assert.deepEqual([todo[0], doing], ['empty', ['offline', 'avatars', 'search']]);
  });

  it('moves a card by keyboard', async () => {
    const page = await open(address);
    await page.click(item('search'));
    await pressAndSettle(page, 'ArrowDown', 'Space', 'ArrowRight', 'Home', 'Space');
    assert.deepEqual((await orderOf(page)).doing, ['empty', 'offline', 'avatars']);
  });

  it('moves a card by a finger that holds', async () => {
    const page = await open(address, phone);
    await touchDrag(page, item('guide'), await pointIn(page, item('search'), 0.5, 0.1));
    assert.deepEqual((await orderOf(page)).todo, ['guide', 'search', 'empty', 'dates']);
  });

  it("shows the kit's own look, from the minified script", async () => {
    const page = await open(address);
    assert.notEqual(await styleOf(page, zone('todo'), 'backgroundColor'), 'rgba(0, 0, 0, 0)');
    assert.equal(await styleOf(page, item('search'), 'borderTopWidth'), '1px');
    await pickUp(page, item('search'));
    assert.notEqual(await styleOf(page, item('search'), 'boxShadow'), 'none');
  });
});
