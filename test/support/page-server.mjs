import { bundleDemoPackages } from '../../scripts/demo-packages.mjs';
import { serveDemo } from '../../scripts/demo-server.mjs';
import { pageTestFolders } from '../../scripts/local-server.mjs';

const FOLDER = '/dist/packages/';

/** Every test starts with an empty cache, and would spend most of its time fetching the kit module by module. */
function bundledPackages() {
  let bundling;
  const bundle = () => (bundling ??= bundleDemoPackages());
  return {
    name: 'bundled-packages',
    async resolveImport({ source, context }) {
      if (context.path.startsWith(FOLDER)) return source;
      if (!context.path.startsWith('/demo/') || /^[./]/.test(source)) return undefined;
      const file = (await bundle()).entries.get(source);
      return file && FOLDER + file;
    },
    /** For the tests that reload. */
    transform(context) {
      if (/^\/demo\/.*\.(js|css)$/.test(context.path) || context.path.startsWith(FOLDER))
        context.set('cache-control', 'max-age=3600');
    },
    async serve({ path }) {
      return path.startsWith(FOLDER) ? (await bundle()).files.get(path.slice(FOLDER.length)) : undefined;
    },
  };
}

/** The demo server, as the page tests use it. */
export const servePages = () => serveDemo({ folders: pageTestFolders, plugins: [bundledPackages()] });
