import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { publicNames, releasedNamesFile } from '../../scripts/public-names.mjs';
import { root } from '../../scripts/run.mjs';

it('keeps every name that has been released', async () => {
  const released = readFileSync(join(root, releasedNamesFile), 'utf8').trim().split('\n');
  const present = new Set(await publicNames(root));
  assert.ok(released.includes('dnd-context attribute controlled'));
  assert.deepEqual(
    released.filter((name) => !present.has(name)),
    [],
  );
});
