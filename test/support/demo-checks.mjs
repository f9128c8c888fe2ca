import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertAccessible, phone } from './pages.mjs';
import { slow } from './slow.mjs';

/** The gallery's checks, on a drag of the demo's own choosing. `startDrag(page)` leaves one under way. */
export function itIsFitToShow(open, address, startDrag) {
  for (const scheme of ['light', 'dark']) {
    it(`passes axe, idle and mid-drag, in the ${scheme} scheme`, slow, async () => {
      const page = await open(address);
      await page.emulateMediaFeatures([
        { name: 'prefers-color-scheme', value: scheme },
        { name: 'prefers-reduced-motion', value: 'reduce' },
      ]);
      await page.waitForSelector('dnd-draggable, [data-draggable-id]');
      await assertAccessible(page);
      await startDrag(page);
      await page.waitForSelector(':state(over), [data-dnd-state~=over]');
      await assertAccessible(page);
    });
  }

  it('does not overflow a phone sideways', slow, async () => {
    const page = await open(address, phone);
    await page.waitForSelector('dnd-draggable, [data-draggable-id]');
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.width);
  });
}

/** Puppeteer's own `focus` runs in a world that cannot see an element's methods. */
export const focus = async (page, selector) =>
  (await page.waitForSelector(selector)).evaluate((element) => element.focus());

export const focusedLabel = (page) => page.evaluate(() => document.activeElement.label);

export const announced = (page) =>
  page.$eval('dnd-context', ({ shadowRoot }) => shadowRoot.querySelector('[role=status]').textContent.trim());
