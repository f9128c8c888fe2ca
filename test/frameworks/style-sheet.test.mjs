import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { frame, item, moveTo, orderOf, pickUp, settled, usePages } from '../support/pages.mjs';
import { buildPage } from './support/build.mjs';
import { boxOf, plain, stylesOf } from './support/probe.mjs';
import { installKit } from './support/project.mjs';
import { read, useSite } from './support/site.mjs';

installKit();

for (const [order, entry] of Object.entries({ after: 'main.js', before: 'sheet-first.js' })) {
  describe(`the sheet, loaded ${order} Tailwind`, () => {
    const open = usePages();

    it("keeps the look through Tailwind's reset, yields to its utilities, and drags", async () => {
      const page = await open(await buildPage(`tailwind/${entry}`, read('tailwind/board.html')));
      const look = (selector) => stylesOf(page, selector, 'paddingLeft', 'borderTopWidth', 'marginBottom');
      assert.deepEqual(await look('body'), ['0px', '0px', '0px']);
      assert.deepEqual(await look(item('docs')), ['12px', '1px', '8px']);
      assert.deepEqual(await look(item('icons')), ['24px', '1px', '8px']);
      assert.deepEqual(await stylesOf(page, plain('name'), 'cursor'), ['move']);

      const { width } = await boxOf(page, plain('name'));
      await pickUp(page, plain('name'));
      assert.notDeepEqual(await stylesOf(page, 'ul', 'backgroundColor'), ['rgba(0, 0, 0, 0)']);
      await moveTo(page, item('docs'));
      assert.equal((await boxOf(page, plain('name'))).width, width);
      await page.mouse.up();
      await settled(page);
      assert.deepEqual((await orderOf(page)).done, []);
      await pickUp(page, item('icons'));
      assert.deepEqual(await stylesOf(page, item('icons'), 'rotate'), ['2deg']);
    });
  });
}

describe('a page whose script arrives late', () => {
  const open = useSite();
  const sheet = '<link rel="stylesheet" href="/node_modules/dnd-elements/dist/dnd-elements.css">';
  const zones = `<dnd-droppable dropzone-id="todo">
      <dnd-draggable draggable-id="a">One</dnd-draggable>
      <dnd-draggable draggable-id="b" selected><dnd-handle></dnd-handle> Two</dnd-draggable>
      <div><dnd-draggable draggable-id="c"><dnd-handle>≡</dnd-handle> Three</dnd-draggable></div>
      <dnd-draggable draggable-id="d" hidden>Four</dnd-draggable>
    </dnd-droppable>
    <dnd-droppable dropzone-id="done"></dnd-droppable>`;
  const pages = {
    'a board': `<dnd-context>${zones}</dnd-context>`,
    'an unstyled board': `<dnd-context unstyled>${zones}</dnd-context>`,
    "a board with the page's own layout": `<style>dnd-context { display: flex } dnd-droppable { display: grid; gap: 4px }</style><dnd-context>${zones}</dnd-context>`,
    'file drops':
      '<body style="font: 16px/1.5 sans-serif"><dnd-file-drop></dnd-file-drop><dnd-file-drop>Your photo</dnd-file-drop>',
  };

  /** How far anything has moved or grown by the time that the script has run. */
  async function shiftOf(markup) {
    const page = await open(`${markup}<footer>The end</footer>`);
    const measure = () =>
      page.$$eval('body *', (all) =>
        all.flatMap((each) => Object.values(each.getBoundingClientRect().toJSON())),
      );
    const before = await measure();
    await page.addScriptTag({ url: '/node_modules/dnd-elements/dist/dnd-elements.all.min.js' });
    await frame(page);
    const after = await measure();
    return Math.max(...before.map((length, number) => Math.abs(length - after[number])));
  }

  for (const [name, markup] of Object.entries(pages)) {
    it(`has the final layout of ${name} from the sheet`, async () => {
      const shift = await shiftOf(sheet + markup);
      assert.ok(shift < 0.1, `Something moved by ${shift} px.`);
    });
  }

  it('would jump without the sheet', async () => assert.ok((await shiftOf(pages['a board'])) > 100));
});
