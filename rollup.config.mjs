import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { readFileSync } from 'node:fs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isDependency = (id) => Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`));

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

export default [
  {
    input: ['index', 'pure', 'files', 'router', 'all'].map((entry) => `src/${entry}.ts`),
    external: isDependency,
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
      sourcemap: true,
      // npm would leave a `node_modules` folder out of the package.
      entryFileNames: ({ name }) => (name.endsWith('tslib.es6') ? 'decorate.js' : '[name].js'),
    },
    plugins: [typescript()],
  },
  classicScript('dist/index.js', 'dist/dnd-elements.min.js'),
  classicScript('dist/all.js', 'dist/dnd-elements.all.min.js'),
];
