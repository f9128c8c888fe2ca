import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../scripts/run.mjs';

const read = (file) => readFileSync(join(root, file), 'utf8');

it('the recipes in docs/frameworks.md are the files that are tested', () => {
  // A comment before each block names its file. The block of editor settings has none.
  const blocks = [...read('docs/frameworks.md').matchAll(/(?:<!-- (\S+) -->\n\n)?```(\w+)\n([^]*?)```\n/g)];
  const recipes = blocks.filter(([, , language]) => language !== 'json');
  assert.ok(recipes.length >= 5);
  for (const [, file, , code] of recipes) {
    assert.ok(file, `No file is named for:\n${code}`);
    assert.equal(code, read(file), file);
  }
});
