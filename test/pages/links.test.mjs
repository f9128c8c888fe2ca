import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { focusedLabel, itIsFitToShow } from '../support/demo-checks.mjs';
import { desktopDrag } from '../support/desktop.mjs';
import { drag, moveTo, pickUp, pointIn, usePages } from '../support/pages.mjs';

const address = '/demo/links.html';
const entry = (number) => `dnd-draggable:nth-child(${number})`;
const above = (page, number) => pointIn(page, entry(number), 0.7, 0.2);

/** Waits for the list to be this long. A link is given as its address in angle brackets. */
async function entries(page, count) {
  await page.waitForSelector(`${entry(count)}:last-child`);
  return page.$$eval('dnd-draggable > span', (titles) =>
    titles.map((title) =>
      title.querySelector('a') ? `<${title.querySelector('a').href}>` : title.textContent,
    ),
  );
}

/** Drags with the mouse, which makes the browser start a drag of its own. */
async function dragNatively(page, source, target) {
  await pickUp(page, source);
  await moveTo(page, { x: target.x - 5, y: target.y });
  await page.waitForSelector(':state(active)');
  await moveTo(page, target);
  await page.waitForSelector(':state(over)');
  await page.mouse.up();
}

describe('the list of links and text', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await (await desktopDrag(page, { data: { 'text/plain': 'Hello' } })).over(entry(2));
  });

  it('takes a link from another window at the gap, and sorts it like the rest', async () => {
    const page = await open(address);
    const link = await desktopDrag(page, { data: { 'text/uri-list': 'https://example.com/a?b' } });
    await link.dropOn(await above(page, 2));
    assert.equal((await entries(page, 4))[1], '<https://example.com/a?b>');
    await drag(page, await above(page, 2), await above(page, 1));
    assert.equal((await entries(page, 4))[0], '<https://example.com/a?b>');
  });

  it('takes a link and a draggable element from the page', async () => {
    const page = await open(address);
    const href = await page.$eval('article a', (link) => link.href);
    await dragNatively(page, 'article a', await above(page, 1));
    assert.equal((await entries(page, 4))[0], `<${href}>`);
    await dragNatively(page, '#snippet', await above(page, 3));
    assert.equal((await entries(page, 5))[2], 'Any element can carry text.');
  });

  for (const text of [
    'javascript:alert(1)',
    ' JavaScript://https://a/%0Aalert(1)',
    'data:text/html,x',
    '<img src=x>',
  ]) {
    it(`keeps ${text.trim()} as text`, async () => {
      const page = await open(address);
      await (await desktopDrag(page, { data: { 'text/plain': text } })).dropOn(await above(page, 1));
      assert.equal((await entries(page, 4))[0], text.trim());
    });
  }

  it('makes no link of a javascript: address that comes as one', async () => {
    const page = await open(address);
    const link = await desktopDrag(page, { data: { 'text/uri-list': 'javascript:alert(1)' } });
    await link.dropOn(await above(page, 1));
    assert.doesNotMatch((await entries(page, 4))[0], /^</);
  });

  it('adds and removes entries without a drag', async () => {
    const page = await open(address);
    await page.type('input', 'https://example.com/\n');
    assert.equal((await entries(page, 4))[3], '<https://example.com/>');
    await page.click(`${entry(1)} button`);
    assert.equal((await entries(page, 3))[0], 'Read up on the top layer');
    assert.equal(await focusedLabel(page), 'Read up on the top layer');
  });
});
