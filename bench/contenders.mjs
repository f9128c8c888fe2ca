import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const locate = (path) => fileURLToPath(new URL(path, import.meta.url));
export const read = (path) => readFileSync(locate(path), 'utf8');

/** Each key, or else its `setup`, is a file in `contenders/`. A yardstick is one that a target is measured against. */
export const CONTENDERS = {
  floor: { name: 'Bare divs', yardstick: true },
  elements: { name: 'dnd-elements', ours: true },
  before: { name: 'dnd-elements, before', yardstick: true, setup: 'elements' },
  line: { name: 'dnd-elements, line', ours: true },
  plain: { name: 'dnd-elements, plain', ours: true },
  virtual: { name: 'dnd-elements, virtual', ours: true },
  pragmatic: { name: 'Pragmatic', from: '@atlaskit/pragmatic-drag-and-drop', yardstick: true },
  formkit: { name: 'FormKit', from: '@formkit/drag-and-drop', yardstick: true },
  sortable: { name: 'SortableJS', from: 'sortablejs' },
  shopify: { name: 'Shopify Draggable', from: '@shopify/draggable' },
  dndkit: { name: 'dnd-kit', from: '@dnd-kit/dom' },
};

async function bundle(path, globalName) {
  // Imported late: the first run installs it.
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [locate(path)],
    globalName,
    bundle: true,
    minify: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

/** A contender with the scripts of its page, read once so that a rebuild cannot change a run midway. */
export async function loadContender(key, before) {
  const { ours, from, setup: file = key } = CONTENDERS[key];
  const setup = await bundle(`contenders/${file}.js`, 'contender');
  const kit =
    key === 'before' ? [readFileSync(before, 'utf8')] : ours ? [read('../dist/dnd-elements.min.js')] : [];
  return {
    ...CONTENDERS[key],
    key,
    version: from && JSON.parse(read(`node_modules/${from}/package.json`)).version,
    scripts: [...kit, setup, await bundle('page/board.js', 'board')],
    gzipped: gzipSync(kit[0] ?? setup, { level: 9 }).length,
  };
}
