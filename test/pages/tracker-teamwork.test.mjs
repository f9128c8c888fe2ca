import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { desktopDrag } from '../support/desktop.mjs';
import { focus } from '../support/demo-checks.mjs';
import { assertAccessible, dropAt, item, phone, pickUp, press, pressAndSettle } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';
import {
  card,
  ctrlClick,
  eventually,
  expectAddress,
  expectFocus,
  expectLists,
  expectNotice,
  expectText,
  reload,
  storedText,
  tabTo,
  useTracker,
} from '../support/tracker.mjs';

const MARKUP = '<img src=x onerror=alert(1)> **a** &amp;';
const DESCRIPTION = 'rich-text > div';
const NEW_COMMENT = '.new-comment textarea';

const expectStored = (page, number, read, expected) =>
  eventually(
    page,
    async () => {
      const data = JSON.parse(await storedText(page));
      return data && read(data.cards[`DND-${number}`]);
    },
    expected,
  );

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
const expectTexts = (page, selector, texts) => eventually(page, () => textsOf(page, selector), texts);

describe('teamwork in the tracker', slow, () => {
  const open = useTracker();

  it('assigns a card, and filters by assignee', async () => {
    const page = await open('board/DND-3');
    await focus(page, 'dialog [name=priority]');
    await press(page, 'Tab', 'Space', 'Tab', 'Space', 'Escape');
    await page.waitForSelector(`${card(3)} [aria-label="Assigned to Core, Growth"]`);
    await focus(page, '[name=team]');
    await press(page, 'ArrowDown');
    await expectAddress(page, 'board?team=core');
    await expectLists(page, { todo: [2, 3], doing: [6, 7] });
    await page.click('.add-card');
    await page.keyboard.type('Ours\n');
    await expectStored(page, 21, (made) => made.assignees, ['core']);
    await page.select('[name=team]', 'none');
    await expectLists(page, { todo: [5], done: [13] });
  });

  it('assigns cards that are dropped on a team, by keyboard and by mouse', async () => {
    const page = await open();
    await focus(page, card(1));
    await press(page, 'Space', 'ArrowUp');
    await page.waitForSelector(`${item('core')}:state(over)`);
    await assertAccessible(page);
    await pressAndSettle(page, 'Space');
    await expectStored(page, 1, ({ assignees }) => assignees, ['product', 'core']);
    await expectFocus(page, card(1));

    await ctrlClick(page, card(3), card(4));
    await pickUp(page, card(3));
    await dropAt(page, item('quality'));
    await expectNotice(page, 'Assigned 2 cards to Quality.');
    for (const number of [3, 4]) await expectStored(page, number, ({ assignees }) => assignees, ['quality']);
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
  });

  it('adds, edits and deletes a comment, and loses no draft', async () => {
    const page = await open('board/DND-3');
    await focus(page, NEW_COMMENT);
    await page.keyboard.sendCharacter(MARKUP);
    await press(page, 'Escape');
    await expectFocus(page, card(3));
    await press(page, 'Enter');
    await focus(page, NEW_COMMENT);
    await press(page, 'Tab', 'Enter');
    await expectTexts(page, '.comment > p', [MARKUP]);
    await expectFocus(page, NEW_COMMENT);

    await press(page, 'Shift+Tab', 'Shift+Tab', 'Enter', 'x', 'Escape');
    await expectFocus(page, '[aria-label="Edit comment"]');
    await press(page, 'Enter', 'End', '!', 'Control+Enter');
    await expectStored(page, 3, ({ comments }) => comments.map(({ text }) => text), [`${MARKUP}!`]);
    await press(page, 'Tab', 'Enter');
    await expectTexts(page, '.comment > p', []);
    await press(page, 'Shift+Tab', 'Control+z');
    await expectTexts(page, '.comment > p', [`${MARKUP}!`]);

    await page.$eval('.switch input', (input) => input.click());
    await focus(page, NEW_COMMENT);
    await press(page, 'o', 'k', 'Control+Enter');
    await page.waitForSelector('dialog .toast.error');
    await expectTexts(page, '.comment > p', [`${MARKUP}!`]);
    assert.equal(await page.$eval(NEW_COMMENT, ({ value }) => value), 'ok');
  });

  it('takes an estimate and logs time in a dialog of its own', async () => {
    const page = await open('board/DND-3');
    await focus(page, '#time');
    await press(page, 'Enter', '9', 'Escape');
    await expectFocus(page, 'card-dialog :modal #time');
    assert.equal(await storedText(page), null);

    await press(page, 'Enter');
    await press(page, '2', 'Tab', 'x', 'Tab');
    await page.keyboard.type('<b>\n');
    await expectFocus(page, '[name=spent][aria-invalid=true]');
    await press(page, 'Control+a');
    await page.keyboard.type('2:30\n');
    await expectText(page, '#time:focus', '2h 30m logged 30m over');
    await press(page, 'Control+z');
    await expectText(page, '#time', 'No time logged No estimate');
    await press(page, 'Control+Shift+z', 'Enter');
    await expectTexts(page, '.time-log span', ['<b>']);
    await tabTo(page, '.time-log button');
    await press(page, 'Enter');
    await expectStored(page, 3, ({ estimate, timeLog }) => [estimate, timeLog], [120, []]);
  });

  it('formats a description by its keys and by its buttons', async () => {
    const page = await open('board/DND-3');
    await focus(page, DESCRIPTION);
    await press(page, 'a', 'Control+b', 'b', 'Control+b', 'Control+u', 'c', 'Enter', 'd');
    await press(page, 'Control+Shift+Digit8', 'Enter', 'e', 'Shift+ArrowLeft');
    await press(page, 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Space');
    await expectFocus(page, DESCRIPTION);
    await page.waitForSelector('[aria-label=Italic][aria-pressed=true]');
    assert.equal(await page.$('rich-text u'), null);
    await press(page, 'Tab');
    await reload(page);
    await eventually(
      page,
      () => page.$eval(DESCRIPTION, ({ innerHTML }) => innerHTML),
      '<div>a<b>b</b>c</div><ul><li>d</li><li><i>e</i></li></ul>',
    );
  });

  it('keeps markup that is typed, pasted or dropped in a description as text', async () => {
    const page = await open('board/DND-3');
    await focus(page, DESCRIPTION);
    await page.keyboard.type('<u>*a*');
    await page.evaluate((text) => {
      const fill = (event) => {
        event.preventDefault();
        event.clipboardData.setData('text/plain', text);
        event.clipboardData.setData('text/html', '<h1>Large</h1><img src=x>');
      };
      addEventListener('copy', fill, { once: true });
    }, `${MARKUP}\r\n  two`);
    await press(page, 'Control+c', 'Control+v');
    const data = { 'text/plain': '<hr>', 'text/html': '<hr>' };
    await (await desktopDrag(page, { data })).dropOn(DESCRIPTION);
    assert.equal(await page.$('rich-text :not(div, br)'), null);
    await press(page, 'Tab');
    await expectStored(page, 3, ({ description, formatting }) => [description, formatting], [
      `<u>*a*${MARKUP}\n  two<hr>`,
      [],
    ]);
  });

  it('searches once typing has paused, and its results are links', async () => {
    const page = await open('board?type=task');
    await press(page, 'Control+k');
    await expectFocus(page, 'search-dialog input');
    // The test decides when the pause is over.
    await page.evaluate(() => {
      const { setTimeout, clearTimeout } = window;
      const timers = new Set();
      window.setTimeout = (run, delay) => (delay ? timers.add(run) && run : setTimeout(run));
      window.clearTimeout = (run) => timers.delete(run);
      window.endPause = () => {
        Object.assign(window, { setTimeout, clearTimeout });
        return [...timers].map((run) => run()).length;
      };
    });
    await page.keyboard.type('TASK');
    assert.equal(await page.$('.results li'), null);
    assert.equal(await page.evaluate(() => window.endPause()), 1);
    await expectText(page, '.summary', '3 cards');
    assert.deepEqual(
      await page.$$eval('.results >>> a', (links) => links.map(({ href }) => href.split('/tracker/')[1])),
      ['backlog/DND-14?type=task', 'board/DND-2?type=task', 'board/DND-6?type=task'],
    );
    await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
    await expectText(page, 'dialog:modal h2:focus', 'DND-2');

    for (const [query, id] of [
      ['passkey', 'DND-11'],
      ['14', 'DND-14'],
    ]) {
      await press(page, 'Control+k');
      await page.keyboard.type(`${query}\n`);
      await expectText(page, 'dialog:modal h2:focus', id);
    }
    await expectAddress(page, 'backlog/DND-14?type=task');
    await press(page, 'Escape');
    await expectAddress(page, 'backlog?type=task');
    await focus(page, '.open-search');
    await press(page, 'Enter');
    await page.keyboard.type('<b>');
    await expectText(page, '.summary', 'No card has “<b>”.');
    await press(page, 'Escape');
    await expectFocus(page, '.open-search');
  });

  for (const [scheme, viewport] of [
    ['light', undefined],
    ['dark', phone],
  ]) {
    it(`passes axe and fits its dialogs, in the ${scheme} scheme`, async () => {
      const page = await open('board/DND-2', viewport);
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      const check = async (selector) => {
        await page.waitForSelector(selector);
        await assertAccessible(page);
        assert.ok(
          await page.$$eval('dialog', (all) => all.every((each) => each.scrollWidth <= each.clientWidth)),
        );
      };
      await focus(page, NEW_COMMENT);
      await press(page, 'a', 'Control+Enter', 'b');
      await check('[aria-label="Edit comment"]');
      await focus(page, '#time');
      await press(page, 'Enter', 'x', 'Enter');
      await check('[aria-invalid=true]');
      await press(page, 'Escape', 'Control+k', 'r', 'e');
      await check('.passage mark');
    });
  }
});
