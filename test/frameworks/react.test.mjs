import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { root } from '../../scripts/run.mjs';
import { drag, usePages } from '../support/pages.mjs';
import { card, dragBelow, shownLists, storedLists, zone } from './support/board.mjs';
import { buildPage, react18, renderOnServer } from './support/build.mjs';
import { installKit } from './support/project.mjs';

installKit();

const propertiesOf = (page, selector, ...names) =>
  page.$eval(selector, (element, names) => names.map((name) => element[name]), names);

for (const [major, config] of [
  [18, react18],
  [19, {}],
]) {
  describe(`dnd-elements/react under React ${major}`, () => {
    const open = usePages();
    let server;
    before(async () => (server = await renderOnServer('react-components/server.tsx', config)));

    async function openPage(name, markup) {
      const page = await open(`${await buildPage('react-components/client.tsx', markup, config)}#${name}`);
      await page.waitForSelector(markup ? '.hydrated' : card(1));
      return page;
    }

    it("writes attributes in a server's HTML, and no false one", () => {
      assert.match(server.version, new RegExp(`^${major}\\.`));
      assert.match(server.settings, /^<dnd-context class="board" multiple="(true)?" distance="3">/);
      assert.match(
        server.settings,
        /<dnd-droppable dropzone-id="done"><\/dnd-droppable><dnd-file-drop multiple="(true)?" max-files="2">/,
      );
    });

    it('drags a controlled board after hydration, with the elements that the server wrote', async () => {
      const page = await openPage('board', server.board);
      assert.ok(
        await page.evaluate(
          () => window.serverNodes.length && window.serverNodes.every((node) => node.isConnected),
        ),
      );
      await dragBelow(page, 1, 5);
      const expected = { todo: [2, 3], doing: [4, 5, 1], done: [6] };
      assert.deepEqual([await storedLists(page), await shownLists(page)], [expected, expected]);
    });

    for (const how of ['rendering', 'hydration']) {
      it(`sets properties at ${how}, and follows props that change or go`, async () => {
        const page = await openPage('settings', how === 'hydration' ? server.settings : '');
        const context = () =>
          propertiesOf(page, 'dnd-context', 'className', 'multiple', 'clickToMove', 'distance');
        await page.waitForFunction(() => window.ref?.current === document.querySelector('dnd-context'));
        assert.match(await page.evaluate(() => window.version), new RegExp(`^${major}\\.`));
        assert.deepEqual(await context(), ['board', true, false, 3]);
        assert.deepEqual(await propertiesOf(page, zone('done'), 'groups'), [['a', 'b']]);
        assert.deepEqual(await propertiesOf(page, 'dnd-handle', 'longPress'), [true]);
        await page.waitForSelector('dnd-file-drop >>> ::-p-text(Photos)');
        await drag(page, card(1), zone('done'));
        assert.deepEqual((await shownLists(page)).done, []);

        await page.evaluate(() => window.give({ context: { multiple: false, clickToMove: true } }));
        assert.deepEqual(await context(), ['', false, true, 5]);
        assert.ok(await page.$eval(zone('done'), ({ canDrop, groups }) => !canDrop && !groups));

        await page.evaluate(() => {
          window.heard = [];
          const refuse = (name) => (event) => (window.heard.push(name), event.cancel());
          window.give({ context: { onDropped: refuse('old'), onStart: refuse('gone') } });
          window.give({ context: { onDropped: refuse('new') } });
        });
        await drag(page, card(1), zone('done'));
        assert.deepEqual(await page.evaluate(() => window.heard), ['new']);
      });
    }
  });
}

it('dnd-elements/react brings only the entries whose components are used', async () => {
  const marksIn = async (entry) => {
    const code = readFileSync(join(root, await buildPage(entry), '../main.js'), 'utf8');
    return ['dnd-context', 'dnd-file-drop', 'dnd-router-view'].filter((tag) =>
      code.includes(`define("${tag}"`),
    );
  };
  assert.deepEqual(await marksIn('react-components/main.tsx'), ['dnd-context']);
  assert.deepEqual(await marksIn('react-components/client.tsx'), ['dnd-context', 'dnd-file-drop']);
});
