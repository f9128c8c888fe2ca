import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { focus, itIsFitToShow } from '../support/demo-checks.mjs';
import { frame, item, moveTo, phone, pickUp, pointIn, press, usePages } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/form-builder.html';
const first = ['Stay by the lake', 'Full name', 'Day of arrival', 'Nights', 'Book a cabin'];

async function canvasOf(page) {
  const canvas = await (await page.$('iframe')).contentFrame();
  await canvas.waitForSelector('#canvas:defined');
  return canvas;
}

const words = async (page) =>
  (await canvasOf(page)).$$eval('.words', (inputs) => inputs.map(({ value }) => value));

/** A point near the top right corner of a block, whatever the zoom. */
async function corner(page, id) {
  await canvasOf(page);
  return page.$eval(
    'iframe',
    (element, selector) => {
      const outer = element.getBoundingClientRect();
      const zoom = outer.width / element.offsetWidth;
      const { x, y, width, height } = element.contentDocument.querySelector(selector).getBoundingClientRect();
      return { x: outer.x + (x + width * 0.9) * zoom, y: outer.y + (y + height * 0.2) * zoom };
    },
    item(id),
  );
}

/** A drag may start in one window and stop in the other. */
const settled = (page) => page.waitForFunction(() => window.openDrags + frames[0].openDrags === 0);

async function drag(page, source, target) {
  await pickUp(page, source);
  await moveTo(page, target);
  await page.mouse.up();
  await settled(page);
}

async function click(page, button) {
  await page.click(button);
  await frame(page);
  await settled(page);
}

async function pressAndSettle(page, ...chords) {
  await press(page, ...chords);
  await settled(page);
}

describe('the page builder', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await pickUp(page, await corner(page, 'title'));
    await moveTo(page, '#bin');
  });

  for (const zoom of ['1', '0.5']) {
    it(`copies a block to where it is dropped, at a zoom of ${zoom}`, zoom === '1' ? slow : {}, async () => {
      const page = await open(address);
      await page.select('#zoom', zoom);
      await drag(page, item('number'), await corner(page, 'name'));
      assert.deepEqual(await words(page), first.toSpliced(1, 0, 'How many?'));
      assert.equal((await page.$$('#palette dnd-draggable')).length, 8);
    });
  }

  it('undoes and redoes a copy and a removal, with the words that were typed', slow, async () => {
    const page = await open(address);
    await drag(page, item('text'), await corner(page, 'title'));
    await (await canvasOf(page)).click('.words', { count: 3 });
    await page.keyboard.type('<b>Home town');
    await drag(page, await corner(page, 'title'), '#bin');
    const edited = ['<b>Home town', ...first.slice(1)];
    assert.deepEqual(await words(page), edited);

    await click(page, '#undo');
    assert.deepEqual(await words(page), ['<b>Home town', ...first]);
    await click(page, '#undo');
    assert.deepEqual(await words(page), first);
    await click(page, '#undo');
    await page.waitForFunction(() => document.querySelector('#note').textContent === 'Nothing to undo');
    await click(page, '#redo');
    await click(page, '#redo');
    assert.deepEqual(await words(page), edited);
  });

  it('bins no block from the palette, and takes none back into it', slow, async () => {
    const page = await open(address);
    const name = await corner(page, 'name');
    await drag(page, item('text'), '#bin');
    await drag(page, name, '#palette');
    assert.deepEqual(await words(page), first);
    assert.equal((await page.$$('#tools dnd-draggable')).length, 8);
  });

  it('works by keyboard', slow, async () => {
    const page = await open(address);
    await canvasOf(page);
    await focus(page, item('paragraph'));
    await pressAndSettle(page, 'Space', 'ArrowRight', 'Home', 'Space');
    assert.deepEqual(await words(page), ['Long answer', ...first]);
    await pressAndSettle(page, 'Space', 'Shift+Tab', 'Space');
    assert.deepEqual(await words(page), first);
    await pressAndSettle(page, 'Control+z');
    assert.deepEqual(await words(page), ['Long answer', ...first]);
    await pressAndSettle(page, 'Control+Shift+z');
    assert.deepEqual(await words(page), first);
  });

  it('works by touch', slow, async () => {
    const page = await open(address, phone);
    await canvasOf(page);
    await page.$eval('#palette', (palette) => palette.scrollIntoView());
    const [from, to] = [await pointIn(page, item('date')), await corner(page, 'title')];
    const finger = await page.touchscreen.touchStart(from.x, from.y);
    await page.waitForSelector('dnd-context:state(dragging)');
    await finger.move(to.x, to.y);
    await (await canvasOf(page)).waitForSelector(':state(over)');
    await finger.end();
    await settled(page);
    assert.deepEqual(await words(page), ['Which day?', ...first]);
  });
});
