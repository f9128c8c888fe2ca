import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { writeFileSync } from 'node:fs';
import { browsersAtOnce, chosenEngines, launchOptions, requireBrowser } from './scripts/browsers.mjs';
import {
  browserTestFolders,
  foldersOnly,
  freePort,
  listenOnLoopback,
  localHostsOnly,
  loopback,
} from './scripts/local-server.mjs';
import { BrowserPool } from './test/support/browser-pool.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';
import { WebKitLauncher } from './test/support/webkit-launcher.mjs';

function browsersOf(engine) {
  const name = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' }[engine];
  // Puppeteer would otherwise hear of every module that a page loads.
  const options = () => ({ ...launchOptions(engine), networkEnabled: false });
  return new BrowserPool(name, browsersAtOnce, () =>
    engine === 'webkit'
      ? new WebKitLauncher(requireBrowser(engine))
      : chromeLauncher({ launchOptions: options() }),
  );
}

const isOneRun = !process.argv.some((argument) => ['--watch', '--manual'].includes(argument));

/** Every test file loads the same modules. A browser lasts for one run, so it may keep them. */
async function cacheModules(context, next) {
  await next();
  if (isOneRun && /\.[jt]s$/.test(context.path) && context.status === 200)
    context.set('cache-control', 'max-age=3600');
}

const servedFolders = foldersOnly(browserTestFolders);

/** The runner's own scripts. It would serve any file of this machine at an address like the second. */
const runnerScripts = [
  /^\/__web-dev-server__web-socket\.js$/,
  /^\/__web-test-runner__\/test-framework\/.*\/test-runner-mocha\/dist\/autorun\.js$/,
];

const testFilesOnly = (context, next) =>
  runnerScripts.some((script) => script.test(context.path)) ? next() : servedFolders(context, next);

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Leaves the totals and the failures where `npm test` adds them to the other suites'. */
const totalsReporter = (file) => ({
  stop({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const passed = tests.filter((test) => test.passed).length;
    // A test that `GREP` leaves out has not passed either.
    const failed = tests.filter((test) => test.error);
    const failures = failed.map(({ name, error }) => `not ok - ${name}: ${error.message.split('\n')[0]}\n`);
    if (file) writeFileSync(file, `${failures.join('')}# pass ${passed}\n# fail ${failed.length}\n`);
  },
});

export default {
  // Those in `in-pages` try many variants of a host page, which `--all` has the time for.
  files: ['test/browser/**/*.test.js', ...(process.env.SKIP_SLOW ? ['!test/browser/in-pages/**'] : [])],
  hostname: loopback,
  port: await freePort(),
  preserveSymlinks: true,
  middleware: [localHostsOnly, testFilesOnly, cacheModules],
  nodeResolve: { exportConditions: ['default'] },
  browsers: chosenEngines().map(browsersOf),
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000, grep: process.env.GREP } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Test</title><script>globalThis.skipSlow = ${!!process.env.SKIP_SLOW}</script><body><script type="module" src="${framework}"></script>`,
  plugins: [
    listenOnLoopback,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    inputPlugin(),
  ],
  // Some tests throw on purpose, to see the error reported.
  filterBrowserLogs: ({ args }) => !/^Error: broken /.test(args[0]),
  reporters: [defaultReporter(), totalsReporter(process.env.TEST_REPORT)],
};
