import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { rollup } from 'rollup';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isDependency = (id) =>
  Object.keys({ ...dependencies, ...peerDependencies }).some((name) => `${id}/`.startsWith(`${name}/`));

/** Terser leaves the inside of template literals alone. */
const compactCss = {
  name: 'compact-css',
  transform: (code) => ({
    code: code.replace(/\bcss ?`[^`]*`/g, (literal) =>
      literal
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{;,]) ?|(:) | (?=})/g, '$1$2')
        .replaceAll(';}', '}'),
    ),
    map: null,
  }),
};

const notice = '/*! dnd-elements (MIT), with Lit (BSD-3-Clause, Copyright 2017 Google LLC) */';

/** Has V8 compile the script as it loads, off the main thread, and not function by function in the first drag. */
const compileHint = '//# allFunctionsCalledOnLoad';

const classicScript = (input, file) => ({
  input,
  output: { file, format: 'iife', name: 'DndElements', extend: true },
  plugins: [
    nodeResolve(),
    compactCss,
    terser({
      ecma: 2022,
      compress: { passes: 2 },
      format: { comments: false, preamble: `${compileHint}\n${notice}` },
    }),
  ],
});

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
    input: ['index', 'pure', 'files', 'router', 'all', 'react/create-component', ...locales].map(
      (entry) => `src/${entry}.ts`,
    ),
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
  classicScript('dist/index.js', 'dist/dnd-elements.min.js'),
  classicScript('dist/all.js', 'dist/dnd-elements.all.min.js'),
];
