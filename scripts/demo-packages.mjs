import { nodeResolve } from '@rollup/plugin-node-resolve';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { root } from './run.mjs';

const BARE_IMPORT = /^\s*(?:import|(?:import|export|\})[^'"\n]*\bfrom)\s*['"]([@\w][^'":]*)['"]/gm;

export const bareImportsIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(BARE_IMPORT)].map((match) => match[1]);

export const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));

const ownPackage = {
  name: 'own-package',
  resolveId: (id) => (/^dnd-elements(\/|$)/.test(id) ? fileURLToPath(import.meta.resolve(id)) : null),
};

/**
 * One module for each package entry that the demos import. They share chunks, so that a page gets one copy of Lit.
 * Returns the code of each file, and the file of each entry.
 */
export async function bundleDemoPackages(plugins = []) {
  const specifiers = [...new Set(filesIn(join(root, 'demo'), /\.(html|js)$/).flatMap(bareImportsIn))];
  const nameOf = (specifier) => specifier.replace(/^@|\.js$/g, '').replaceAll('/', '-');
  const build = await rollup({
    input: Object.fromEntries(specifiers.map((specifier) => [nameOf(specifier), specifier])),
    plugins: [ownPackage, nodeResolve({ browser: true, rootDir: root }), ...plugins],
  });
  const { output } = await build.generate({ chunkFileNames: 'shared-[hash].js' });
  await build.close();
  return {
    files: new Map(output.map(({ fileName, code }) => [fileName, code])),
    entries: new Map(specifiers.map((specifier) => [specifier, `${nameOf(specifier)}.js`])),
  };
}
