import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { focus } from '../support/demo-checks.mjs';
import { drag, frame, orderOf, pressAndSettle, usePages } from '../support/pages.mjs';
import { card, focusedCard } from './support/board.mjs';
import { buildPage } from './support/build.mjs';
import { installKit } from './support/project.mjs';

installKit();

describe('a long zone that React controls', () => {
  const open = usePages();

  it('moves a card over the seam between two chunks, by pointer and by keys, without scrolling', async () => {
    const page = await open(await buildPage('react/long.tsx'));
    const around = async () => (await orderOf(page)).todo.slice(1022, 1026).join(' ');
    const topOf = (id) => page.$eval(card(id), (element) => Math.round(element.getBoundingClientRect().top));
    await (
      await page.waitForSelector(card(1023))
    ).evaluate((each) => each.scrollIntoView({ block: 'center' }));
    await frame(page);
    await frame(page);
    const top = await topOf(1021);
    assert.ok(
      await page.$eval('dnd-droppable', (zone) => zone.shadowRoot.querySelectorAll('slot').length > 10),
    );

    await drag(page, card(1022), card(1025));
    assert.equal(await around(), '1023 1024 1025 1022');
    await focus(page, card(1025));
    await pressAndSettle(page, 'Space', 'ArrowUp', 'ArrowUp', 'Space');
    assert.equal(await around(), '1025 1023 1024 1022');
    assert.deepEqual([await focusedCard(page), await topOf(1021)], ['1025', top]);
  });
});
