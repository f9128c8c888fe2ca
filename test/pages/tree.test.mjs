import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { announced, focus, focusedLabel, itIsFitToShow } from '../support/demo-checks.mjs';
import {
  drag,
  dropAt,
  item,
  moveTo,
  phone,
  pickUp,
  pointIn,
  press,
  pressAndSettle,
  settled,
  textOf,
  touchDrag,
  usePages,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/tree.html';
const row = (name) => `${item(name)} > .row`;
const inside = (page, folder) => page.$eval('dnd-context', ({ order }, id) => order[id].join(' '), folder);
const selected = (page) => page.$eval('#paths', ({ textContent }) => textContent.split('\n'));
const isVisible = (page, name) => page.$eval(item(name), (element) => element.checkVisibility());

async function select(page, first, modifier, second) {
  await page.click(row(first));
  await page.keyboard.down(modifier);
  await page.click(row(second));
  await page.keyboard.up(modifier);
}

describe('the file tree', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await select(page, 'index.html', 'Control', 'README.md');
    await pickUp(page, row('README.md'));
    await moveTo(page, row('cover.png'));
  });

  it('moves a file into a folder, between folders and out again', async () => {
    const page = await open(address);
    await drag(page, row('notes.txt'), await pointIn(page, row('menu.js'), 0.5, 0.2));
    assert.equal(await inside(page, 'parts'), 'button.js notes.txt menu.js');
    await drag(page, row('notes.txt'), row('drafts'));
    assert.equal(await inside(page, 'drafts'), 'notes.txt');
    await drag(page, row('notes.txt'), await pointIn(page, row('src'), 0.5, 0.1));
    assert.equal(await inside(page, 'project'), 'notes.txt src images drafts index.html README.md');
  });

  it('moves a selection from several folders together', async () => {
    const page = await open(address);
    await select(page, 'README.md', 'Control', 'app.css');
    assert.deepEqual(await selected(page), ['src/app.css', 'README.md']);
    await pickUp(page, row('README.md'));
    await dropAt(page, row('parts'));
    assert.equal(await inside(page, 'parts'), 'app.css README.md button.js menu.js');
    assert.deepEqual(await selected(page), ['src/parts/app.css', 'src/parts/README.md']);
  });

  it('selects a range with Shift', async () => {
    const page = await open(address);
    await select(page, 'index.html', 'Shift', 'README.md');
    assert.deepEqual(await selected(page), ['index.html', 'notes.txt', 'README.md']);
  });

  it('moves a folder with all it holds', async () => {
    const page = await open(address);
    await drag(page, row('images'), row('parts'));
    assert.equal(await inside(page, 'parts'), 'images button.js menu.js');
    assert.equal(await inside(page, 'images'), 'logo.svg cover.png');
  });

  it('opens a closed folder that takes a drop', async () => {
    const page = await open(address);
    await page.click(`${row('images')} button`);
    assert.equal(await isVisible(page, 'logo.svg'), false);
    await drag(page, row('notes.txt'), row('images'));
    assert.equal(await inside(page, 'images'), 'logo.svg cover.png notes.txt');
    assert.equal(await isVisible(page, 'notes.txt'), true);
  });

  it('carries a count, springs folders open, and closes those that took no drop', slow, async () => {
    const page = await open(address, { width: 1200, height: 1200 });
    await select(page, 'index.html', 'Control', 'README.md');
    await pickUp(page, row('README.md'));
    assert.equal(await textOf(page, '.preview b'), '2');
    for (const [folder, content] of Object.entries({
      Shared: 'Brief',
      Archive: 'Winter',
      Winter: 'Budget',
    })) {
      await moveTo(page, row(folder));
      await page.waitForSelector(item(content), { visible: true });
    }
    await dropAt(page, await pointIn(page, row('Budget'), 0.5, 0.2));
    assert.equal(await inside(page, 'Winter'), 'index.html README.md Budget');
    assert.deepEqual([await isVisible(page, 'Budget'), await isVisible(page, 'Brief')], [true, false]);
    await page.click('#undo');
    await settled(page);
    assert.equal(await inside(page, 'project'), 'src images drafts index.html notes.txt README.md');
  });

  it('drops a file onto a closed folder by a finger', slow, async () => {
    const page = await open(address, { ...phone, height: 1200 });
    await touchDrag(page, row('notes.txt'), row('Shared'));
    assert.equal(await inside(page, 'Shared'), 'Brief Roadmap notes.txt');
    assert.equal(await textOf(page, `${row('Shared')} .size`), '3 items');
  });

  it('selects, and moves in and out of folders, by keyboard', async () => {
    const page = await open(address);
    await focus(page, item('index.html'));
    await pressAndSettle(page, 'Shift+ArrowDown', 'Space', 'ArrowUp', 'Space');
    assert.deepEqual(await selected(page), ['drafts/index.html', 'drafts/notes.txt']);
    assert.equal(await announced(page), 'Dropped 2 items in drafts, 1 of 2.');
    await pressAndSettle(page, 'Space', 'ArrowLeft', 'Space');
    assert.equal(await inside(page, 'project'), 'src images drafts index.html notes.txt README.md');
    assert.equal(await focusedLabel(page), 'notes.txt');
  });

  it('walks the levels and closes a folder by keyboard', async () => {
    const page = await open(address);
    await focus(page, item('src'));
    await press(page, 'ArrowRight', 'ArrowRight');
    assert.equal(await focusedLabel(page), 'button.js');
    await press(page, 'ArrowLeft', 'Enter');
    assert.deepEqual([await focusedLabel(page), await isVisible(page, 'button.js')], ['parts', false]);
  });
});
