import { minifySync } from 'oxc-minify';
import { minify as terser } from 'terser';
import { internalNames } from './internal-names.mjs';

const notice = '/*! dnd-elements (MIT), with Lit (BSD-3-Clause, Copyright 2017 Google LLC) */';

/** Has V8 compile the script as it loads, off the main thread, and not function by function in the first drag. */
const compileHint = '//# allFunctionsCalledOnLoad';

/** Minifiers leave the inside of template literals alone. */
const compactCss = (code) =>
  code.replace(/\bcss ?`[^`]*`/g, (literal) =>
    literal
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{;,]) ?|(:) | (?=})/g, '$1$2')
      .replaceAll(';}', '}'),
  );

/** A Rollup plugin. Terser finds more to fold, and Oxc's names compress better, so each has a turn. */
export const minify = () => ({
  name: 'minify',
  transform: (code) => ({ code: compactCss(code), map: null }),
  async renderChunk(code) {
    const folded = await terser(code, {
      ecma: 2022,
      compress: { passes: 2, keep_fargs: false },
      mangle: { properties: { regex: new RegExp(`^(${internalNames().join('|')})$`) } },
      format: { comments: false },
    });
    const named = minifySync('script.js', folded.code, { compress: { target: 'es2022' } });
    if (named.errors.length) this.error(named.errors[0].message);
    return `${compileHint}\n${notice}\n${named.code}`;
  },
});
