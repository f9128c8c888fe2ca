import { startDevServer } from '@web/dev-server';
import {
  demoFolders,
  foldersOnly,
  freePort,
  listenOnLoopback,
  localHostsOnly,
  loopback,
} from './local-server.mjs';
import { orderEndpoint } from './order-endpoint.mjs';
import { root } from './run.mjs';
import { sourceEndpoint } from './source-endpoint.mjs';
import { trackerFallback } from './tracker-fallback.mjs';
import { uploadEndpoint } from './upload-endpoint.mjs';

/** By default, bare imports get Lit's development build, which warns on every page. */
const nodeResolve = { exportConditions: ['browser'] };

/** What the demo pages need beyond static files. */
const endpoints = [
  uploadEndpoint,
  trackerFallback,
  orderEndpoint,
  sourceEndpoint,
  (context, next) => (context.path === '/' ? context.redirect('/demo/') : next()),
];

/** Serves some folders of the checkout on loopback, on the wanted port or else on any free one. */
export async function serveDemo({ port: wanted = 0, folders = demoFolders, plugins = [] } = {}) {
  const server = await startDevServer({
    config: {
      rootDir: root,
      hostname: loopback,
      port: wanted && (await freePort(wanted)),
      nodeResolve,
      // A linked `node_modules` would otherwise get addresses outside the checkout.
      preserveSymlinks: true,
      plugins: [listenOnLoopback, ...plugins],
      middleware: [localHostsOnly, foldersOnly(folders), ...endpoints],
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  const { address, port } = server.server.address();
  return { origin: `http://${address}:${port}`, stop: () => server.stop() };
}
