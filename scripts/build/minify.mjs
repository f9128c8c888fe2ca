import { minifySync } from 'oxc-minify';
import { minify as terser } from 'terser';
import { renamesFor } from './internal-names.mjs';

const notice = '/*! dnd-elements (MIT), with Lit (BSD-3-Clause, Copyright 2017 Google LLC) */';

/** Has V8 compile the script as it loads, off the main thread, and not function by function in the first drag. */
const compileHint = '//# allFunctionsCalledOnLoad';

const compact = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{;,]) ?|(:) | ?(}) ?/g, '$1$2$3')
    .replaceAll(';}', '}')
    .replaceAll(' !', '!')
    .replace(/(?<=^|[ (:,-])0\./g, '.')
    .replace(/ ([>/]) /g, '$1')
    .replace(/='([a-z-]+)'\]/g, '=$1]');

/** The stretches of text in `css` templates, which may lie inside each other. */
const cssTextsIn = (node) =>
  node && typeof node === 'object'
    ? [...(node.tag?.name === 'css' ? node.quasi.quasis : []), ...Object.values(node).flatMap(cssTextsIn)]
    : [];

/** Minifiers leave the inside of template literals alone. */
const compactCss = (code, tree) =>
  cssTextsIn(tree)
    .sort((a, b) => b.start - a.start)
    .reduce(
      (rest, { start, end }) => rest.slice(0, start) + compact(rest.slice(start, end)) + rest.slice(end),
      code,
    );

/** A list of names or selectors that is broken over lines in the source. */
const joinLines = (code) => code.replace(/(\n|\\n) +/g, ' ');

/** A Rollup plugin. Terser finds more to fold, and Oxc's names compress better, so each has a turn. */
export const minify = () => ({
  name: 'minify',
  transform(code) {
    return code.includes('css') ? { code: compactCss(code, this.parse(code)), map: null } : null;
  },
  async renderChunk(code, { exports }) {
    const renames = await renamesFor(code, exports.includes('DndFileDrop'));
    const folded = await terser(code, {
      ecma: 2022,
      compress: {
        passes: 3,
        comparisons: false,
        conditionals: false,
        if_return: false,
        keep_fargs: false,
        unsafe_arrows: true,
      },
      mangle: {
        properties: {
          regex: new RegExp(`^(${renames.map(([name]) => name.replace('$', '\\$')).join('|')})$`),
        },
      },
      nameCache: {
        props: { props: Object.fromEntries(renames.map(([name, short]) => [`$${name}`, short])) },
      },
      format: { comments: false },
    });
    const named = minifySync('script.js', folded.code, { compress: { target: 'es2022' } });
    if (named.errors.length) this.error(named.errors[0].message);
    return `${compileHint}\n${notice}\n${joinLines(named.code)}`;
  },
});
