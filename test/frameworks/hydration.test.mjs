import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usePages } from '../support/pages.mjs';
import { dragBelow, shownLists } from './support/board.mjs';
import { buildPage, renderOnServer } from './support/build.mjs';
import { installKit } from './support/project.mjs';

installKit();

describe('a page rendered on a server', () => {
  const open = usePages();

  async function hydrate(client, markup) {
    const page = await open(await buildPage(client, markup));
    await page.waitForFunction(() => document.body.matches('.hydrated') && customElements.get('dnd-context'));
    return page;
  }

  async function assertHydrates(client, markup) {
    const page = await hydrate(client, markup);
    const kept = await page.evaluate(() => window.serverNodes.map((node) => node.isConnected));
    assert.deepEqual(new Set(kept), new Set([true]), "The server's elements are still in use.");
    await dragBelow(page, 1, 3);
    assert.deepEqual((await shownLists(page)).todo, [2, 3, 1]);
  }

  it('hydrates in React, with the kit loaded first', async () => {
    await assertHydrates('react/client.tsx', (await renderOnServer('react/server.tsx')).list);
  });

  it('hydrates plain elements in React, with the kit loaded afterwards', async () => {
    await assertHydrates('react/plain-client.tsx', (await renderOnServer('react/server.tsx')).plainList);
  });

  it('hydrates in Lit', async () => {
    await assertHydrates('lit/client.ts', (await renderOnServer('lit/server.ts')).board);
  });

  it('would be heard to complain of one stray attribute', async () => {
    const { list } = await renderOnServer('react/server.tsx');
    const page = await hydrate('react/client.tsx', list.replace('<dnd-draggable', '$& tabindex="0"'));
    assert.match(page.problems.splice(0).join(), /didn't match/);
  });
});
