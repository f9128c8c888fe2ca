import { startDevServer } from '@web/dev-server';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { orderEndpoint } from './order-endpoint.mjs';
import { root } from './run.mjs';
import { sourceEndpoint } from './source-endpoint.mjs';
import { trackerFallback } from './tracker-fallback.mjs';
import { uploadEndpoint } from './upload-endpoint.mjs';

const hostname = '127.0.0.1';

/** By default, bare imports get Lit's development build, which warns on every page. */
const nodeResolve = { exportConditions: ['browser'] };

/** What the demo pages need beyond static files. The test runner serves the same. */
export const demoMiddleware = [
  uploadEndpoint,
  trackerFallback,
  orderEndpoint,
  sourceEndpoint,
  (context, next) => (context.url === '/' ? context.redirect('/demo/') : next()),
];

export async function freePort(wanted) {
  const probe = createServer().listen(wanted, hostname);
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort(0);
    throw error;
  }
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Serves the checkout on loopback, on the wanted port or else on any free one. */
export async function serveDemo(wantedPort = 0) {
  const port = await freePort(wantedPort);
  const server = await startDevServer({
    config: { rootDir: root, hostname, port, nodeResolve, middleware: demoMiddleware },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  return { origin: `http://${hostname}:${port}`, stop: () => server.stop() };
}
