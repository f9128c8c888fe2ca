import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { item, moveTo, orderOf, pickUp, press, usePages, zone } from '../support/pages.mjs';
import { useScratchSite } from '../support/scratch-site.mjs';

const markup = `<script src="dnd-elements.all.min.js"></script>
  <dnd-context multiple>
    <dnd-droppable dropzone-id="todo">
      <dnd-draggable draggable-id="a" selected>Card</dnd-draggable>
      <dnd-draggable draggable-id="b"><dnd-handle></dnd-handle>Handled</dnd-draggable>
    </dnd-droppable>
    <dnd-droppable dropzone-id="done"></dnd-droppable>
  </dnd-context>
  <dnd-link to="/home">Home</dnd-link>
  <dnd-file-drop></dnd-file-drop>`;

/** Each takes from the browser what an old one lacks, with the words that must name it. */
const lacks = {
  'the Popover API': `for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover']) delete HTMLElement.prototype[name]`,
  CustomStateSet: 'delete ElementInternals.prototype.states; delete window.CustomStateSet',
  ':state()': `CSS.supports = () => false; CustomStateSet.prototype.add = () => { throw new SyntaxError('No dashes') }`,
};

describe('a browser that is too old', () => {
  const open = usePages();
  const save = useScratchSite();

  for (const [name, script] of Object.entries(lacks)) {
    it(`shows the content, and says once that it lacks ${name}`, async () => {
      const router = '<script>DndElements.createRouter({})</script>';
      const page = await open(
        save('index.html', `<!doctype html><script>${script}</script>${markup}${router}`),
      );
      await pickUp(page, item('a'));
      await moveTo(page, zone('done'));
      await page.mouse.up();
      await press(page, 'Tab', 'Space');
      assert.equal(
        await page.$eval('dnd-context', (context) => context.move('a', { dropzoneId: 'done' })),
        false,
      );

      assert.deepEqual(await orderOf(page), { todo: ['a', 'b'], done: [] });
      for (const selector of [item('a'), item('b'), 'dnd-link', 'dnd-file-drop'])
        assert.ok((await (await page.$(selector)).boundingBox()).height > 10, selector);
      const problems = page.problems.splice(0);
      assert.equal(problems.length, 1, problems.join('\n'));
      assert.ok(problems[0].includes(name), problems[0]);
    });
  }
});
