import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chosenEngines, requireBrowser } from './browsers.mjs';
import { attempt, installPackages, root, run } from './run.mjs';

const engines = chosenEngines();
const results = join(root, '.test-results');
const totals = { passed: 0, failed: 0 };

/** Runs one suite, which reports to a file in the TAP summary's form. A crash counts as a failure. */
function runSuite(name, commandFor) {
  console.log(`\n=== ${name} ===`);
  const report = join(results, `${name}.txt`);
  const succeeded = attempt(...commandFor(report));
  const summary = existsSync(report) ? readFileSync(report, 'utf8') : '';
  const count = (word) => Number(summary.match(new RegExp(`^# ${word} (\\d+)$`, 'm'))?.[1] ?? 0);
  totals.passed += count('pass');
  totals.failed += count('fail') || (succeeded && count('pass') ? 0 : 1);
}

const nodeSuite = (folder) => (report) => [
  process.execPath,
  [
    '--test',
    '--test-concurrency=1',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${report}`],
    ...readdirSync(join(root, folder))
      .filter((file) => file.endsWith('.test.mjs'))
      .map((file) => join(folder, file)),
  ],
];

installPackages();
engines.forEach(requireBrowser);
run('npm', ['run', '--silent', 'build']);
rmSync(results, { recursive: true, force: true });
mkdirSync(results);

for (const engine of engines) {
  runSuite(engine, (report) => [
    'npx',
    ['web-test-runner'],
    { env: { ...process.env, BROWSERS: engine, TEST_REPORT: report } },
  ]);
}
runSuite('node', nodeSuite('test/node'));
if (engines.includes('chromium')) runSuite('pages', nodeSuite('test/pages'));
if (process.argv.includes('--all')) {
  installPackages('test/frameworks');
  runSuite('frameworks', nodeSuite('test/frameworks'));
  runSuite('package', nodeSuite('test/package'));
}

console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
