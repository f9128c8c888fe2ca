// One file, as Orca and a browser take a while to start.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { describeUnderOrca } from './support/reader.mjs';

const INSTRUCTIONS = 'Press Space to pick up, arrow keys to move, Space to drop, Escape to cancel.';

const each = (names, markup) => names.split(' ').map(markup).join('');
const item = (name) => `<dnd-draggable draggable-id="${name}">${name}</dnd-draggable>`;
const handled = (name) =>
  `<dnd-draggable draggable-id="${name}"><dnd-handle></dnd-handle>${name}</dnd-draggable>`;
const zone = (id, label, content = '') =>
  `<dnd-droppable dropzone-id="${id}" label="${label}">${content}</dnd-droppable>`;

const page = (content, attributes = '') =>
  `<p>Shopping</p><dnd-context ${attributes}>${content}</dnd-context><p><a href="#">End</a></p>`;
const lists = (markup, done = '') =>
  zone('todo', 'To do', each('Apple Bread Cheese', markup)) + zone('done', 'Done', done);

const plainLists = `
  <ul data-dropzone-id="todo" data-label="To do">
    ${each('Apple Bread Cheese', (name) => `<li data-draggable-id="${name}">${name}</li>`)}
  </ul>
  <ul data-dropzone-id="done" data-label="Done"></ul>`;

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

