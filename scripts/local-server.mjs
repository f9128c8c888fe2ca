// What keeps the demo server and the test runner's server to this machine, and to the files that their pages need.
import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { root } from './run.mjs';

export const loopback = '127.0.0.1';

/** The wanted port, or any other if that is taken. */
export async function freePort(wanted = 0) {
  const probe = createServer().listen(wanted, loopback);
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A plugin. Told to listen on 127.0.0.1, the dev server listens on every interface, so this moves it. */
export const listenOnLoopback = {
  name: 'listen-on-loopback',
  async serverStart({ server }) {
    const { port } = server.address();
    server.close().closeAllConnections();
    await once(server.listen(port, loopback), 'listening');
  },
};

/** Any site can point a name of its own at 127.0.0.1, and would then be free to read the answers. */
export function localHostsOnly(context, next) {
  if (/^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(context.get('host'))) return next();
  context.status = 403;
  context.body = `This server answers only to localhost and ${loopback}.`;
}

function decode(path) {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

async function isInside(folder, path) {
  if (!`${path}/`.startsWith(`/${folder}/`) || /\/\.|[\\\0]/.test(path)) return false;
  const real = (name) => realpath(join(root, name)).catch(() => undefined);
  const [realFolder, realFile] = await Promise.all([real(folder), real(path)]);
  // What is not on disk may be a route or an endpoint.
  return !realFile || join(realFile, '/').startsWith(join(realFolder, '/'));
}

/** Answers 404 for all but `/` and these folders, and in them for hidden files and for links that lead out. */
export const foldersOnly = (folders) =>
  async function (context, next) {
    const path = decode(context.path) ?? '';
    const verdicts = await Promise.all(folders.map((folder) => isInside(folder, path)));
    if (path === '/' || verdicts.includes(true)) return next();
    context.status = 404;
  };

/** What the demos load. */
export const demoFolders = [
  'demo',
  'dist',
  ...['lit', 'lit-element', 'lit-html', '@lit', '@lit-labs', 'tslib'].map((name) => `node_modules/${name}`),
];

/** What the browser tests load. Not `dist/`, which may be being built while they run. */
export const browserTestFolders = ['demo', 'src', 'test', 'node_modules'];

export const pageTestFolders = [...browserTestFolders, 'dist'];
