import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { minify } from './scripts/build/minify.mjs';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isDependency = (id) =>
  Object.keys({ ...dependencies, ...peerDependencies }).some((name) => `${id}/`.startsWith(`${name}/`));

/** The elements' properties that only the full edition acts on. */
const FULL_ONLY = 'tree|maxLevel|snap|long|context|canDropAt|level|pinned|receives|spring|channel|preview';

/** The lines that declare them, and that give them their defaults. `IS_FULL` would hide those from the manifest. */
const fullOnlyLines = new RegExp(`^ +((${FULL_ONLY}): \\{.*\\},|this\\.(${FULL_ONLY}) = false;)$`, 'gm');

/** See src/dom/edition.ts. */
const smallEdition = {
  name: 'small-edition',
  leftOut: ['dragContext', 'DragController'],
  resolveId: (id) => (id.endsWith('/css-tag.js') ? resolve('scripts/build/css-tag.js') : null),
  transform: (code, id) => (/dist.elements./.test(id) ? code.replace(fullOnlyLines, '') : null),
  load: (id) => (/edition\.js$/.test(id) ? 'export const IS_FULL = false;' : null),
};

/** Gzip looks back only 32 kB, so it does better when like code lies together. Rollup keeps what must come first. */
const FOLDER_ORDER = 'elements.*styles geometry targeting dom feedback board drag lists features input'.split(
  ' ',
);

function inFolderOrder(entry, leftOut) {
  const load = async () => {
    const files = readdirSync('src', { recursive: true })
      .map((file) => file.replace(/ts$/, 'js'))
      .filter((file) => file.endsWith('.js') && existsSync(resolve('dist', file)))
      .sort();
    const ordered = FOLDER_ORDER.flatMap((start) => files.filter((file) => file.match(`^${start}`)));
    const path = (file) => JSON.stringify(resolve('dist', file));
    const names = leftOut && Object.keys(await import(pathToFileURL(resolve('dist/pure.js'))));
    const exported = names ? `{ ${names.filter((name) => !leftOut.includes(name))} }` : '*';
    return `${ordered.map((file) => `import ${path(file)};`).join('')} export ${exported} from ${path(entry)};`;
  };
  return {
    name: 'in-folder-order',
    resolveId: (id) =>
      id === entry ? id : isAbsolute(id) ? { id, moduleSideEffects: id === resolve('dist', entry) } : null,
    load: (id) => (id === entry ? load() : null),
  };
}

const classicScript = (input, file, edition) => ({
  input,
  output: { file, format: 'iife', name: 'DndElements', extend: true, freeze: false },
  plugins: [edition, inFolderOrder(input, edition?.leftOut), nodeResolve(), minify()],
});

const entries = readdirSync('src').flatMap((file) => file.match(/^\w+(?=\.ts$)/) ?? []);

const locales = (existsSync('src/locales') ? readdirSync('src/locales') : []).map(
  (file) => `locales/${file.replace(/\.ts$/, '')}`,
);

/** A classic script is read in its page's encoding, which may not be UTF-8. */
const asciiOnly = {
  name: 'ascii-only',
  renderChunk: (code) =>
    code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

/** Bundles each locale in place. With no import or export left, one file is both a module and a classic script. */
const standaloneLocales = {
  name: 'standalone-locales',
  async writeBundle() {
    for (const file of locales.map((locale) => `dist/${locale}.js`)) {
      const bundle = await rollup({ input: file });
      await bundle.write({ file, format: 'iife', exports: 'none', plugins: [asciiOnly] });
      await rm(`${file}.map`);
    }
  },
};

export default [
  {
    input: [...entries, 'react/create-component', ...locales].map((entry) => `src/${entry}.ts`),
    external: isDependency,
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
      sourcemap: true,
      // npm would leave a `node_modules` folder out of the package.
      entryFileNames: ({ name }) => (name.endsWith('tslib.es6') ? 'decorate.js' : '[name].js'),
    },
    plugins: [typescript(), standaloneLocales],
  },
  classicScript('index.js', 'dist/dnd-elements.min.js', smallEdition),
  classicScript('all.js', 'dist/dnd-elements.all.min.js'),
];
