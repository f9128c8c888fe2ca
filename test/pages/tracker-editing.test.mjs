import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { desktopDrag, useDisk } from '../support/desktop.mjs';
import { assertAccessible, item, press } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';
import {
  button,
  card,
  eventually,
  expectAddress,
  expectColumns,
  expectFocus,
  expectLists,
  expectNotice,
  expectText,
  link,
  reload,
  retype,
  storedText,
  tabTo,
  useTracker,
} from '../support/tracker.mjs';

const title = (number) => `${card(number)} .title`;
const valueOf = (page, selector) => page.$eval(selector, (field) => field.value);

describe('editing in the tracker', () => {
  const open = useTracker();
  const write = useDisk();

  it('opens a card at its own address, which survives a reload and follows Back', slow, async () => {
    const page = await open('index.html');
    await expectAddress(page, 'board');
    await page.click(card(2));
    await expectAddress(page, 'board/DND-2');
    await reload(page);
    await expectText(page, 'dialog:modal h2', 'DND-2');
    assert.equal(await page.title(), 'DND-2 Webhooks are sent twice after a timeout · Tracker');
    await assertAccessible(page);
    await page.mouse.click(20, 500);
    await expectAddress(page, 'board');
    await expectFocus(page, card(2));
    await page.goBack();
    await expectText(page, 'dialog:modal h2', 'DND-2');
  });

  it('edits a card in its dialog by keyboard, and keeps what was typed before Escape', async () => {
    const page = await open();
    await tabTo(page, card(1));
    await press(page, 'Enter');
    await tabTo(page, 'dialog [name=title]');
    await press(page, 'Control+a');
    await page.keyboard.type('<b>Pins</b>\n');
    await tabTo(page, 'dialog [name=list]');
    await press(page, 'ArrowDown', 'Tab', 'ArrowDown');
    await tabTo(page, 'dialog [name=description] > div');
    await press(page, 'Control+a');
    await page.keyboard.type('Two\nlines');
    await press(page, 'Escape');
    await expectAddress(page, 'board');
    await expectFocus(page, card(1));
    await expectText(page, title(1), '<b>Pins</b>');
    await expectLists(page, { doing: [6, 7, 8, 1] });
    const { type, description } = JSON.parse(await storedText(page)).cards['DND-1'];
    assert.deepEqual({ type, description }, { type: 'bug', description: 'Two\nlines' });
  });

  it('keeps what was typed in the dialog before Back', slow, async () => {
    const page = await open();
    await page.click(card(3));
    await page.locator('dialog [name=description]').click();
    await page.keyboard.type('A draft');
    await page.goBack();
    await page.waitForSelector(`${card(3)} [data-icon=text]`);
    await page.goForward();
    await page.waitForSelector('dialog:modal');
    assert.equal(await valueOf(page, '[name=description]'), 'A draft');
  });

  it('rolls an edit back, and says so inside the dialog', slow, async () => {
    const page = await open();
    await page.click('.switch');
    await page.click(card(5));
    await page.waitForSelector('dialog:modal');
    await retype(page, 'dialog [name=title]', 'Doomed\n');
    await expectText(
      page,
      'dialog notice-toast p',
      'Could not edit DND-5. Saves are set to fail. The change was rolled back.',
    );
    await eventually(page, () => valueOf(page, 'dialog [name=title]'), 'Scoped access tokens');
  });

  it('never shows a card twice when its deletion fails after it was undone', slow, async () => {
    const page = await open();
    await page.click('.switch');
    await tabTo(page, card(1));
    await page.evaluate(() => {
      window.mostCards = 0;
      const count = () =>
        (window.mostCards = Math.max(window.mostCards, document.querySelectorAll('.card').length));
      new MutationObserver(count).observe(document.body, { childList: true, subtree: true });
    });
    await press(page, 'Delete', 'Control+z');
    await page.waitForSelector('.toast.error');
    await expectText(page, '.save-state', '');
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
    assert.equal(await page.evaluate(() => window.mostCards), 13);
  });

  it('says so when a card or a page does not exist', slow, async () => {
    await expectText(await open('backlog/constructor'), 'dialog h2', 'Card not found');
    await expectText(await open('no/such/page'), 'h1', 'Page not found');
  });

  it('renames a card in place', slow, async () => {
    const page = await open();
    await page.hover(card(1));
    await page.click(button('Rename DND-1'));
    await expectFocus(page, 'textarea');
    await page.keyboard.type('By mouse');
    await page.click('h1');
    await expectText(page, title(1), 'By mouse');

    await tabTo(page, card(1));
    await press(page, 'F2');
    await page.keyboard.type('By key\n');
    await expectFocus(page, card(1));
    await press(page, 'F2', 'x', 'Escape');
    await expectText(page, title(1), 'By key');
    await press(page, 'Control+z');
    await expectText(page, title(1), 'By mouse');
    await expectAddress(page, 'board');
  });

  it('adds cards one after another, up to the limit', slow, async () => {
    const page = await open();
    await tabTo(page, `${item('todo')} .add-card`);
    await press(page, 'Enter');
    await page.keyboard.type('First\n  \n');
    await expectFocus(page, `${item('todo')} .add-card`);
    await page.click(`${item('doing')} .add-card`);
    await page.keyboard.type('Second\n');
    await expectText(page, `${item('doing')} .add-card:focus`, 'At its limit');
    await reload(page);
    await expectLists(page, { todo: [1, 2, 3, 4, 5, 21], doing: [6, 7, 8, 22] });
    await expectText(page, title(22), 'Second');
  });

  it('deletes by key, from the dialog and from the selection, and undoes it', slow, async () => {
    const page = await open();
    await tabTo(page, card(1));
    await press(page, 'ArrowDown', 'Shift+ArrowDown', 'Delete');
    await expectLists(page, { todo: [1, 4, 5] });
    await expectFocus(page, card(4));
    await expectNotice(page, 'Deleted 2 cards.');
    await page.click('notice-toast button');
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });

    await page.locator(button('Clear selection')).click();
    await page.click(card(6));
    await page.locator(button('Delete card')).click();
    await expectAddress(page, 'board');
    await page.hover(card(7));
    await page.click(button('Select DND-7'));
    await expectText(page, 'selection-bar p', '1 selected');
    await page.locator(button('Delete selected')).click();
    await reload(page);
    await expectLists(page, { doing: [8], todo: [1, 2, 3, 4, 5] });
  });

  it('attaches files dropped on a card, and keeps their contents', slow, async () => {
    const page = await open();
    const files = await desktopDrag(page, {
      files: [write('trace.html', '<p>Hello'), write('huge.bin', Buffer.alloc(10_000_001))],
    });
    await files.over(card(1));
    await files.over(card(2));
    assert.deepEqual(await page.$$eval('.under-files', (all) => all.map((face) => face.parentNode.card.id)), [
      'DND-2',
    ]);
    await files.dropOn(card(2));
    await expectNotice(page, 'Over 10 MB, so not attached: huge.bin.');
    await reload(page);
    await page.click(card(2));
    const download = await page.waitForSelector('attachment-link a[href][download="trace.html"]');
    const served = await download.evaluate(async ({ href }) => {
      const blob = await (await fetch(href)).blob();
      return [blob.type, await blob.text()];
    });
    assert.deepEqual(served, ['application/octet-stream', '<p>Hello']);
    await assertAccessible(page);
  });

  it('attaches a folder in the dialog, and removes a file', slow, async () => {
    const page = await open('board/DND-1');
    write('logs/a.txt');
    const folder = write('logs/b.txt').replace(/.b\.txt$/, '');
    const names = () => page.$$eval('attachment-link a', (links) => links.map((each) => each.download));
    await (await desktopDrag(page, { files: [folder] })).dropOn('dnd-file-drop');
    await eventually(page, names, ['a.txt', 'b.txt']);
    await page.click(button('Remove a.txt'));
    await eventually(page, names, ['b.txt']);
  });

  it('keeps the search and filters in the query, across reloads, dialogs and pages', slow, async () => {
    const page = await open();
    await tabTo(page, '[name=q]');
    await page.keyboard.type('THE gui');
    await expectLists(page, { todo: [3], doing: [] });
    await page.click('.filters [data-label=docs]');
    await page.click('.filters [data-label=api]');
    await page.select('.filters [name=type]', 'task');
    const query = '?q=THE+gui&type=task&label=docs&label=api';
    await expectAddress(page, `board${query}`);
    await reload(page);
    assert.equal(await valueOf(page, '[name=q]'), 'THE gui');
    await assertAccessible(page);
    await page.click(card(3));
    await expectAddress(page, `board/DND-3${query}`);
    await page.locator(button('Close')).click();
    await expectAddress(page, `board${query}`);
    await page.click(link('/backlog'));
    await expectLists(page, { backlog: [17] });
  });

  it('guards the settings, loads them late, and keeps the tab in the query', slow, async () => {
    const page = await open('settings?tab=data');
    const defined = () =>
      page.evaluate(() =>
        ['settings-page', 'data-tab', 'columns-tab'].filter((tag) => customElements.get(tag)),
      );
    await expectText(page, 'h1', 'Settings are locked');
    assert.deepEqual(await defined(), []);
    await assertAccessible(page);
    await tabTo(page, 'settings-lock button');
    await press(page, 'Enter');
    await expectText(page, 'h2', 'Your data');
    assert.deepEqual(await defined(), ['settings-page', 'data-tab']);
    await tabTo(page, '.tabs button');
    await press(page, 'Enter');
    await expectAddress(page, 'settings?tab=columns');
    await reload(page);
    await expectText(page, 'h2', 'Columns and limits');
    await assertAccessible(page);
  });

  it('changes columns and limits in the settings, and resets them', slow, async () => {
    const page = await open('settings');
    await page.click(button('Unlock settings'));
    await page.waitForSelector('columns-tab input');
    await retype(page, `${item('todo')} [name=name]`, 'Next\n');
    await retype(page, `${item('todo')} [name=limit]`, '3\n');
    await retype(page, `${item('doing')} [name=limit]`, '-1\n');
    await retype(page, 'form [name=name]', 'Spare\nShipped\n');
    await page.click(button('Delete Spare'));
    assert.ok(await page.$('[aria-label="Delete Next"]:disabled'));
    await page.click(link('/board'));
    const heads = () =>
      page.$$eval('.column-head', (all) => all.map((head) => head.textContent.trim().replace(/\s+/g, ' ')));
    await eventually(page, heads, [
      'Next 5 / 3',
      'In progress 3 / 4',
      'In review 2 / 2',
      'Done 3',
      'Shipped 0',
    ]);

    await page.click(link('/settings'));
    await page.locator(button('Data')).click();
    await page.locator(button('Reset')).click();
    await page.click(link('/board'));
    await expectColumns(page, ['todo', 'doing', 'review', 'done']);
  });

  it('is accessible in the dark', slow, async () => {
    const page = await open('board?label=web');
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await assertAccessible(page);
    await page.click(card(1));
    await page.waitForSelector('dialog:modal');
    await assertAccessible(page);
  });
});
