import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  assertAccessible,
  drag,
  dropAt,
  frame,
  item,
  moveTo,
  phone,
  pickUp,
  pointIn,
  press,
  pressAndSettle,
  settled,
  zone,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';
import {
  button,
  card,
  ctrlClick,
  eventually,
  expectAddress,
  expectColumns,
  expectFocus,
  expectLists,
  expectNotice,
  expectText,
  link,
  reload,
  springTo,
  storedText,
  tabTo,
  useTracker,
} from '../support/tracker.mjs';

const above = (page, number) => pointIn(page, card(number), 0.5, 0.15);
const endOf = (page, id) => pointIn(page, zone(id), 0.5, 0.9);
const backlog = [14, 15, 16, 17, 18, 19, 20];

describe('dragging in the tracker', () => {
  const open = useTracker();

  it('moves a card, keeps the move, and opens no dialog', slow, async () => {
    const page = await open('');
    await assertAccessible(page);
    await pickUp(page, card(1));
    await moveTo(page, await above(page, 7));
    await assertAccessible(page);
    await dropAt(page, await pointIn(page, card(1)));
    await expectAddress(page, 'board');
    await reload(page);
    await expectLists(page, { todo: [2, 3, 4, 5], doing: [6, 1, 7, 8] });
  });

  it('moves a card by keyboard, past a full column, then undoes and redoes it', slow, async () => {
    const page = await open();
    await tabTo(page, card(1));
    await press(page, 'ArrowDown', 'Space', 'ArrowRight', 'ArrowRight', 'End');
    await assertAccessible(page);
    await pressAndSettle(page, 'Enter');
    await expectLists(page, { todo: [1, 3, 4, 5], done: [11, 12, 13, 2] });
    await expectFocus(page, card(2));
    await expectAddress(page, 'board');
    await press(page, 'Control+z');
    await expectLists(page, { todo: [1, 2, 3, 4, 5], done: [11, 12, 13] });
    await expectFocus(page, card(2));
    await press(page, 'Control+Shift+z');
    await expectLists(page, { done: [11, 12, 13, 2] });
  });

  it('carries a card to the backlog, and undoes that from there', slow, async () => {
    const page = await open();
    await pickUp(page, card(2));
    await springTo(page, '/backlog');
    await moveTo(page, await above(page, 15));
    await assertAccessible(page);
    await page.mouse.up();
    await settled(page);
    await expectLists(page, { backlog: [14, 2, 15, 16, 17, 18, 19, 20] });
    await page.click(button('Undo'));
    await expectLists(page, { backlog });
    await page.goBack();
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
  });

  it('carries several cards from the backlog to a column', slow, async () => {
    const page = await open('backlog');
    await ctrlClick(page, card(15), card(17));
    await pickUp(page, card(15));
    await springTo(page, '/board');
    await dropAt(page, await above(page, 12));
    await expectLists(page, { done: [11, 15, 17, 12, 13] });
    await expectText(page, `${link('/backlog')} .count`, '5');
  });

  it('carries a card away and back again', slow, async () => {
    const page = await open();
    await pickUp(page, card(1));
    await springTo(page, '/backlog');
    await springTo(page, '/board');
    await dropAt(page, await endOf(page, 'todo'));
    await expectLists(page, { todo: [2, 3, 4, 5, 1] });
  });

  it('leaves a card where it was when its journey is cancelled', slow, async () => {
    const page = await open();
    await pickUp(page, card(1));
    await springTo(page, '/backlog');
    await moveTo(page, card(15));
    await pressAndSettle(page, 'Escape');
    await page.mouse.up();
    await expectLists(page, { backlog });
    assert.equal(await storedText(page), null);
  });

  it('sends selected cards to the backlog by keyboard', slow, async () => {
    const page = await open();
    await tabTo(page, card(1));
    await press(page, 'Control+Space', 'ArrowDown', 'ArrowDown', 'Control+Space');
    await expectText(page, 'selection-bar p', '2 selected');
    await assertAccessible(page);
    await tabTo(page, 'selection-bar select');
    await press(page, 'ArrowDown', 'Tab', 'Enter');
    await expectLists(page, { todo: [2, 4, 5] });
    await page.click(link('/backlog'));
    await expectLists(page, { backlog: [...backlog, 1, 3] });
  });

  it('drags cards of several columns together, and undoes them together', async () => {
    const page = await open();
    await ctrlClick(page, card(2), card(7), card(4));
    await drag(page, card(2), await endOf(page, 'done'));
    await expectLists(page, { todo: [1, 3, 5], doing: [6, 8], done: [11, 12, 13, 2, 4, 7] });
    await page.click(button('Undo'));
    await expectLists(page, { todo: [1, 2, 3, 4, 5], doing: [6, 7, 8], done: [11, 12, 13] });
  });

  it('selects cards with a marquee, and never a column', slow, async () => {
    const page = await open();
    const { x, y } = await endOf(page, 'doing');
    await drag(page, { x: 8, y }, { x, y: (await pointIn(page, card(8))).y });
    const selection = () => page.$eval('dnd-context', (context) => context.selection);
    await eventually(page, selection, ['DND-3', 'DND-4', 'DND-5', 'DND-8']);
  });

  it('reorders columns by mouse and by keyboard', slow, async () => {
    const page = await open();
    await drag(page, `${item('todo')} dnd-handle`, await pointIn(page, `${item('doing')} dnd-handle`, 0.9));
    await expectColumns(page, ['doing', 'todo', 'review', 'done']);
    await tabTo(page, '.column dnd-handle');
    await press(page, 'End');
    await pressAndSettle(page, 'Space', 'ArrowLeft', 'Space');
    await reload(page);
    await expectColumns(page, ['doing', 'todo', 'done', 'review']);
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
  });

  it('refuses more cards than a column has room for, and still sorts a full one', slow, async () => {
    const page = await open();
    await drag(page, card(1), await endOf(page, 'review'));
    await ctrlClick(page, card(1), card(2));
    await drag(page, card(1), await endOf(page, 'doing'));
    await drag(page, card(9), await endOf(page, 'review'));
    await expectLists(page, { review: [10, 9], doing: [6, 7, 8], todo: [1, 2, 3, 4, 5] });
  });

  it('scrolls a long column under a held card, and never the page', slow, async () => {
    const page = await open('board', { width: 1280, height: 600 });
    await pickUp(page, card(6));
    await moveTo(page, await pointIn(page, zone('todo'), 0.5, 0.98));
    await page.waitForFunction(
      (list) => list.scrollTop > 0 && list.scrollTop + list.clientHeight >= list.scrollHeight - 1,
      {},
      await page.$(zone('todo')),
    );
    await moveTo(page, { x: 150, y: 598 });
    for (let frames = 0; frames < 10; frames++) await frame(page);
    assert.equal(await page.evaluate(() => scrollY), 0);
  });

  it('counts hidden cards against a limit', async () => {
    const page = await open('board?type=bug');
    await expectLists(page, { todo: [2, 4], review: [] });
    await drag(page, card(2), zone('review'));
    assert.equal(await storedText(page), null);
  });

  it('lands a drop among filtered cards at the right place in the full list', slow, async () => {
    const page = await open('board?type=bug');
    await drag(page, card(7), await above(page, 4));
    await tabTo(page, card(12));
    await pressAndSettle(page, 'Space', 'ArrowLeft', 'ArrowLeft', 'Home', 'Space');
    await expectLists(page, { todo: [12, 2, 7, 4] });
    await page.click(button('Clear filters'));
    await expectLists(page, { todo: [1, 12, 2, 3, 7, 4, 5] });
  });

  it('shows a drop at once, and rolls it back when the save fails', slow, async () => {
    const page = await open();
    await page.click('.switch');
    await pickUp(page, card(2));
    await moveTo(page, await endOf(page, 'done'));
    const shown = page.waitForSelector(`${zone('done')} ${card(2)}`);
    await frame(page);
    await page.mouse.up();
    await shown;
    await expectNotice(page, 'Could not move DND-2. Saves are set to fail. The change was rolled back.');
    await settled(page);
    await expectLists(page, { todo: [1, 2, 3, 4, 5], done: [11, 12, 13] });
    await assertAccessible(page);
    assert.equal(await storedText(page), null);
    assert.ok(await page.$('[aria-label=Undo]:disabled'));
  });

  it('rolls back overlapping keyboard drops, and saves again once the switch is off', slow, async () => {
    const page = await open();
    await tabTo(page, '.switch input');
    await press(page, 'Space');
    await tabTo(page, card(1));
    await pressAndSettle(page, 'Space', 'End', 'Space', 'Home', 'Space', 'ArrowRight', 'Space');
    await expectLists(page, { todo: [1, 2, 3, 4, 5], doing: [6, 7, 8] });
    await page.click('.switch');
    await drag(page, card(1), await endOf(page, 'done'));
    await reload(page);
    await expectLists(page, { done: [11, 12, 13, 1] });
  });

  it('rolls back a card that was carried from another page', slow, async () => {
    const page = await open();
    await page.click('.switch');
    await pickUp(page, card(2));
    await springTo(page, '/backlog');
    await dropAt(page, await above(page, 15));
    await expectNotice(page, 'Could not move DND-2. Saves are set to fail. The change was rolled back.');
    await expectLists(page, { backlog });
    await page.click(link('/board'));
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
  });

  it('fits a phone, where a finger selects, carries and opens cards', slow, async () => {
    const page = await open('board', phone);
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    assert.equal(await width(), phone.width);
    await page.tap(button('Select DND-1'));
    await page.tap(button('Select DND-2'));
    await expectText(page, 'selection-bar p', '2 selected');
    await assertAccessible(page);

    const slideTo = async ({ x, y }) => page.touchscreen.touchMove(x, y).then(() => frame(page));
    const { x, y } = await pointIn(page, card(2));
    await page.touchscreen.touchStart(x, y);
    await page.waitForSelector('dnd-context:state(dragging)');
    await slideTo(await pointIn(page, link('/backlog')));
    await page.waitForSelector('backlog-page .card');
    await slideTo(await above(page, 15));
    await page.touchscreen.touchEnd();
    await settled(page);
    await expectLists(page, { backlog: [14, 1, 2, 15, 16, 17, 18, 19, 20] });

    await page.tap(card(14));
    await expectText(page, 'dialog h2', 'DND-14');
    assert.equal(await width(), phone.width);
    assert.ok(await page.$eval('dialog', (dialog) => dialog.scrollWidth <= dialog.clientWidth));
  });
});
