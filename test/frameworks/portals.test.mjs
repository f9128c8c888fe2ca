import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { focus } from '../support/demo-checks.mjs';
import { moveTo, orderOf, pickUp, press, pressAndSettle, usePages } from '../support/pages.mjs';
import { card, dragBelow, focusedCard, shownLists, storedLists } from './support/board.mjs';
import { buildPage } from './support/build.mjs';
import { installKit } from './support/project.mjs';

installKit();

async function assertLists(page, lists) {
  assert.deepEqual([await shownLists(page), await storedLists(page)], [lists, lists]);
}

describe('a zone that is rendered outside its context', () => {
  const open = usePages();

  for (const [name, entry] of [
    ['a React portal', 'react/portal.tsx'],
    ['a Vue teleport', 'vue/portal.ts'],
  ]) {
    it(`trades cards by pointer and by keys, in ${name}`, async () => {
      const page = await open(await buildPage(entry));
      await page.waitForSelector('body > [dropzone-id="done"]');
      await dragBelow(page, 1, 6);
      await assertLists(page, { todo: [2, 3], done: [6, 1] });
      await dragBelow(page, 6, 2);
      await assertLists(page, { todo: [2, 6, 3], done: [1] });

      await focus(page, card(1));
      await pressAndSettle(page, 'Space', 'Tab', 'Home', 'Space');
      await assertLists(page, { todo: [1, 2, 6, 3], done: [] });
      assert.equal(await focusedCard(page), '1');
    });
  }
});

describe('a bundled page, and a frame with the classic script, whose members are renamed', () => {
  const open = usePages();
  const board = (zone, id) =>
    `<dnd-context channel="cards"><dnd-droppable dropzone-id="${zone}">
      <dnd-draggable draggable-id="${id}"><dnd-handle></dnd-handle>${id}</dnd-draggable>
    </dnd-droppable></dnd-context>`;
  const inner = `<script src="/dist/dnd-elements.all.min.js"></script>${board('done', 2)}`;

  it('exchange cards by pointer and by keys, and undo that', async () => {
    const markup = `${board('todo', 1)}<iframe title="Done" srcdoc='${inner}'></iframe>`;
    const page = await open(await buildPage('channels/main.js', markup));
    const frame = await (await page.$('iframe')).contentFrame();
    const assertOrders = async (todo, done) => {
      await page.waitForFunction(() => window.openDrags + frames[0].openDrags === 0);
      assert.deepEqual([await orderOf(page), await orderOf(frame)], [{ todo }, { done }]);
    };
    const { x, y } = await (await frame.$(card(2))).boundingBox();
    await pickUp(page, 'dnd-handle');
    await moveTo(page, { x: x + 40, y: y + 4 });
    await page.mouse.up();
    await assertOrders([], ['1', '2']);

    await focus(frame, '[draggable-id="2"] dnd-handle');
    await press(page, 'Space', 'Tab', 'Space');
    await assertOrders(['2'], ['1']);
    for (const each of [page, frame]) assert.ok(await each.$eval('dnd-context', (context) => context.undo()));
    await assertOrders(['1'], ['2']);
  });
});
