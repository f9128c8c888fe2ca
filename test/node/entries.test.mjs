import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.mjs';

/** In bytes, gzipped, with Lit inside. */
const CORE_SIZE_LIMIT = 48_000;

const read = (file) => readFileSync(join(root, file), 'utf8');

describe('the entries', () => {
  const { name, exports } = JSON.parse(read('package.json'));
  const modules = Object.keys(exports).filter((path) => exports[path].default);

  for (const entry of modules.map((path) => name + path.slice(1))) {
    // Each has a process of its own, so that none leans on what another has set up.
    it(`${entry} imports on a server, and makes up no DOM`, () => {
      const script = `await import('${entry}'); console.log(typeof window, typeof document)`;
      const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: root });
      assert.equal(String(output).trim(), 'undefined undefined');
    });
  }

  it('dnd-elements/pure has the same exports as dnd-elements, and registers nothing', async () => {
    const pure = await import('dnd-elements/pure');
    assert.equal(globalThis.customElements?.get('dnd-context'), undefined);
    const main = await import('dnd-elements');
    assert.equal(customElements.get('dnd-context'), pure.DndContext);
    assert.deepEqual({ ...main }, { ...pure });
  });
});

describe('the core script', () => {
  const core = read('dist/dnd-elements.min.js');

  it('has none of the code for files or the router', () => {
    const all = read('dist/dnd-elements.all.min.js');
    const marks = ['dnd-file-drop', 'dataTransfer', 'dragenter', 'dnd-router-view', 'pushState', 'popstate'];
    const marksIn = (code) => marks.filter((mark) => code.includes(mark));
    assert.deepEqual(marksIn(all), marks);
    assert.deepEqual(marksIn(core), []);
  });

  it('stays within its size', () => {
    const { length } = gzipSync(core, { level: 9 });
    assert.ok(length <= CORE_SIZE_LIMIT, `It is ${length} bytes gzipped, over ${CORE_SIZE_LIMIT}.`);
  });
});
