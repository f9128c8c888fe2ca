import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { desktopDrag, useDisk } from '../support/desktop.mjs';
import { pointIn, press, usePages } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const drop = 'dnd-file-drop';
const statesOf = (page) =>
  page.$eval(drop, (element) =>
    ['active', 'over', 'accept', 'reject'].filter((name) => element.matches(`:state(${name})`)),
  );
const pathsIn = (page) => page.$eval(drop, ({ files }) => files.map(({ path }) => path));
const drops = (page, count) => page.waitForFunction((count) => window.drops === count, {}, count);

describe('<dnd-file-drop> with real files', () => {
  const open = usePages();
  const write = useDisk();

  /** Serves the markup as a page with a strict policy, whose violations fail the test. */
  async function show(body) {
    const page = await open('/demo/demo.css');
    const policy = "default-src 'self'; img-src 'self' blob:; require-trusted-types-for 'script'";
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.isNavigationRequest()
        ? request.respond({
            contentType: 'text/html',
            headers: { 'content-security-policy': policy },
            body: `<!doctype html><script src="/dist/dnd-elements.all.min.js"></script>${body}`,
          })
        : request.continue(),
    );
    await page.goto(new URL('/page.html', page.url()).href);
    await page.evaluate(() => {
      window.drops = 0;
      addEventListener('files:dropped', () => window.drops++);
    });
    return page;
  }

  it('takes all 400 files of a folder with their paths, and none of its litter', slow, async () => {
    const paths = Array.from({ length: 400 }, (_, index) => `album/${index < 250 ? '' : 'más/'}${index}.png`);
    paths.forEach((path) => write(path));
    write('album/más/Thumbs.db');
    const files = [dirname(write('album/.DS_Store'))];
    const page = await show('<dnd-file-drop multiple previews accept="image/*"></dnd-file-drop>');
    await (await desktopDrag(page, { files })).dropOn(drop);
    await drops(page, 1);
    assert.deepEqual(await pathsIn(page), paths);
    assert.equal(await page.$(`${drop} >>> [part=error]`), null);
  });

  it('takes a file from a program that allows only a move, or only a link', slow, async () => {
    const page = await show('<dnd-file-drop multiple></dnd-file-drop>');
    for (const [number, effect] of ['move', 'link'].entries()) {
      await (await desktopDrag(page, { files: [write(`${effect}.txt`)], effects: [effect] })).dropOn(drop);
      await drops(page, number + 1);
    }
    assert.deepEqual(await pathsIn(page), ['move.txt', 'link.txt']);
  });

  it('comes to the end of a folder that links to itself, without its links', slow, async () => {
    const file = write('loop/a.txt');
    const folder = dirname(file);
    symlinkSync(folder, join(folder, 'again'));
    symlinkSync(file, join(folder, 'b.txt'));
    const page = await show('<dnd-file-drop multiple></dnd-file-drop>');
    await (await desktopDrag(page, { files: [folder] })).dropOn(drop);
    await drops(page, 1);
    assert.deepEqual(await pathsIn(page), ['loop/a.txt']);
  });

  for (const [accept, name, verdict, held] of [
    ['image/*', 'a.png', ['accept'], ['a.png']],
    ['image/*', 'a.pdf', ['reject'], []],
    ['.pdf', 'SCAN.PDF', [], ['SCAN.PDF']],
  ]) {
    it(`shows ${verdict[0] ?? 'no verdict'} for ${name} over accept="${accept}"`, slow, async () => {
      const page = await show(`<dnd-file-drop accept="${accept}"></dnd-file-drop>`);
      const drag = await desktopDrag(page, { files: [write(name)] });
      await drag.over(drop);
      assert.deepEqual(await statesOf(page), ['active', 'over', ...verdict]);
      await drag.dropOn(drop);
      await drops(page, 1);
      assert.deepEqual([await statesOf(page), await pathsIn(page)], [[], held]);
    });
  }

  it('neither flickers nor sticks as the pointer crosses its children', async () => {
    const page = await show('<h1>Title</h1><dnd-file-drop><b>One</b> <i>two</i></dnd-file-drop>');
    const drag = await desktopDrag(page, { files: [write('a.txt')] });
    await drag.over(await pointIn(page, drop, 0.1));
    await page.$eval(`${drop} >>> [part~=zone]`, (zone) => {
      window.changes = 0;
      new MutationObserver(() => window.changes++).observe(zone, { attributes: true });
    });
    for (const child of ['b', 'i', `${drop} >>> button`, `${drop} >>> svg`, 'b']) await drag.over(child);
    assert.equal(await page.evaluate(() => window.changes), 0);
    await page.$eval('b', (child) => child.remove());
    await drag.over('h1');
    assert.deepEqual(await statesOf(page), ['active']);
    await drag.over(drop);
    await drag.leave();
    assert.deepEqual(await statesOf(page), []);
  });

  it('refuses a file dropped just outside, yet lets inputs take text and files', async () => {
    const page = await show(
      '<h1>Title</h1><dnd-file-drop></dnd-file-drop><textarea></textarea><input type="file">',
    );
    const files = [write('a.txt')];
    for (const target of ['h1', 'textarea', 'input'])
      await (await desktopDrag(page, { files })).dropOn(target);
    await (await desktopDrag(page, { data: { 'text/plain': 'Hello' } })).dropOn('textarea');
    assert.equal(await page.$eval('textarea', ({ value }) => value), 'Hello');
    assert.equal(await page.$eval('input', ({ files }) => files[0].name), 'a.txt');
    const addresses = page
      .browserContext()
      .targets()
      .map((target) => target.url());
    assert.deepEqual(
      addresses.filter((address) => address.startsWith('file:')),
      [],
    );
    assert.deepEqual([await statesOf(page), await pathsIn(page)], [[], []]);
  });

  it('leaves a file to an input in its prompt', async () => {
    const page = await show('<dnd-file-drop><input type="file"></dnd-file-drop>');
    await (await desktopDrag(page, { files: [write('a.txt')] })).dropOn('input');
    assert.equal(await page.$eval('input', ({ files }) => files[0]?.name), 'a.txt');
    assert.deepEqual(await pathsIn(page), []);
  });

  it('fires twice when the same file is picked twice, by click and by key', async () => {
    const page = await show('<dnd-file-drop multiple></dnd-file-drop>');
    const files = [write('twice.txt')];
    for (const [index, openPicker] of [() => page.click(drop), () => press(page, 'Enter')].entries()) {
      const [picker] = await Promise.all([page.waitForFileChooser(), openPicker()]);
      await picker.accept(files);
      await drops(page, index + 1);
    }
    assert.deepEqual(await pathsIn(page), ['twice.txt']);
  });

  for (const markup of [
    '<label for="f">Photo</label><dnd-file-drop id="f"></dnd-file-drop>',
    '<label>Photo <dnd-file-drop></dnd-file-drop></label>',
  ]) {
    it(`gives its button the label's name in ${markup}`, async () => {
      const page = await show(markup);
      await press(page, 'Tab');
      const { name } = await page.accessibility.snapshot({ root: await page.$(`${drop} >>> button`) });
      assert.match(name, /^Photo.* Choose a file$/);
    });
  }

  it('can be imported on a server', async () => {
    assert.equal(typeof (await import('dnd-elements/files')).DndFileDrop, 'function');
  });
});
