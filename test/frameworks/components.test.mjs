import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import {
  drag,
  frame,
  moveTo,
  orderOf,
  pickUp,
  pointIn,
  press,
  settled,
  usePages,
} from '../support/pages.mjs';
import { buildPage } from './support/build.mjs';
import { boxOf, focusedId, isDragging, plain, pull } from './support/probe.mjs';
import { installKit } from './support/project.mjs';

installKit();

describe('MUI', () => {
  const open = usePages();
  let address;
  // Its modules have directives that only a server's bundler reads.
  before(
    async () => (address = await buildPage('mui/main.jsx', '', { checks: { moduleLevelDirective: false } })),
  );

  it('drags a Card by its CardActionArea, which keeps its click', async () => {
    const page = await open(address);
    await drag(page, `${plain(1)} .MuiCardActionArea-root`, await pointIn(page, plain(6), 0.5, 0.2));
    assert.deepEqual((await orderOf(page)).done, ['1', '6']);
    assert.equal(await page.$('[role=dialog]'), null);
    await page.click(`${plain(1)} .MuiCardActionArea-root`);
    await page.waitForSelector('[role=dialog] ::-p-text(Write the docs)');
  });

  for (const [name, selector] of Object.entries({ thumb: '.MuiSlider-thumb', rail: '.MuiSlider-root' })) {
    it(`moves a Slider by its ${name}, and not the card`, async () => {
      const page = await open(address);
      await pull(page, selector, 60);
      assert.equal(await isDragging(page), false);
      assert.ok((await page.$eval('input[type=range]', ({ value }) => value)) > 50);
    });
  }

  it('starts no drag on a small Button', async () => {
    const page = await open(address);
    await pull(page, '.share', 20);
    assert.equal(await isDragging(page), false);
  });

  it('cancels a drag when a Dialog opens', async () => {
    const page = await open(address);
    await pickUp(page, plain(1));
    assert.equal(await isDragging(page), true);
    await page.evaluate(() => window.openCard('News'));
    await settled(page);
  });
});

describe('Shoelace and Material Web', () => {
  const open = usePages();
  let address;
  before(async () => (address = await buildPage('components/main.js')));

  async function openWith(markup) {
    const page = await open(address);
    await page.$eval(
      'main',
      (main, markup) => (main.innerHTML = `<dnd-context>${markup}</dnd-context>`),
      markup,
    );
    await frame(page);
    return page;
  }

  const each = (ids, markup) => [...ids].map(markup).join('');
  const rows = (ids) => each(ids, (id) => `<p data-draggable-id="${id}">${id}</p>`);

  it('drags an <sl-button>, which keeps its click', async () => {
    const page = await openWith(
      `<div data-dropzone-id="row">${each('abc', (id) => `<sl-button data-draggable-id="${id}">Button ${id}</sl-button>`)}</div>`,
    );
    await page.$eval(plain('a'), (button) =>
      button.addEventListener('click', () => (button.title += 'clicked')),
    );
    await drag(page, plain('a'), await pointIn(page, plain('c'), 0.9));
    await page.click(plain('a'));
    assert.deepEqual((await orderOf(page)).row, ['b', 'c', 'a']);
    assert.equal(await page.$eval(plain('a'), ({ title }) => title), 'clicked');
  });

  for (const ids of ['xy', '']) {
    it(`has the footer of an <sl-card> with ${ids.length} items where the drop will leave it`, async () => {
      const card = (
        name,
        ids,
      ) => `<sl-card data-dropzone-id="${name}" style="width: 180px; vertical-align: top">
        <b slot="header">${name}</b>${rows(ids)}<span slot="footer" id="${name}-footer">Add</span></sl-card>`;
      const page = await openWith(card('todo', 'abc') + card('done', ids));
      const frameOf = (name) => boxOf(page, `[data-dropzone-id=${name}] >>> [part=base]`);
      const measure = async () =>
        [await boxOf(page, '#done-footer'), await frameOf('done')].map(({ y, height }) =>
          Math.round(y + height),
        );
      const source = [await boxOf(page, '#todo-footer'), await frameOf('todo')];
      const target = await pointIn(page, '[data-dropzone-id=done] >>> [part=body]');
      const atRest = () =>
        page.waitForFunction(
          () => !document.getAnimations().some(({ playState }) => playState === 'running'),
        );
      await pickUp(page, plain('b'));
      await atRest();
      assert.deepEqual([await boxOf(page, '#todo-footer'), await frameOf('todo')], source);
      await moveTo(page, target);
      await atRest();
      const shown = await measure();
      await page.mouse.up();
      await settled(page);
      assert.ok((await orderOf(page)).done.includes('b'));
      assert.deepEqual(shown, await measure());
    });
  }

  for (const type of ['text', 'button']) {
    it(`reaches and sorts an <md-list> of ${type} items by keyboard, and by mouse`, async () => {
      const items = each(
        'abc',
        (id) => `<md-list-item type="${type}" data-draggable-id="${id}">${id}</md-list-item>`,
      );
      const page = await openWith(`<md-list data-dropzone-id="list">${items}</md-list>`);
      await press(page, 'Tab');
      assert.equal(await focusedId(page), 'a');
      await press(page, 'Space', 'ArrowDown', 'Space');
      await settled(page);
      assert.deepEqual([(await orderOf(page)).list, await focusedId(page)], [['b', 'a', 'c'], 'a']);
      await drag(page, plain('b'), await pointIn(page, plain('c'), 0.5, 0.9));
      assert.deepEqual((await orderOf(page)).list, ['a', 'c', 'b']);
    });
  }

  const widgets = {
    'sl-rating': '<sl-rating id="it"></sl-rating>',
    'md-slider': '<md-slider id="it"></md-slider>',
    'sl-dialog': '<sl-dialog open label="Notes"><p id="it">Some words to select</p></sl-dialog>',
  };
  for (const [tag, markup] of Object.entries(widgets)) {
    it(`starts no drag in an <${tag}> in a card`, async () => {
      const page = await openWith(
        `<div data-dropzone-id="todo"><div data-draggable-id="a"><h2>Card</h2>${markup}</div></div>`,
      );
      await pull(page, '#it', 30);
      assert.equal(await isDragging(page), false);
    });
  }
});
