import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { assertAccessible, press } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';
import {
  button,
  card,
  expectColumns,
  expectLists,
  expectNotice,
  expectText,
  ready,
  reload,
  STORAGE_KEY,
  storedText,
  tabTo,
  useTracker,
} from '../support/tracker.mjs';

/** People have this in their browsers. Never edit it: add a fixture for each new format. */
const format1 = {
  format: 1,
  nextNumber: 9,
  columns: [
    { id: 'now', name: 'Now', limit: 2 },
    { id: 'later', name: 'Later', limit: null },
  ],
  lists: { backlog: ['DND-3'], now: ['DND-7'], later: [] },
  cards: {
    'DND-3': {
      id: 'DND-3',
      title: 'Waiting',
      description: '',
      type: 'task',
      priority: 'low',
      labels: [],
      attachments: [],
    },
    'DND-7': {
      id: 'DND-7',
      title: 'Kept',
      description: 'From format 1',
      type: 'bug',
      priority: 'urgent',
      labels: ['api', 'docs'],
      attachments: [{ id: 'file-1', name: 'log.txt', size: 12, type: 'text/plain' }],
    },
  },
};

/** What release 0.1.0 stored after some use. Never edit it either. */
const released = readFileSync(new URL('fixtures/tracker-format-1.json', import.meta.url), 'utf8');

const addedInFormat2 = { formatting: [], assignees: [], comments: [], estimate: null, timeLog: [] };

const store = (page, text) =>
  page.evaluate((key, text) => localStorage.setItem(key, text), STORAGE_KEY, text);

async function deleteFirstCard(page) {
  await tabTo(page, card(1));
  await press(page, 'Delete');
}

describe('the data of the tracker', () => {
  const open = useTracker();

  async function openWith(text) {
    const page = await open();
    await store(page, text);
    await reload(page);
    return page;
  }

  it('reads format 1, and goes on from it', async () => {
    const page = await openWith(JSON.stringify(format1));
    await expectColumns(page, ['now', 'later']);
    await page.click('.add-card');
    await page.keyboard.type('New\n');
    await expectLists(page, { now: [7, 9] });
    assert.deepEqual(JSON.parse(await storedText(page)).cards['DND-7'], {
      ...format1.cards['DND-7'],
      ...addedInFormat2,
    });
    await page.click(card(7));
    await expectText(page, 'attachment-link', 'log.txt Not in this browser');
  });

  it('opens a board of release 0.1.0 whole, and converts it only with the next save', slow, async () => {
    const page = await openWith(released);
    const board = JSON.parse(released);
    await expectColumns(
      page,
      board.columns.map(({ id }) => id),
    );
    await expectLists(page, {
      todo: [2, 3, 4, 21],
      doing: [6, 7, 8, 1],
      review: [9, 10],
      done: [11, 12, 13],
    });
    await page.click(card(21));
    await expectText(page, 'attachment-link a', 'log.txt');
    assert.equal(await page.$('rich-text :is(b, i, li)'), null);
    await page.click('rich-text');
    await press(page, 'Tab');
    assert.equal(await storedText(page), released);

    // The text goes through the editor, and must come out as it went in.
    await page.click('rich-text');
    await press(page, 'x', 'Backspace', 'Escape');
    await reload(page);
    const cards = Object.entries(board.cards).map(([id, each]) => [id, { ...each, ...addedInFormat2 }]);
    assert.deepEqual(JSON.parse(await storedText(page)), {
      ...board,
      format: 2,
      cards: Object.fromEntries(cards),
    });
  });

  it('does not save over a newer format that arrived while it was open', slow, async () => {
    const page = await open();
    await store(page, '{"format":3}');
    await deleteFirstCard(page);
    await page.waitForSelector('.toast.error');
    assert.equal(await storedText(page), '{"format":3}');
  });

  it('leaves alone what it cannot read, until told to erase it', slow, async () => {
    const page = await open();
    const damaged = 'The saved board is damaged.';
    const changed = (fields) => JSON.stringify({ ...format1, ...fields });
    for (const [text, reason] of [
      [changed({ format: 3 }), 'The saved board is in format 3, and this version reads formats 1 to 2.'],
      [changed({ format: 2 }), damaged],
      [changed({ format: '1' }), damaged],
      [changed({ cards: null }), damaged],
      ['{"format":1,"col', damaged],
      ['null', damaged],
      [changed({ cards: {} }), damaged],
      [changed({ nextNumber: 7 }), damaged],
      [changed({ lists: { ...format1.lists, later: ['DND-7'] } }), damaged],
    ]) {
      await store(page, text);
      await reload(page);
      await expectText(page, 'recovery-page p', `${reason} It has been left as it is.`);
      assert.equal(await storedText(page), text);
    }
    await assertAccessible(page);
    page.once('dialog', (dialog) => dialog.accept());
    await page.click(button('Erase it and start over'));
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
  });

  it('does not save over data that became unreadable while it was open', async () => {
    const page = await open();
    await store(page, '{');
    await deleteFirstCard(page);
    await expectNotice(
      page,
      'Could not delete DND-1. The saved board is damaged. The change was rolled back.',
    );
    assert.equal(await storedText(page), '{');
  });

  it('rolls back when the storage is full', slow, async () => {
    const page = await open();
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler-${size}`, 'x'.repeat(size));
        } catch {
          // Too large for what is left: try half.
        }
      }
    });
    await deleteFirstCard(page);
    await expectNotice(
      page,
      'Could not delete DND-1. The browser has no room for it. The change was rolled back.',
    );
    await expectLists(page, { todo: [1, 2, 3, 4, 5] });
  });

  it('follows another tab', slow, async () => {
    const page = await open('board/DND-2');
    const other = await page.browserContext().newPage();
    await other.goto(page.url().replace('/DND-2', ''));
    await ready(other);
    await deleteFirstCard(other);
    await page.bringToFront();
    await expectLists(page, { todo: [2, 3, 4, 5] });
    await store(other, '{"format":3}');
    await expectText(page, 'h1', 'Your board could not be opened');
  });
});
