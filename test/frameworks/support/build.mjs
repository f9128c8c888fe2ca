import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createLogger } from 'vite';
import { project } from './project.mjs';

// Only development builds warn.
process.env.NODE_ENV = 'development';

/** Vite's settings for React 18, which is installed beside the latest. */
export const react18 = {
  resolve: {
    alias: Object.fromEntries(
      ['react', 'react-dom'].map((name) => [name, join(project, 'react18/node_modules', name)]),
    ),
  },
  ssr: { noExternal: true },
};

let builds = 0;

async function bundle(entry, { checks, ...config } = {}, options = {}) {
  const { dir, name } = parse(entry);
  const output = `dist/${parse(dir).name}-${name}-${++builds}`;
  const warnings = [];
  const warn = (message) => warnings.push(message);
  await build({
    ...config,
    root: join(project, dir),
    mode: 'development',
    logLevel: 'warn',
    customLogger: { ...createLogger('warn'), warn, warnOnce: warn },
    build: {
      outDir: join(project, output),
      emptyOutDir: true,
      minify: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: join(project, entry),
        output: { entryFileNames: 'main.js', assetFileNames: 'main[extname]' },
        checks: { pluginTimings: false, ...checks },
      },
      ...options,
    },
  });
  assert.deepEqual(warnings, []);
  return output;
}

/** Builds an entry for Node, and returns its exports. The kit stays outside the bundle, so Node itself loads it. */
export async function renderOnServer(entry, config) {
  const output = await bundle(entry, config, { ssr: true });
  return import(pathToFileURL(join(project, output, 'main.js')));
}

/** Builds an entry into a page with `markup` in its `<main>`, and returns the page's address. */
export async function buildPage(entry, markup = '', config = {}) {
  const output = await bundle(entry, config);
  writeFileSync(
    join(project, output, 'index.html'),
    `<!doctype html>
    <html lang="en">
    <title>${entry}</title>
    ${existsSync(join(project, output, 'main.css')) ? '<link rel="stylesheet" href="main.css">' : ''}
    <style>main { display: block; width: 400px; --dnd-duration: 20ms }</style>
    <main>${markup}</main>
    <script>
      // Lit's development build warns that it is one.
      litIssuedWarnings = new Set(['dev-mode']);
      boardRoot = () => document.querySelector('card-board')?.shadowRoot ?? document;
      serverNodes = [...boardRoot().querySelectorAll('dnd-context *')];
    </script>
    <script type="module" src="main.js"></script>`,
  );
  return `/test/frameworks/${output}/index.html`;
}
