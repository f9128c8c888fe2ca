import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { writeFileSync } from 'node:fs';
import { chosenEngines, launchOptions, requireBrowser } from './scripts/browsers.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';
import { WebKitLauncher } from './test/support/webkit-launcher.mjs';

function launcher(engine) {
  if (engine === 'webkit') return new WebKitLauncher(requireBrowser(engine));
  const name = engine === 'firefox' ? 'Firefox' : 'Chromium';
  return Object.assign(chromeLauncher({ launchOptions: launchOptions(engine) }), { name });
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Leaves the totals where `npm test` adds them to the other suites'. */
const totalsReporter = (file) => ({
  stop({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    if (file) writeFileSync(file, `# pass ${passed}\n# fail ${tests.length - passed}\n`);
  },
});

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['default'] },
  browsers: chosenEngines().map(launcher),
  // Real input goes to the page in front, so pages take turns.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Test</title><body><script type="module" src="${framework}"></script>`,
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), inputPlugin()],
  // Some tests throw on purpose, to see the error reported.
  filterBrowserLogs: ({ args }) => !/^Error: broken /.test(args[0]),
  reporters: [defaultReporter(), totalsReporter(process.env.TEST_REPORT)],
};
