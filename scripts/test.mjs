import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { browsersAtOnce, chosenEngines, requireBrowser } from './browsers.mjs';
import { buildIfStale } from './build.mjs';
import { installPackages, root } from './run.mjs';

const all = process.argv.includes('--all');
const engines = chosenEngines();
const results = join(root, '.test-results');
const totals = { passed: 0, failed: 0 };
const times = [];
const failures = [];

const reportOf = (name) => join(results, `${name}.txt`);

/** Runs one suite, which reports to a file in the TAP summary's form. A crash counts as a failure. */
async function runSuite(name, args, settings) {
  console.log(`\n=== ${name} ===`);
  const started = Date.now();
  const env = { ...process.env, SKIP_SLOW: all ? '' : '1', ...settings };
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit', env }), 'exit');
  const summary = existsSync(reportOf(name)) ? readFileSync(reportOf(name), 'utf8') : '';
  const count = (word) => Number(summary.match(new RegExp(`^# ${word} (\\d+)$`, 'm'))?.[1] ?? 0);
  totals.passed += count('pass');
  totals.failed += count('fail') || (status === 0 && count('pass') ? 0 : 1);
  for (const [, test] of summary.matchAll(/^ *not ok \d* ?- (.*)$/gm)) failures.push(`${name}: ${test}`);
  times.push(`${name} ${Math.round((Date.now() - started) / 1000)} s`);
}

const runBrowserSuite = (engine) =>
  runSuite(engine, ['node_modules/@web/test-runner/dist/bin.js'], {
    BROWSERS: engine,
    TEST_REPORT: reportOf(engine),
  });

/** Runs the files of `test/<name>`. */
const runNodeSuite = (name, filesAtOnce, settings) =>
  runSuite(
    name,
    [
      '--test',
      `--test-concurrency=${filesAtOnce}`,
      ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
      ...['--test-reporter=tap', `--test-reporter-destination=${reportOf(name)}`],
      ...readdirSync(join(root, 'test', name))
        .filter((file) => file.endsWith('.test.mjs'))
        .map((file) => join('test', name, file)),
    ],
    settings,
  );

async function runPageSuite() {
  const { servePages } = await import('../test/support/page-server.mjs');
  const server = await servePages();
  await runNodeSuite('pages', browsersAtOnce, { TEST_ORIGIN: server.origin });
  await server.stop();
}

installPackages();
engines.forEach(requireBrowser);
rmSync(results, { recursive: true, force: true });
mkdirSync(results);

// The browser tests load `src/`, so they need not wait for the build.
const building = buildIfStale();
for (const engine of engines) await runBrowserSuite(engine);
if (!(await building)) {
  console.error('\nThe build failed, so the other suites did not run. `npm run build` shows why.');
  process.exit(1);
}
await runNodeSuite('node', browsersAtOnce);
if (engines.includes('chromium')) await runPageSuite();
if (all) {
  installPackages('test/frameworks');
  // The files of these suites share folders, or the desktop.
  for (const name of ['frameworks', 'package', 'orca']) {
    if (existsSync(join(root, 'test', name))) await runNodeSuite(name, 1);
  }
}

// Repeated here, as the end is all that some logs keep.
if (failures.length) console.log(`\nFailed:\n${failures.join('\n')}`);
console.log(`\n${times.join(', ')}`);
if (!all) console.log('The slow tests were left out. `npm test -- --all` runs them too.');
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
