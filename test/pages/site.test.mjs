import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSite } from '../../scripts/site.mjs';
import {
  drag,
  item,
  listedDemos,
  listingsOf,
  orderOf,
  usePages,
  waitForDeep,
  zone,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const PREFIX = '/some/sub-path/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Files and nothing else, with 404.html for the rest, as static hosts serve them. */
const staticHost = (site) =>
  createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body =
      path.startsWith(PREFIX) && (await readFile(join(site, path.slice(PREFIX.length))).catch(() => null));
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[body ? extname(path) : '.html'] ?? 'text/plain',
    });
    response.end(body || readFileSync(join(site, '404.html')));
  });

describe('the static site, under a sub-path', slow, () => {
  const open = usePages();
  const site = mkdtempSync(join(tmpdir(), 'dnd-site-'));
  const host = staticHost(site);
  let base;

  before(async () => {
    await buildSite(site);
    await once(host.listen(0, '127.0.0.1'), 'listening');
    base = `http://127.0.0.1:${host.address().port}${PREFIX}`;
  });
  after(() => {
    host.close();
    rmSync(site, { recursive: true });
  });

  it('opens on the index, which leads to a board that drags', async () => {
    const page = await open(base);
    const link = await page.waitForSelector('a[href="kanban.html"]');
    await Promise.all([page.waitForNavigation(), link.click()]);
    await drag(page, item('search'), zone('done'));
    assert.deepEqual((await orderOf(page)).done, ['dark', 'search']);
  });

  it('serves a deep link of the tracker through 404.html', async () => {
    const page = await open(`${base}demo/tracker/backlog`);
    await waitForDeep(page, 'backlog-page');
    await waitForDeep(page, 'dnd-draggable:defined');
    assert.equal(page.url(), `${base}demo/tracker/backlog`);
    // The browser logs the status that such a host gives the page.
    page.problems = page.problems.filter((problem) => !problem.includes('status of 404'));
  });

  for (const address of listedDemos()) {
    it(`runs ${address}, with its source on show`, async () => {
      const page = await open(`${base}demo/${address}`);
      await waitForDeep(page, ':is(dnd-draggable, dnd-file-drop, [data-draggable-id]):defined');
      for (const [name, text] of await listingsOf(page)) {
        const file = join(site, 'demo', address.replace(/[^/]*$/, ''), name);
        assert.ok(text === readFileSync(file, 'utf8'), `${name} is on show`);
      }
    });
  }
});
