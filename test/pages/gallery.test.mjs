import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.mjs';
import {
  assertAccessible,
  listedDemos,
  listingsOf,
  phone,
  pickUp,
  pointIn,
  usePages,
  waitForDeep,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const demo = join(root, 'demo');
const ITEM = 'dnd-draggable:not([disabled]), [data-draggable-id]:not([data-pinned])';
/** Pages with nothing to pick up. */
const withoutItems = ['uploader.html'];
/** Plain `npm test` checks this page, and leaves the sweep of the others to `--all`. */
const SAMPLE = 'kanban.html';

async function liftAnItem(page) {
  const item = await waitForDeep(page, ITEM);
  const grip = (await item.$('dnd-handle, [data-drag-handle]')) ?? item;
  await grip.scrollIntoView();
  const { x, y, width, height } = await grip.boundingBox();
  // Near the top, for an item may hold other items, or inputs.
  await pickUp(page, { x: x + width / 2, y: y + Math.min(height / 2, 10) });
  await page.waitForFunction(() => window.openDrags === 1);
}

async function assertAccessibleAtRest(page) {
  // Halfway through a transition, colours have any contrast.
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  await assertAccessible(page);
}

describe('the gallery', () => {
  const open = usePages();

  it('lists every page', () => {
    const pages = readdirSync(demo, { recursive: true })
      .filter((file) => file.endsWith('.html') && file !== 'index.html')
      .map((file) => file.replaceAll(sep, '/').replace(/index\.html$/, ''));
    assert.deepEqual(listedDemos().sort(), pages.sort());
  });

  it('leads from the index to a demo, to its source, and back', async () => {
    const page = await open('/');
    const { x, y } = await pointIn(page, 'li svg');
    await Promise.all([page.waitForNavigation(), page.mouse.click(x, y)]);
    assert.equal(new URL(page.url()).pathname, '/demo/kanban.html');
    await page.click('#gallery-bar >>> button');
    assert.ok(await (await page.$('#gallery-source >>> summary:focus')).isIntersectingViewport());
    await Promise.all([page.waitForNavigation(), page.click('#gallery-bar >>> a')]);
    assert.equal(new URL(page.url()).pathname, '/demo/');
  });

  for (const name of ['kanban', 'zones', 'handles', 'table', 'tree', 'whiteboard', 'form-builder', 'links']) {
    it(`runs ${name} from a file, with no error`, `${name}.html` === SAMPLE ? {} : slow, async () => {
      const page = await open(pathToFileURL(join(demo, `${name}.html`)).href);
      await liftAnItem(page);
      assert.match((await listingsOf(page))[0][1], /npm start/);
    });
  }

  for (const address of ['', ...listedDemos()]) {
    describe(address || 'the index', address === SAMPLE ? {} : slow, () => {
      const hasItems = !withoutItems.includes(address);

      for (const scheme of ['light', 'dark']) {
        it(`passes axe in the ${scheme} scheme`, scheme === 'dark' ? slow : {}, async () => {
          const page = await open(`/demo/${address}`);
          await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
          if (hasItems) await waitForDeep(page, ITEM);
          // All 10,000 cards would take axe minutes.
          if (address === 'long.html')
            await page.$eval('#backlog', (zone) => zone.replaceChildren(...[...zone.children].slice(0, 140)));
          if (address) await listingsOf(page);
          await assertAccessibleAtRest(page);
          if (!hasItems) return;
          await liftAnItem(page);
          await assertAccessibleAtRest(page);
        });
      }

      it(address ? 'fits a phone, and shows its source as written' : 'fits a phone', async () => {
        const page = await open(`/demo/${address}`, phone);
        if (hasItems) await waitForDeep(page, ITEM);
        for (const [name, text] of address ? await listingsOf(page) : []) {
          const file = join(demo, address.replace(/[^/]*$/, ''), name);
          assert.ok(text === readFileSync(file, 'utf8'), `${name} is shown as written`);
        }
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.width);
      });
    });
  }
});
