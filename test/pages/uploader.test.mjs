import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.mjs';
import { maxUploadBytes } from '../../scripts/upload-endpoint.mjs';
import { desktopDrag, useDisk } from '../support/desktop.mjs';
import { assertAccessible, phone, textOf, usePages } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/uploader.html';
const zone = 'dnd-file-drop >>> [part~=zone]';
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function drop(page, ...files) {
  await (await desktopDrag(page, { files })).dropOn(zone);
  await page.waitForSelector('dnd-file-drop:state(occupied)');
}

describe('the uploader demo', () => {
  const open = usePages();
  const write = useDisk();

  it('posts exactly the bytes of dropped files and folders, under their paths', async () => {
    const contents = {
      'scan.pdf': randomBytes(3e6),
      'trip/día 1/写真.png': randomBytes(999),
      'trip/empty.txt': '',
    };
    const [scan, , empty] = Object.entries(contents).map((entry) => write(...entry));
    const page = await open(address);
    await drop(page, scan, dirname(empty));
    const [response] = await Promise.all([
      page.waitForResponse(new URL('upload', page.url()).href),
      page.click('#upload'),
    ]);
    assert.deepEqual(
      (await response.json()).files,
      Object.entries(contents).map(([name, bytes]) => ({ name, size: bytes.length, sha256: sha256(bytes) })),
    );
    await page.waitForSelector('#receipt li');
    assert.match(await textOf(page, '#outcome'), /received 3 files/);
    assert.equal(await page.$eval('progress', (progress) => progress.position), 1);
  });

  it('says so when there is no server', slow, async () => {
    const page = await open(pathToFileURL(join(root, address)).href);
    await drop(page, write('a.txt'));
    await page.click('#upload');
    await page.waitForSelector('#outcome.failed');
    assert.match(await textOf(page, '#outcome'), /no server/);
    // The browser logs the failed request.
    page.problems = page.problems.filter((problem) => !/XMLHttpRequest|Failed to load/.test(problem));
  });

  it('has an endpoint that refuses what is too large or not a form', async () => {
    const url = new URL('upload', (await open(address)).url());
    assert.equal((await fetch(url, { method: 'POST', body: 'words' })).status, 400);
    const large = request(url, { method: 'POST', headers: { 'content-length': maxUploadBytes + 1 } });
    large.flushHeaders();
    const [{ statusCode }] = await once(large, 'response');
    large.destroy();
    assert.equal(statusCode, 413);
  });

  const text = 'Grüße, 世界 😀\n<b>two</b>';
  const utf16 = (string) => Buffer.from(string, 'utf16le');
  const unmarked = [
    'Привет',
    'Съешь ещё этих мягких французских булок.',
    'Καλημέρα',
    'مرحبا',
    'สวัสดี',
    '你好，世界。\n',
  ];
  const forms = [
    ['UTF-8', text],
    ['UTF-8 with a mark and Windows line ends', `\ufeff${text.replace('\n', '\r\n')}`],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ...[text, ...unmarked].flatMap((words) => [
      [`${words} in UTF-16LE with no mark`, utf16(words), words],
      [`${words} in UTF-16BE with no mark`, utf16(words).swap16(), words],
    ]),
    ['a long file cut inside a character', '世'.repeat(40_000), '世'.repeat(33_333), /first 100 kB/],
    ['UTF-8 whose every other byte is a tab', '1\t2\t3\t', '1\t2\t3\t'],
    ['no UTF-16 for the sake of one stray zero', 'A line that ends in a zero.\0', '', /Save it as UTF-8/],
    ['no guess at Chinese with no mark and no punctuation', utf16('你好世界'), '', /Save it as UTF-8/],
    ['no guess at Windows-1252', Buffer.from('Grüße', 'latin1'), '', /Save it as UTF-8/],
  ];

  it('shows text in UTF-8 and UTF-16, and makes no guess at other encodings', slow, async () => {
    const page = await open(address);
    for (const [number, [form, bytes, shown = text, note = /: UTF-/]] of forms.entries()) {
      await drop(page, write(`notes-${number}.txt`, bytes));
      await page.waitForSelector(`#text-note::-p-text(notes-${number}.txt)`);
      assert.equal(await textOf(page, '#text'), shown, form);
      assert.match(await textOf(page, '#text-note'), note, form);
    }
  });

  for (const scheme of ['light', 'dark']) {
    it(`is accessible and fits a phone, in the ${scheme} scheme`, slow, async () => {
      const page = await open(address, phone);
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      await assertAccessible(page);
      await drop(page, write(`${'long'.repeat(30)}.txt`), write('refused.exe'));
      await assertAccessible(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.width);
    });
  }
});