describeUnderOrca('the elements', (reader) => {
  const assertOrder = async (expected) => assert.deepEqual(await reader.order(), expected);

  describe('by keys', () => {
    it('move as the instructions say, and cancel', async () => {
      await reader.open(page(lists(item)));
      assert.match(await reader.press('Tab', INSTRUCTIONS), /Apple/);
      await reader.press('space', 'Picked up Apple in To do, 1 of 3.');
      assert.equal(await reader.press('Down', /./), 'Apple: To do, 2 of 3.');
      assert.equal(await reader.press('Down', /./), 'Apple: To do, 3 of 3.');
      assert.doesNotMatch(await reader.press('space', 'Dropped Apple in To do, 3 of 3.'), /Press Space/);
      await assertOrder({ todo: 'Bread Cheese Apple', done: '' });

      await reader.press('Up', /Cheese/);
      await reader.press('space', 'Picked up Cheese in To do, 2 of 3.');
      await reader.press('Tab', 'Cheese: Done, 1 of 1.');
      assert.match(await reader.press('Escape', 'Returned Cheese to To do, 2 of 3.'), /Browse mode/);
      await assertOrder({ todo: 'Bread Cheese Apple', done: '' });
    });

    const kinds = { items: lists(item), handles: lists(handled), 'plain elements': plainLists };
    for (const [kind, markup] of Object.entries(kinds)) {
      it(`pick up the one that is being read, among ${kind}`, async () => {
        await reader.open(page(markup));
        await reader.pressUntil('Down', /Bread/);
        await reader.press('space', 'Picked up Bread in To do, 2 of 3.');
        await reader.press('Tab', 'Bread: Done, 1 of 1.');
        await reader.press('space', 'Dropped Bread in Done, 1 of 1.');
        await assertOrder({ todo: 'Apple Cheese', done: 'Bread' });
      });
    }

    it('move a row that has no handle, and say its name', async () => {
      const rows = each('Figs Kale', (name) => `<tr data-draggable-id="${name}"><td>${name}<td>2 kg</tr>`);
      await reader.open(page(`<table><tr><th>Name<th>Amount<tbody data-dropzone-id="Rows">${rows}</table>`));
      await reader.press('Tab', /Figs 2 kg/);
      await reader.press('space', 'Picked up Figs 2 kg in Rows, 1 of 2.');
      await reader.press('Down', 'Rows, 2 of 2.');
      await reader.press('space', 'Dropped Figs 2 kg in Rows, 2 of 2.');
      await assertOrder({ Rows: 'Kale Figs' });
    });

    it('are read at the far end of a long zone, and move from one chunk to the next', async () => {
      const cards = Array.from({ length: 386 }, (_, number) => item(`Card${number + 1}`)).join('');
      const long = `<dnd-droppable dropzone-id="all" label="All" long style="height: 300px; overflow: auto">`;
      await reader.open(page(`${long}${cards}</dnd-droppable>`), { isFull: true });
      await reader.press('ctrl+End', /End link/);
      assert.match(await reader.press('Up', /Card386/), /List with 386 items/);
      await reader.press('Up', /Card385/);
      await reader.press('space', 'Picked up Card385 in All, 385 of 386.');
      await reader.press('Up', 'Card385: All, 384 of 386.');
      await reader.press('space', 'Dropped Card385 in All, 384 of 386.');
      assert.match((await reader.order()).all, /Card383 Card385 Card384 Card386$/);
    });

    it('move in a modal dialog and a shadow root', async () => {
      await reader.open(`<dialog><button>Close</button><div>
        <template shadowrootmode="open"><dnd-context>${lists(item)}</dnd-context></template></div></dialog>
        <script>document.querySelector('dialog').showModal()</script>`);
      await reader.press('Tab', /Apple/);
      await reader.press('space', 'Picked up Apple in To do, 1 of 3.');
      await reader.press('Down', 'Apple: To do, 2 of 3.');
      await reader.press('space', 'Dropped Apple in To do, 2 of 3.');
      const order = await reader.page.$eval('dialog div', ({ shadowRoot }) => shadowRoot.firstChild.order);
      assert.deepEqual(order.todo, ['Bread', 'Apple', 'Cheese']);
    });
  });

  describe("by the reader's click", () => {
    it('go to a zone whose button is read and pressed', async () => {
      await reader.open(page(lists(handled)));
      await reader.click(
        'Move Cheese',
        /Picked up Cheese in To do, 3 of 3\. Click an item to take its place/,
      );
      await reader.pressUntil('Down', /Move to Done/);
      await reader.press('Return', 'Dropped Cheese in Done, 1 of 1.');
      await assertOrder({ todo: 'Apple Bread', done: 'Cheese' });
    });

    it('reach every place by handles, and cancel', async () => {
      await reader.open(page(lists(handled, handled('Dates'))));
      for (const [name, target, ending] of [
        ['Cheese', 'Move Apple', 'Dropped Cheese in To do, 1 of 3.'],
        ['Cheese', 'Move Apple', 'Dropped Cheese in To do, 2 of 3.'],
        ['Apple', 'Move Dates', 'Dropped Apple in Done, 1 of 2.'],
        ['Bread', 'Move to Done', 'Dropped Bread in Done, 3 of 3.'],
        ['Dates', 'Move Dates', 'Returned Dates to Done, 2 of 3.'],
      ]) {
        await reader.click(`Move ${name}`, `Picked up ${name}`);
        // Only the ending is told, and not the step that leads to it.
        assert.doesNotMatch(await reader.click(target, ending), /: (To do|Done), \d/);
      }
      await assertOrder({ todo: 'Cheese', done: 'Apple Dates Bread' });
    });

    for (const [kind, markup] of Object.entries({ items: lists(item), 'plain elements': plainLists })) {
      it(`move with no handle, as ${kind}`, async () => {
        await reader.open(page(markup));
        await reader.click('Cheese', 'Picked up Cheese in To do, 3 of 3.');
        await reader.click('Apple', 'Dropped Cheese in To do, 1 of 3.');
        await reader.click('Bread', 'Picked up Bread in To do, 3 of 3.');
        await reader.click('Move to Done', 'Dropped Bread in Done, 1 of 1.');
        await assertOrder({ todo: 'Cheese Apple', done: 'Bread' });
      });
    }

    it('are selected, and move together', async () => {
      await reader.open(page(lists(item), 'multiple'));
      await reader.click('Apple', '1 selected. Click it again to pick up.');
      await reader.click('Cheese', '2 selected.');
      await reader.click('Cheese', 'Picked up 2 items');
      await reader.click('Move to Done', 'Dropped 2 items in Done, 1 of 2.');
      await assertOrder({ todo: 'Bread', done: 'Apple Cheese' });
      await reader.click('Bread', '1 selected.');
    });

    it('leave to the page a click that it has a use for', async () => {
      await reader.open(`${page(lists(item))}<input aria-label="Editor">
        <script>document.querySelector('dnd-draggable').onclick = () => document.querySelector('input').focus()</script>`);
      await reader.click('Apple', /Editor/);
      assert.equal(await reader.page.$eval('dnd-context', (context) => context.isDragging), false);
    });

    it("go first in another list by the keypad's click, which is the real pointer's", async () => {
      await reader.open(page(lists(handled, handled('Dates'))));
      await reader.pressUntil('Down', /Move Cheese/);
      await reader.press('KP_Divide', 'Picked up Cheese');
      await reader.pressUntil('Down', /Move Dates/);
      await reader.press('KP_Divide', 'Dropped Cheese in Done, 1 of 2.');
      await assertOrder({ todo: 'Apple Bread', done: 'Cheese Dates' });
    });
  });

  it('are read with nothing of the kit between them', async () => {
    await reader.open(page(lists(handled)));
    await reader.press('Down', /Shopping/);
    await reader.press('Down', /^List with 3 items\. Move Apple push button/);
    await reader.press('Down', /^Move Bread push button/);
    await reader.press('Down', /^Move Cheese push button/);
    await reader.press('Down', /Done: empty/);
    await reader.press('Down', /End link/);
    const list = nodesOf(await reader.orca.outline()).find(({ name }) => name === 'To do');
    assert.deepEqual(
      list.children.map(({ role }) => role),
      ['list item', 'list item', 'list item'],
    );
  });

  describe('in the demos', () => {
    it('move a card across the kanban board', async () => {
      await reader.openDemo('kanban');
      await reader.pressUntil('Tab', /Search by tag/);
      await reader.pressUntil('Down', /Draw the empty states/);
      await reader.press('space', 'Picked up Draw the empty states Design in To do, 2 of 4.');
      await reader.press('Right', 'Doing, 2 of 3.');
      await reader.press('Up', 'Doing, 1 of 3.');
      await reader.press('space', 'Dropped Draw the empty states Design in Doing, 1 of 3.');
      assert.equal((await reader.order()).doing, 'empty offline avatars');
    });

    it("rank the table's rows, and save them", async () => {
      await reader.openDemo('table');
      await reader.pressUntil('Tab', /Move Offline mode/);
      await reader.press('Down', 'Move Full-text search');
      await reader.press('Return', 'Picked up Full-text search in Roadmap, 2 of 7.');
      await reader.press('End', 'Roadmap, 7 of 7.');
      await reader.press('Return', 'Dropped Full-text search in Roadmap, 7 of 7.');
      await reader.click('Move Passkeys', 'Picked up Passkeys');
      await reader.click('Move Offline mode', 'Dropped Passkeys in Roadmap, 1 of 7.');
      const saved = await reader.page.$eval('form', (form) => new FormData(form).getAll('feature').join(' '));
      assert.equal(saved, 'passkeys offline export dark shortcuts history search');
    });

    it('move two files of the tree into a folder, and a folder into another', async () => {
      await reader.openDemo('tree');
      await reader.pressUntil('Tab', /src/);
      await reader.pressUntil('Down', /app\.js/);
      await reader.press('ctrl+space', '1 selected.');
      await reader.press('Down', /app\.css/);
      await reader.press('ctrl+space', '2 selected.');
      await reader.press('space', 'Picked up 2 items');
      await reader.press('Up', /2 items: parts/);
      await reader.press('space', 'Dropped 2 items in parts, 3 of 4.');
      await reader.click('images', '1 selected.');
      await reader.click('images', 'Picked up images');
      await reader.click('Move to drafts', 'Dropped images in drafts, 1 of 1.');
      const { parts, drafts } = await reader.order();
      assert.deepEqual([parts, drafts], ['button.js menu.js app.js app.css', 'images']);
    });

    it('drop files into closed folders, and spring one open', async () => {
      await reader.openDemo('tree');
      await reader.click('README.md', '1 selected.');
      await reader.click('README.md', 'Picked up README.md');
      await reader.click('Shared', 'Dropped README.md onto Shared.');
      await reader.click('notes.txt', '1 selected.');
      await reader.press('space', 'Picked up notes.txt in Project, 5 of 5.');
      await reader.press('Down', 'notes.txt: Team drive, 1 of 3.');
      await reader.press('Down', 'Opened Archive.');
      await reader.press('space', 'Dropped notes.txt onto Archive.');
      const { Shared, Archive } = await reader.order();
      assert.deepEqual([Shared, Archive], ['Brief Roadmap README.md', 'Spring Winter notes.txt']);
    });

    it('indent a note in the outliner', async () => {
      await reader.openDemo('outliner');
      await reader.pressUntil('Tab', /Move Before we go/);
      await reader.pressUntil('Down', /Move Book the night train/);
      await reader.press(
        'space',
        'Picked up Book the night train in Notes, 3 of 12, level 2, under Before we go.',
      );
      await reader.press('Right', 'Book the night train: Notes, 3 of 12, level 3, under Renew the passport.');
      await reader.press(
        'space',
        'Dropped Book the night train in Notes, 3 of 12, level 3, under Renew the passport.',
      );
      assert.equal(await reader.page.$eval('[draggable-id=note-3]', (row) => row.getAttribute('level')), '3');
    });

    it('play checkers up to a capture', async () => {
      await reader.openDemo('checkers');
      await reader.pressUntil('Tab', /Move Black man on c3/);
      await reader.press('space', 'Picked up Black man in c3.');
      await reader.press('Right', 'Black man: d4.');
      assert.match(await reader.press('space', 'Dropped Black man in d4.'), /Red to move/);
      await reader.click('Move Red man on f6', 'Picked up Red man in f6.');
      assert.match(await reader.click('Move to e5', 'Dropped Red man in e5.'), /Black must capture/);
      await reader.click('Move Black man on d4', 'Picked up Black man in d4.');
      await reader.click('Move to f6', 'Dropped Black man in f6.');
      const { d4, e5, f6 } = await reader.order();
      assert.deepEqual([d4, e5, !!f6], ['', '', true]);
    });

    it('choose a file and upload it', async () => {
      const path = reader.desktop.write('notes.txt', 'Hello');
      await reader.openDemo('uploader');
      await reader.pressUntil('Tab', /Attachments Choose files push button/);
      // The system's own dialog is left out.
      const input = await reader.page.evaluateHandle(() =>
        document.querySelector('dnd-file-drop').shadowRoot.querySelector('input'),
      );
      await input.uploadFile(path);
      await reader.hear('Choose notes.txt', 'Added notes.txt.');
      await reader.press('Tab', /Remove notes\.txt push button/);
      await reader.press('Tab', /Upload push button/);
      await reader.press('space', 'The server received 1 file, and kept nothing.');
      assert.match(await reader.page.$eval('#receipt', (list) => list.textContent), /^notes\.txt5 bytes/);
    });
  });
});
