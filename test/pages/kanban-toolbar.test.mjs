import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { item, moveTo, orderOf, pickUp, settled, usePages } from '../support/pages.mjs';

const toolbarOf = (page) =>
  page.evaluate(() => ({
    undo: document.querySelector('#undo').ariaDisabled === 'false',
    redo: document.querySelector('#redo').ariaDisabled === 'false',
    bin: document.querySelector('#bin').checkVisibility({ visibilityProperty: true }),
  }));

describe("the kanban demo's toolbar", () => {
  const open = usePages();

  it('shows a bin only during a drag, and offers undo and redo when there are any', async () => {
    const page = await open('/demo/kanban.html');
    assert.deepEqual(await toolbarOf(page), { undo: false, redo: false, bin: false });
    await pickUp(page, item('empty'));
    assert.deepEqual(await toolbarOf(page), { undo: false, redo: false, bin: true });
    await moveTo(page, '#bin');
    await page.mouse.up();
    await settled(page);
    assert.deepEqual((await orderOf(page)).bin, ['empty']);
    assert.deepEqual(await toolbarOf(page), { undo: true, redo: false, bin: false });

    await page.click('#undo');
    await settled(page);
    assert.deepEqual((await orderOf(page)).todo, ['search', 'empty', 'dates', 'guide']);
    assert.deepEqual(await toolbarOf(page), { undo: false, redo: true, bin: false });
  });
});
