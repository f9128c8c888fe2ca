import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { moveTo, pickUp, pointIn, settled, usePages } from '../support/pages.mjs';
import { card, shownLists } from './support/board.mjs';
import { buildPage } from './support/build.mjs';
import { installKit } from './support/project.mjs';

installKit();

describe('a React list that saves each drop', () => {
  const open = usePages();
  let address;
  before(async () => (address = await buildPage('react/saved.tsx')));

  for (const [outcome, name, todo] of [
    ['resolve', 'keeps a drop that is saved', [2, 3, 1]],
    ['reject', 'takes back a drop that is not', [1, 2, 3]],
  ]) {
    it(name, async () => {
      const page = await open(address);
      const end = await pointIn(page, card(3), 0.5, 0.9);
      await pickUp(page, card(1));
      await moveTo(page, end);
      await page.mouse.up();
      await page.waitForFunction(() => document.querySelector('[draggable-id="1"]:state(pending)'));
      assert.deepEqual(await shownLists(page), { todo: [2, 3, 1] });

      await page.evaluate((outcome) => window.saving[outcome](), outcome);
      await settled(page);
      assert.deepEqual(await shownLists(page), { todo });
      assert.equal(await page.$(':state(pending)'), null);
    });
  }
});
