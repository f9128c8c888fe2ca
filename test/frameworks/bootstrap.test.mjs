import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drag, item, moveTo, orderOf, pickUp, pointIn, press, settled } from '../support/pages.mjs';
import { boxOf, isDragging, isOnTop, plain, pull, stylesOf } from './support/probe.mjs';
import { installKit } from './support/project.mjs';
import { read, useSite } from './support/site.mjs';

installKit();

const recipe = read('pages/bootstrap.html');
const head = recipe.slice(0, recipe.indexOf('<dnd-context'));

const board = (content) => `${head}<dnd-context style="width: 300px">
  <dnd-droppable dropzone-id="todo"><dnd-draggable draggable-id="a">${content}</dnd-draggable></dnd-droppable>
  <dnd-droppable dropzone-id="done" style="height: 300px"><dnd-draggable draggable-id="x">x</dnd-draggable></dnd-droppable>
</dnd-context>`;

const modal = `<button id="open" data-bs-toggle="modal" data-bs-target="#modal">Edit</button>
  <div class="modal" id="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
    <p id="text">Some words to select</p><input id="field">
  </div></div></div>`;

const tabs = (
  attribute,
) => `${head}<dnd-context><ul class="nav nav-tabs" role="tablist" data-dropzone-id="tabs">
  ${[1, 2, 3, 4]
    .map(
      (
        n,
      ) => `<li class="nav-item" role="presentation" data-draggable-id="${n}"><button class="nav-link ${n === 1 ? 'active' : ''}"
    id="tab-${n}" role="tab" data-bs-toggle="tab" data-bs-target="#pane-${n}" ${attribute}>Tab ${n}</button></li>`,
    )
    .join('')}
  </ul></dnd-context><div class="tab-content">${[1, 2, 3, 4].map((n) => `<div class="tab-pane" id="pane-${n}">${n}</div>`).join('')}</div>`;

describe('Bootstrap', () => {
  const open = useSite();

  it('drags in the recipe', async () => {
    const page = await open(recipe);
    await drag(page, plain('docs'), await pointIn(page, plain('name'), 0.5, 0.9));
    assert.deepEqual(await orderOf(page), { todo: ['icons'], done: ['name', 'docs'] });
  });

  it("shows a card's dropdown over the next zone, and leaves its presses alone", async () => {
    const page = await open(
      board(`<div class="dropdown"><button id="open" data-bs-toggle="dropdown">More</button>
        <ul class="dropdown-menu">${'<li><a class="dropdown-item" href="#">Action</a></li>'.repeat(4)}</ul></div>`),
    );
    await page.click('#open');
    await page.waitForSelector('.dropdown-menu[data-popper-placement]');
    assert.ok(await isOnTop(page, '.dropdown-menu', 0.5, 0.8));
    await pull(page, '.dropdown-menu li:last-child', 30, 0.9);
    assert.equal(await isDragging(page), false);
  });

  it("shows a card's modal over its backdrop, with text that can be selected", async () => {
    const page = await open(board(modal));
    await page.click('#open');
    await page.waitForSelector('.modal-backdrop');
    assert.ok(await isOnTop(page, '#text'));
    await pull(page, '#text', 200, 0.01);
    assert.match(await page.evaluate(() => String(getSelection())), /words to select/);
  });

  it('cancels a keyboard drag when a modal opens, which gets what is typed', async () => {
    const page = await open(board('a') + modal);
    await press(page, 'Tab', 'Space');
    assert.equal(await isDragging(page), true);
    await page.evaluate(() => new window.bootstrap.Modal('#modal').show());
    await settled(page);
    await page.type('#field', 'a b');
    assert.equal(await page.$eval('#field', ({ value }) => value), 'a b');
  });

  for (const utilities of [
    'w-100',
    'h-100 mw-100',
    'position-relative top-0 start-0',
    'w-75 mx-auto pe-auto',
  ]) {
    it(`lifts a .card with ${utilities} at its size, under the pointer`, async () => {
      const page =
        await open(`${head}<dnd-context><div data-dropzone-id="todo" style="width: 300px; height: 90px">
        <div class="card ${utilities}" data-draggable-id="a">Card</div></div></dnd-context>`);
      const before = await boxOf(page, plain('a'));
      const { x, y } = await pointIn(page, plain('a'));
      await pickUp(page, plain('a'));
      await moveTo(page, { x: x + 400, y: y + 200 });
      assert.deepEqual(await boxOf(page, plain('a')), { ...before, x: before.x + 400, y: before.y + 200 });
    });
  }

  it('lifts a row of a dark table with a shadow, in the colour of the page', async () => {
    const page =
      await open(`${head}<body data-bs-theme="dark"><dnd-context><table class="table"><tbody data-dropzone-id="rows">
      <tr data-draggable-id="a"><td>One</td></tr><tr data-draggable-id="b"><td>Two</td></tr></tbody></table></dnd-context>`);
    await pickUp(page, plain('a'));
    const [fill, shadow, cursor] = await stylesOf(page, plain('a'), 'backgroundImage', 'boxShadow', 'cursor');
    assert.match(fill, /rgb\(33, 37, 41\)\)$/);
    assert.deepEqual([shadow === 'none', cursor], [false, 'grab']);
  });

  for (const [name, attribute] of Object.entries({
    'fill their items': '',
    'are handles': 'data-drag-handle',
  })) {
    it(`drags tabs that ${name}, which still switch by click and by key`, async () => {
      const page = await open(tabs(attribute));
      const shown = async () => [
        await page.$eval('.tab-pane.active', ({ id }) => id),
        (await orderOf(page)).tabs.join(''),
      ];
      await page.click('#tab-2');
      await page.click('#tab-4');
      assert.deepEqual(await shown(), ['pane-4', '1234']);
      await press(page, 'ArrowLeft', 'Space');
      assert.deepEqual([await shown(), await isDragging(page)], [['pane-3', '1234'], false]);
      await drag(page, '#tab-1', await pointIn(page, '#tab-4', 0.9));
      assert.deepEqual(await shown(), ['pane-3', '2341']);
    });
  }

  it('sorts tabs that are handles by keyboard, from the item', async () => {
    const page = await open(tabs('data-drag-handle'));
    await press(page, 'Tab', 'Space', 'ArrowRight', 'Space');
    await settled(page);
    assert.equal((await orderOf(page)).tabs.join(''), '2134');
  });

  it('has the menus, the size of a lifted card and the tabs with the smallest script too', async () => {
    const openSmall = (markup) => open(markup.replace('.all.min.js', '.min.js'));
    const cards = await openSmall(board(modal).replace('draggable-id="a"', '$& class="w-100 pb-5"'));
    const { width } = await boxOf(cards, item('a'));
    await pickUp(cards, item('a'));
    assert.equal((await boxOf(cards, `${item('a')}:popover-open`)).width, width);
    await cards.mouse.up();
    await settled(cards);
    await cards.click('#open');
    await cards.waitForSelector('.modal-backdrop');
    assert.ok(await isOnTop(cards, '#text'));

    const page = await openSmall(tabs(''));
    await drag(page, '#tab-1', await pointIn(page, '#tab-4', 0.9));
    assert.equal((await orderOf(page)).tabs.join(''), '2341');
  });

  it('leaves a range to its thumb', async () => {
    const page = await open(board('<input type="range" class="form-range" id="range">'));
    await pull(page, '#range', 100);
    assert.ok((await page.$eval('#range', ({ value }) => value)) > 80);
    assert.equal(await page.$(`${item('a')}:state(dragging)`), null);
  });
});
