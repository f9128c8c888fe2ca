import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { installKit, project } from './support/project.mjs';
import { runTool } from './support/run-tool.mjs';

/** Each framework's checker, and its file of examples, by folder. The lines that must fail hold the word "wrong". */
const checks = {
  react: ['tsc', 'types.tsx'],
  'react-components': ['tsc', 'types.tsx'],
  react18: ['tsc', '../react-components/types.tsx'],
  preact: ['tsc', 'types.tsx'],
  solid: ['tsc', 'types.tsx'],
  vue: ['vue-tsc', 'Types.vue'],
  svelte: ['svelte-check --output machine --tsconfig tsconfig.json', 'Types.svelte'],
  angular: ['ngc --project tsconfig.types.json', 'types.ts'],
  lit: ['tsc', 'types.ts'],
};

/** As in `a.ts(3,5): error`, `a.ts:3:5 - error` and `ERROR "a.svelte" 3:5`. */
const complaint = /([\w./@-]+\.\w+)(?:\(|:|" )(\d+)[,:]\d+/g;

installKit();

describe('the types', () => {
  for (const [folder, [command, examples]] of Object.entries(checks)) {
    it(`accept what is right in ${folder}, and refuse what is wrong`, () => {
      const wrongLines = readFileSync(join(project, folder, examples), 'utf8')
        .split('\n')
        .flatMap((line, index) => (line.includes('wrong') ? `${examples}:${index + 1}` : []));
      const { status, output } = runTool(folder, command);
      const refused = [...output.matchAll(complaint)].map(([, file, line]) => `${file}:${line}`);
      assert.notEqual(status, 0);
      assert.deepEqual([...new Set(refused)].sort(), wrongLines.sort(), output);
    });
  }
});
