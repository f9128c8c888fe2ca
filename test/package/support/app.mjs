import { nodeResolve } from '@rollup/plugin-node-resolve';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';

const fragment = (name) => readFileSync(new URL(`../app/${name}`, import.meta.url), 'utf8');

export const importMap = fragment('import-map.html');

/** A second board, which warns of each optional entry that is not loaded. */
export const optionalBoard = fragment('optional.html');

/** Writes a page with the board, which loads the kit by the markup in `head`. */
export function writePage(project, name, head, foot = '') {
  writeFileSync(
    join(project, name),
    `<!doctype html><html lang="de"><title>Board</title>${head}${fragment('board.html')}${foot}`,
  );
}

/** Bundles a module of the project, shaking out what `sideEffects` allows, and returns the code. */
export async function bundle(project, source) {
  const input = join(project, 'main.js');
  writeFileSync(input, source);
  const onwarn = ({ code, message }) => assert.equal(code, 'EMPTY_BUNDLE', message);
  const build = await rollup({ input, onwarn, plugins: [nodeResolve({ browser: true, rootDir: project })] });
  const { output } = await build.generate({ format: 'es' });
  await build.close();
  return output[0].code;
}
