import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { press, settled, usePages } from '../support/pages.mjs';
import { card, focusedCard, shownLists, storedLists } from './support/board.mjs';
import { buildPage, react18 } from './support/build.mjs';
import { installKit } from './support/project.mjs';
import { dragAtRandom } from './support/random-drags.mjs';
import { runTool } from './support/run-tool.mjs';

const seed = Number(process.env.SEED ?? 20240611);

const builds = {
  React: () => buildPage('react/main.tsx'),
  "React 18, with the kit's components": () => buildPage('react-components/main.tsx', '', react18),
  "React 19, with the kit's components": () => buildPage('react-components/main.tsx'),
  Vue: () => buildPage('vue/main.ts'),
  Svelte: () => buildPage('svelte/main.ts'),
  Angular() {
    assert.deepEqual(runTool('angular', 'ngc'), { status: 0, output: '' });
    return buildPage('dist/ngc/angular/main.js');
  },
  Lit: () => buildPage('lit/main.ts'),
};

installKit();

for (const [framework, build] of Object.entries(builds)) {
  describe(`the board in ${framework}`, () => {
    const open = usePages();
    let address;
    before(async () => (address = await build()));

    async function openBoard() {
      const page = await open(address);
      await page.waitForSelector(card(6));
      return page;
    }

    it('keeps its DOM equal to its state through 50 random drags', async () => {
      const endings = await dragAtRandom(await openBoard(), { count: 50, seed });
      assert.ok(endings.moved >= 15 && endings.sorted >= 2, JSON.stringify(endings));
    });

    it('keeps focus on a card that the keyboard sorts, and moves to another zone', async () => {
      const page = await openBoard();
      const dropAfter = async (keys, expected) => {
        await press(page, 'Space', ...keys, 'Space');
        await settled(page);
        assert.deepEqual(await storedLists(page), expected);
        assert.deepEqual(await shownLists(page), expected);
        assert.equal(await focusedCard(page), '1');
      };
      await press(page, 'Tab');
      await dropAfter(['End'], { todo: [2, 3, 1], doing: [4, 5], done: [6] });
      await dropAfter(['Home'], { todo: [1, 2, 3], doing: [4, 5], done: [6] });
      await dropAfter(['Tab', 'End'], { todo: [2, 3], doing: [4, 5, 1], done: [6] });
    });
  });
}
