import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { launchOptions } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { slow } from '../support/slow.mjs';

it("lands on the item that Playwright's dragTo names", slow, async (test) => {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch(launchOptions());
  test.after(() => browser.close());
  const page = await browser.newPage();
  const items = [1, 2, 3, 4, 5].map((number) => `<dnd-draggable id="a${number}">${number}</dnd-draggable>`);
  await page.setContent(
    `<dnd-context><dnd-droppable id="list">${items.join('')}</dnd-droppable></dnd-context>`,
  );
  await page.addScriptTag({ path: join(root, 'dist/dnd-elements.min.js') });
  const order = () => page.locator('dnd-context').evaluate((context) => context.order.list.join(' '));

  await page.locator('#a1').dragTo(page.locator('#a3'));
  assert.equal(await order(), 'a2 a3 a1 a4 a5');
  await page.locator('#a5').dragTo(page.locator('#a4'));
  assert.equal(await order(), 'a2 a3 a1 a5 a4');
});
