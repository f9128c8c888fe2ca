import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { frame, usePages } from '../support/pages.mjs';

describe('the router, in a page that is loaded again', () => {
  const open = usePages();

  /** Starts an app after `load`, when the browser has given up on restoring the scroll position. */
  async function start(page) {
    await page.addScriptTag({ url: '/dist/dnd-elements.all.min.js' });
    await page.addStyleTag({ content: 'x-first, x-second { display: block; height: 3000px }' });
    await page.evaluate(() => {
      const children = { first: 'x-first', second: 'x-second' };
      window.router = window.DndElements.createRouter({
        '*': { mode: { type: 'query', param: 'page' }, children },
      });
      document.body.append(
        Object.assign(document.createElement('dnd-router-view'), { router: window.router }),
      );
    });
  }

  async function scrollOn(page, view) {
    await page.waitForSelector(view);
    await frame(page);
    return page.evaluate(() => scrollY);
  }

  async function openScrolled() {
    const page = await open('/test/support/blank.html');
    await start(page);
    await scrollOn(page, 'x-first');
    await page.evaluate(() => (scrollTo(0, 500), window.router.push('?page=second')));
    await scrollOn(page, 'x-second');
    await page.evaluate(() => scrollTo(0, 200));
    return page;
  }

  it('returns to where the page was', async () => {
    const page = await openScrolled();
    await page.reload();
    await start(page);
    assert.equal(await scrollOn(page, 'x-second'), 200);
  });

  it('returns to where an earlier entry was left', async () => {
    const page = await openScrolled();
    await page.reload();
    await start(page);
    await scrollOn(page, 'x-second');
    await page.evaluate(() => history.back());
    assert.equal(await scrollOn(page, 'x-first'), 500);
  });

  it('starts at the top on a new visit to an address', async () => {
    const page = await openScrolled();
    await page.goto(page.url().split('?')[0]);
    await start(page);
    assert.equal(await scrollOn(page, 'x-first'), 0);
  });
});
