import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  drag,
  item,
  moveTo,
  orderOf,
  pickUp,
  pointIn,
  press,
  settled,
  textOf,
  zone,
} from '../support/pages.mjs';
import { savedList } from './pages/saved-list.mjs';
import { boxOf, focusedId, plain } from './support/probe.mjs';
import { installKit } from './support/project.mjs';
import { asPage, kit, read, script, useSite } from './support/site.mjs';

installKit();

const createStore = () => ({
  ids: [1, 2, 3],
  async save(ids) {
    if (this.isBroken) throw new Error('The disk is full.');
    this.ids = ids;
  },
});

const dragToEnd = async (page, id) => drag(page, plain(id), await pointIn(page, 'li:last-child', 0.5, 0.9));

/** Resolves once the page has put the server's next answer in place. */
const swapEvents = { htmx: 'htmx:after:swap', turbo: 'turbo:morph' };
async function untilSwapped(page, library, action) {
  await page.evaluate((name) => {
    window.swapped = new Promise((resolve) =>
      document.addEventListener(name, () => resolve(), { once: true }),
    );
  }, swapEvents[library]);
  await action();
  await page.evaluate(() => window.swapped);
}

for (const library of Object.keys(swapEvents)) {
  describe(`the recipe for ${library}`, () => {
    const open = useSite();
    const openList = (store, more = '') =>
      open(savedList(asPage(read(`pages/${library}.html`) + more), store));

    it('posts the new order, and keeps focus on an item that the keyboard has moved', async () => {
      const store = createStore();
      const page = await openList(store);
      const posted = [];
      page.on('request', (request) => request.method() === 'POST' && posted.push(request.postData()));
      await untilSwapped(page, library, () => dragToEnd(page, 1));
      assert.deepEqual([posted, store.ids], [['item=2&item=3&item=1'], [2, 3, 1]]);

      await page.reload();
      await untilSwapped(page, library, () => press(page, 'Tab', 'Space', 'End', 'Space'));
      await settled(page);
      assert.deepEqual([store.ids, await focusedId(page)], [[3, 1, 2], '2']);
      assert.ok(await page.$('[data-dnd-state=occupied]'));
    });

    it('shows the saved order and a message when the save fails', async () => {
      const page = await openList({ ...createStore(), isBroken: true });
      await untilSwapped(page, library, () => dragToEnd(page, 1));
      assert.deepEqual(await orderOf(page), { todo: ['1', '2', '3'] });
      assert.match(await textOf(page, 'output'), /^Not saved\. This is/);
      assert.match(page.problems.splice(0).join(), /422/);
    });

    it('goes on with a second drag while the answer to the first comes in', async () => {
      const store = createStore();
      const { save } = store;
      let answer;
      const turn = new Promise((resolve) => (answer = resolve));
      store.save = (ids) => turn.then(() => save.call(store, ids));
      const page = await openList(store);
      await dragToEnd(page, 1);
      const end = await pointIn(page, plain(1), 0.5, 0.9);
      await pickUp(page, plain(2));
      await moveTo(page, end);
      const held = await boxOf(page, plain(2));
      await untilSwapped(page, library, answer);
      assert.deepEqual(await boxOf(page, `${plain(2)}:popover-open`), held);
      await untilSwapped(page, library, () => page.mouse.up());
      assert.deepEqual(store.ids, [3, 1, 2]);
    });

    if (library === 'htmx') {
      it('says so when the server cannot be reached', async () => {
        const page = await openList(createStore());
        await page.setOfflineMode(true);
        await dragToEnd(page, 1);
        await page.waitForSelector('output::-p-text(cannot be reached)');
        assert.match(page.problems.splice(0).join(), /ERR_INTERNET_DISCONNECTED/);
      });
    } else {
      it('has one tab stop in the zone after Back', async () => {
        const page = await openList(createStore(), '<a href="?away">Away</a>');
        await press(page, 'Tab', 'End');
        const visit = async (action) => {
          await page.evaluate(() =>
            document.addEventListener('turbo:load', () => (window.loaded = true), { once: true }),
          );
          await action();
          await page.waitForFunction(() => window.loaded && delete window.loaded);
        };
        // Only the cached copy will have this.
        await page.$eval('ul', (list) => (list.title = 'Cached'));
        await visit(() => page.click('a'));
        await visit(() => page.evaluate(() => history.back()));
        await press(page, 'Tab');
        const stops = await page.$$eval('li[tabindex="0"]', (all) => all.map(({ id }) => id));
        assert.deepEqual([stops, await page.$eval('ul', ({ title }) => title)], [['task-1'], 'Cached']);
      });
    }
  });
}

const morphs = {
  idiomorph: [
    script('idiomorph/dist/idiomorph.min.js'),
    (root, markup) => window.Idiomorph.morph(root, markup),
  ],
  "Alpine's morph": [
    script('@alpinejs/morph/dist/cdn.min.js') + script('alpinejs/dist/cdn.min.js'),
    (root, markup) => window.Alpine.morph(root, markup),
  ],
};

for (const [name, [scripts, morph]] of Object.entries(morphs)) {
  describe(name, () => {
    const open = useSite();
    const board = (ids) => `<main><dnd-context>
      <ul data-dropzone-id="todo">${[...ids].map((id) => `<li id="${id}" key="${id}" data-draggable-id="${id}">${id}</li>`).join('')}</ul>
      <dnd-droppable dropzone-id="done"><dnd-draggable draggable-id="x">x</dnd-draggable></dnd-droppable>
    </dnd-context></main>`;
    const openBoard = () => open(kit + board('abc') + scripts);
    const morphTo = (page, ids) => page.$eval('main', morph, board(ids));

    for (const held of [plain('a'), item('x')]) {
      it(`leaves ${held} lifted`, async () => {
        const page = await openBoard();
        const end = await pointIn(page, plain('c'), 0.5, 0.9);
        await pickUp(page, held);
        await moveTo(page, end);
        const before = await boxOf(page, held);
        await morphTo(page, 'abc');
        assert.deepEqual(await boxOf(page, `${held}:popover-open`), before);
        assert.ok(await page.$('ul[data-dnd-state~=over]'));
        await page.mouse.up();
        await settled(page);
        assert.equal((await orderOf(page)).todo.join(''), held === item('x') ? 'abcx' : 'bca');
      });
    }

    it('leaves the states at rest, and focus after a keyboard drop', async () => {
      const page = await openBoard();
      await morphTo(page, 'abc');
      assert.ok(await page.$('ul[data-dnd-state=occupied]'));
      await press(page, 'Tab', 'Space', 'ArrowDown', 'Space');
      await settled(page);
      await morphTo(page, 'bac');
      assert.equal(await focusedId(page), 'a');
      await press(page, 'ArrowDown');
      await morphTo(page, 'bac');
      assert.equal(await focusedId(page), 'c');
    });
  });
}

describe('the recipe for Alpine', () => {
  const open = useSite();

  it('renders each drop', async () => {
    const page = await open(read('pages/alpine.html'));
    await drag(page, item('icons'), zone('done'));
    await drag(page, item('docs'), await pointIn(page, item('icons'), 0.5, 0.9));
    assert.deepEqual(await orderOf(page), { todo: [], done: ['icons', 'docs'] });
  });
});
