import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { announced } from '../support/demo-checks.mjs';
import { drag, phone, pointIn, pressAndSettle, usePages } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/long.html';
const order = (page) => page.$eval('dnd-context', (context) => context.order);

async function goToIssue(page) {
  await page.click('form button');
  await page.waitForFunction(() => document.activeElement.assignedSlot?.style.length === 0);
}

describe('the 10,000 cards', () => {
  const open = usePages();

  it('has them all in the page, renders few, and drags one from far down', slow, async () => {
    const page = await open(address);
    await goToIssue(page);
    const [count, rendered] = await page.$eval('#backlog', ({ children }) => [
      children.length,
      [...children].filter((card) => card.checkVisibility({ contentVisibilityAuto: true })).length,
    ]);
    assert.equal(count, 9998);
    assert.ok(rendered < 1000, `${rendered} are rendered`);
    await drag(page, '#issue-7500', await pointIn(page, '#issue-2', 0.5, 0.2));
    assert.deepEqual((await order(page)).week, ['issue-1', 'issue-7500', 'issue-2']);
    assert.equal(await page.$eval('output', ({ value }) => value), '9,997');
  });

  it('counts the whole list for a keyboard drag, and fits a phone', slow, async () => {
    const page = await open(address, phone);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.width);
    await goToIssue(page);
    await pressAndSettle(page, 'Space', 'End', 'Space');
    assert.equal((await order(page)).backlog.at(-1), 'issue-7500');
    assert.match(await announced(page), /in Backlog, 9998 of 9998\.$/);
  });
});
