import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  drag,
  dropAt,
  item,
  moveTo,
  orderOf,
  pickUp,
  pressAndSettle,
  usePages,
  zone,
} from '../support/pages.mjs';
import { recordLogs, useScratchSite } from '../support/scratch-site.mjs';
import { slow } from '../support/slow.mjs';

const core = '<script src="dnd-elements.min.js"></script>';
const all = '<script src="dnd-elements.all.min.js"></script>';

const board = `
<dnd-context>
  <dnd-droppable dropzone-id="todo" label="To do">
    <dnd-draggable draggable-id="t1">Write the docs</dnd-draggable>
  </dnd-droppable>
  <dnd-droppable dropzone-id="done" label="Done"></dnd-droppable>
</dnd-context>
<script>
  addEventListener('droppable:dropped', (event) => console.log(event.detail.destination));
</script>`;

describe('a page with a script tag, opened from file://', () => {
  const open = usePages();
  const save = useScratchSite();

  async function assertDragsOnce(markup) {
    const page = await open(save('index.html', markup));
    const logs = await recordLogs(page);
    await drag(page, item('t1'), zone('done'));
    assert.deepEqual(await orderOf(page), { todo: [], done: ['t1'] });
    assert.deepEqual(await logs(), [[{ dropzoneId: 'done', index: 0 }]]);
    return page;
  }

  it('warns once of each setting that the core script has no code for', async () => {
    const markup = board.replace('label="To do"', 'tree snap="20"').replace('"t1"', '"t1" receives');
    const page = await assertDragsOnce(core + markup);
    assert.deepEqual(
      page.problems.splice(0).map((text) => /needs dnd-elements.all.min.js for (\w+)/.exec(text)?.[1]),
      ['tree', 'snap', 'receives'],
    );
  });

  it('drags a board that it has moved to another window', slow, async () => {
    const page = await open(save('index.html', core + board));
    const opened = new Promise((resolve) => page.once('popup', resolve));
    await page.evaluate(() => void (window.other = open('', '', 'width=600,height=500')));
    const other = await opened;
    await page.evaluate(() => window.other.document.body.append(document.querySelector('dnd-context')));
    await other.evaluate(() => {
      window.openDrags = 1;
      addEventListener('droppable:stop', () => window.openDrags--);
    });
    await drag(other, item('t1'), zone('done'));
    assert.deepEqual(await orderOf(other), { todo: [], done: ['t1'] });
  });

  it('drags a card across, and logs its destination', () => assertDragsOnce(core + board));

  it('works with the script after the markup', () => assertDragsOnce(board + core));

  it('takes no harm from loading the script twice', () => assertDragsOnce(core + board + core));

  for (const [order, scripts] of Object.entries({ after: core + all, before: all + core })) {
    it(`has files and the router with the full script ${order} the core one`, async () => {
      const page = await assertDragsOnce(scripts + board);
      const kinds = await page.evaluate(() =>
        [
          window.DndElements.applyDrop,
          window.DndElements.createRouter,
          customElements.get('dnd-file-drop'),
          customElements.get('dnd-link'),
        ].map((each) => typeof each),
      );
      assert.deepEqual(kinds, Array(4).fill('function'));
    });
  }

  for (const [name, script] of Object.entries({ core, full: all })) {
    it(`keeps to a strict Content-Security-Policy with Trusted Types, with the ${name} script`, async () => {
      const policy = "default-src 'none'; script-src 'nonce-test'; require-trusted-types-for 'script'";
      // A copy and a plain zone each take a path of their own to styles.
      const markup = board
        .replace('label="To do"', '$& copy')
        .replace(
          '</dnd-context>',
          '<ul data-dropzone-id="plain"><li data-draggable-id="p">Plain</li></ul>$&',
        );
      const page = await open(
        save(
          'index.html',
          `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">` +
            (script + markup).replaceAll('<script', '$& nonce="test"') +
            '<dnd-file-drop previews></dnd-file-drop>',
        ),
      );
      await pickUp(page, item('t1'));
      await moveTo(page, '[data-dropzone-id]');
      await page.waitForSelector('[data-dnd-state~=over]');
      await dropAt(page, zone('done'));
      await page.click('[data-draggable-id]');
      await pressAndSettle(page, 'Space', 'ArrowUp', 'Space');

      const { todo, done, plain } = await orderOf(page);
      assert.deepEqual([todo, done.length, plain], [['t1'], 2, []]);
      assert.equal(await page.$eval(item('t1'), (card) => getComputedStyle(card).borderTopWidth), '1px');
      assert.deepEqual(page.problems, []);

      // The policy is in force, and a breach would have been heard.
      const heard = new Promise((resolve) => page.once('console', resolve));
      await assert.rejects(
        page.evaluate(() => (document.body.innerHTML = '<b></b>')),
        /TrustedHTML/,
      );
      await heard;
      assert.match(page.problems.pop(), /TrustedHTML/);
    });
  }
});
