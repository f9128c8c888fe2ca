import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { loopback } from '../../../scripts/local-server.mjs';
import { usePages } from '../../support/pages.mjs';
import { project } from './project.mjs';

export const read = (file) => readFileSync(join(project, file), 'utf8');

export const script = (file) => `<script src="/node_modules/${file}"></script>`;
export const kit = script('dnd-elements/dist/dnd-elements.all.min.js');

export const asPage = (markup) => `<!doctype html><html lang="en"><title>Test</title>${markup}`;

/**
 * For pages that load libraries from `node_modules`, as a site with no build does. Call it in a `describe`; it
 * returns `open(page)`, which takes markup or a request listener.
 */
export function useSite() {
  const open = usePages();
  const listeners = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, `http://${loopback}`);
    if (listeners.has(pathname)) return listeners.get(pathname)(request, response);
    const body =
      pathname.startsWith('/node_modules/') && (await readFile(join(project, pathname)).catch(() => {}));
    const type = pathname.endsWith('.css') ? 'text/css' : 'text/javascript';
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body || '');
  });
  before(() => once(server.listen(0, loopback), 'listening'));
  after(() => server.close().closeAllConnections());

  return (page, viewport) => {
    const path = `/page-${listeners.size}`;
    const sendMarkup = (_, response) =>
      response.setHeader('content-type', 'text/html; charset=utf-8').end(asPage(page));
    listeners.set(path, typeof page === 'string' ? sendMarkup : page);
    return open(`http://${loopback}:${server.address().port}${path}`, viewport);
  };
}
