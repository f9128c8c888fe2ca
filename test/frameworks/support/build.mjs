import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createLogger } from 'vite';
import { project } from './project.mjs';

// Only development builds warn.
process.env.NODE_ENV = 'development';

async function bundle(entry, options) {
  const { dir, name } = parse(entry);
  const output = `dist/${parse(dir).name}-${name}`;
  const warnings = [];
  const warn = (message) => warnings.push(message);
  await build({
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
        output: { entryFileNames: 'main.js' },
        checks: { pluginTimings: false },
      },
      ...options,
    },
  });
  assert.deepEqual(warnings, []);
  return output;
}

/** Builds an entry for Node, and returns its exports. The kit stays outside the bundle, so Node itself loads it. */
export async function renderOnServer(entry) {
  const output = await bundle(entry, { ssr: true });
  return import(pathToFileURL(join(project, output, 'main.js')));
}

/** Builds an entry into a page with `markup` in its `<main>`, and returns the page's address. */
export async function buildPage(entry, markup = '') {
  const output = await bundle(entry);
  writeFileSync(
    join(project, output, 'index.html'),
    `<!doctype html>
    <html lang="en">
    <title>${entry}</title>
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
