import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const locate = (path) => fileURLToPath(new URL(path, import.meta.url));
export const read = (path) => readFileSync(locate(path), 'utf8');

const [SMALL, FULL] = ['dnd-elements.min.js', 'dnd-elements.all.min.js'];

/**
 * Each key, or else its `setup`, is a file in `contenders/`. `kit` is the script in `dist/` that it loads.
 * A yardstick is one that a close target is measured against, so it gets every run.
 */
export const CONTENDERS = {
  floor: { name: 'Bare divs', yardstick: true },
  least: { name: 'Least', yardstick: true },
  elements: { name: 'dnd-elements', kit: SMALL },
  long: { name: 'dnd-elements, long', kit: FULL },
  full: { name: 'dnd-elements, all', kit: FULL, setup: 'elements' },
  eager: { name: 'dnd-elements, compiled at load', kit: SMALL, setup: 'elements' },
  before: { name: 'dnd-elements, before', yardstick: true, setup: 'elements' },
  plain: { name: 'dnd-elements, plain', kit: SMALL },
  virtual: { name: 'dnd-elements, virtual', kit: SMALL },
  pragmatic: { name: 'Pragmatic', from: '@atlaskit/pragmatic-drag-and-drop', yardstick: true },
  formkit: { name: 'FormKit', from: '@formkit/drag-and-drop' },
  sortable: { name: 'SortableJS', from: 'sortablejs' },
  shopify: { name: 'Shopify Draggable', from: '@shopify/draggable', yardstick: true },
  dndkit: { name: 'dnd-kit', from: '@dnd-kit/dom' },
};

/** Our scripts ask V8 to compile them as they load. Without this line that time falls in the drag, as the peers' does. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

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
  const { kit: name, from, setup: file = key } = CONTENDERS[key];
  const setup = await bundle(`contenders/${file}.js`, 'contender');
  const kit = key === 'before' ? readFileSync(before, 'utf8') : name && read(`../dist/${name}`);
  const kits = kit ? [key === 'eager' ? kit : kit.replace(COMPILE_HINT, '')] : [];
  return {
    ...CONTENDERS[key],
    key,
    version: from && JSON.parse(read(`node_modules/${from}/package.json`)).version,
    scripts: [...kits, setup, await bundle('page/board.js', 'board')],
    gzipped: gzipSync(kit ?? setup, { level: 9 }).length,
  };
}
