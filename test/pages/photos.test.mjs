import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drag, item, orderOf, pointIn, pressAndSettle, usePages } from '../support/pages.mjs';

const address = '/demo/photos.html';
const firstOf = async (page, count) => (await orderOf(page)).album.slice(0, count).join(' ');

describe('the photo grid demo', () => {
  const open = usePages();

  it('draws twelve different pictures', async () => {
    const page = await open(address);
    const drawn = await page.$$eval('img', (all) =>
      Promise.all(all.map((img) => img.decode().then(() => img.src))),
    );
    assert.equal(new Set(drawn).size, 12);
  });

  it('sorts across rows, keeps the order over a reload, and resets it', async () => {
    const page = await open(address);
    await drag(page, item('Ember'), await pointIn(page, item('Glacier'), 0.2));
    await page.reload();
    assert.equal(await firstOf(page, 3), 'Dawn Ember Glacier');
    await page.click('main button');
    assert.equal(await firstOf(page, 3), 'Dawn Glacier Dunes');
    await page.reload();
    assert.equal(await firstOf(page, 3), 'Dawn Glacier Dunes');
  });

  it('drags several pictures together', async () => {
    const page = await open(address);
    await page.keyboard.down('Control');
    for (const id of ['Fog', 'Dunes']) await page.click(item(id));
    await page.keyboard.up('Control');
    await drag(page, item('Fog'), await pointIn(page, item('Dawn'), 0.2));
    assert.equal(await firstOf(page, 3), 'Dunes Fog Dawn');
  });

  it('moves a picture a row down by keyboard', async () => {
    const page = await open(address);
    await page.click(item('Dawn'));
    await pressAndSettle(page, 'Space', 'ArrowDown', 'Space');
    assert.equal(await firstOf(page, 5), 'Glacier Dunes Midnight Meadow Dawn');
  });
});
