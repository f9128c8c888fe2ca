import assert from 'node:assert/strict';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { desktopDrag, useDisk } from '../support/desktop.mjs';
import { pointIn, usePages } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const row = (id) => `<tr data-draggable-id="${id}"><td width="200" height="40">${id}</td></tr>`;

describe('external with real drags', () => {
  const open = usePages();
  const write = useDisk();

  async function show(markup, url = '/dist/dnd-elements.all.min.js') {
    const page = await open('/test/support/blank.html');
    await page.setContent(`<!doctype html><dnd-context>${markup}</dnd-context>`);
    await page.addScriptTag({ url });
    await page.evaluate(() => {
      window.received = [];
      addEventListener('droppable:received', ({ detail }) => window.received.push(detail));
    });
    return page;
  }

  const receivedBy = (page) => page.waitForFunction(() => window.received.length && window.received);

  it('takes a file and a folder from the desktop, at an index', async () => {
    const page = await show(`<dnd-droppable id="list" external="Files">
      <dnd-draggable id="a">a</dnd-draggable><dnd-draggable id="b">b</dnd-draggable>
    </dnd-droppable>`);
    const files = [write('note.txt', 'Hello'), dirname(write('trip/1.txt', 'One'))];
    await (await desktopDrag(page, { files })).dropOn(await pointIn(page, '#b', 0.5, 0.2));
    const summary = await (
      await receivedBy(page)
    ).evaluate(async ([{ destination, files }]) => ({
      destination,
      files: await Promise.all(files.map(async (file) => `${file.path}: ${await file.text()}`)),
    }));
    assert.deepEqual(summary, {
      destination: { dropzoneId: 'list', index: 1 },
      files: ['note.txt: Hello', 'trip/1.txt: One'],
    });
  });

  it('takes text in the gap of a table, once, though the kit is loaded twice', async () => {
    const page = await show(
      `<table><tbody data-dropzone-id="rows" data-external="text/plain">${row('a')}${row('b')}</tbody></table>`,
    );
    await page.addScriptTag({ url: '/dist/dnd-elements.all.min.js' });
    const point = await pointIn(page, '[data-draggable-id=b]', 0.5, 0.3);
    const drag = await desktopDrag(page, { data: { 'text/plain': 'Hello' } });
    await drag.over(point);
    await page.waitForFunction(({ x, y }) => !document.elementFromPoint(x, y).closest('tr'), {}, point);
    await drag.dropOn(point);
    const drops = await (
      await receivedBy(page)
    ).evaluate((all) => all.map(({ text, destination }) => [text, destination.index]));
    assert.deepEqual(drops, [['Hello', 1]]);
  });

  // The scripts rename their internal members, which must not be those that another copy reads.
  for (const files of ['/dist/dnd-elements.all.min.js', '/dist/files.js']) {
    it(`takes text by ${files} in zones of the four-element script`, slow, async () => {
      const page = await show(
        `<dnd-droppable id="list" external="text/plain">
          <dnd-draggable id="a">a</dnd-draggable><dnd-draggable id="b">b</dnd-draggable>
        </dnd-droppable>`,
        '/dist/dnd-elements.min.js',
      );
      await page.addScriptTag({ url: files, type: files.includes('.min') ? undefined : 'module' });
      const drag = await desktopDrag(page, { data: { 'text/plain': 'Hello' } });
      await drag.dropOn(await pointIn(page, '#b', 0.5, 0.2));
      assert.equal(await (await receivedBy(page)).evaluate(([{ destination }]) => destination.index), 1);
      await page.waitForSelector('#list >>> .spacer[hidden]');
    });
  }

  it('lets a field in the zone have its text, and clears its states when the drag leaves', async () => {
    const page = await show('<dnd-droppable id="list" external="text/plain"><input></dnd-droppable>');
    const data = { 'text/plain': 'Hello' };
    await (await desktopDrag(page, { data })).dropOn('input');
    assert.equal(await page.$eval('input', ({ value }) => value), 'Hello');
    const drag = await desktopDrag(page, { data });
    await drag.over('#list');
    await page.waitForSelector('#list:state(active):state(over)');
    await drag.leave();
    await page.waitForSelector('#list:not(:state(active), :state(over))');
    assert.equal(await page.evaluate(() => window.received.length), 0);
  });
});
