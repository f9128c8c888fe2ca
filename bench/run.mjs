import { launchOptions } from '../scripts/browsers.mjs';
import { installPackages, run } from '../scripts/run.mjs';
import { loadContender } from './contenders.mjs';
import { readOptions } from './options.mjs';
import { describeMachine, voidTable } from './report.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { interleave, Series } from './series.mjs';
import { withTab } from './tab.mjs';
import { judge, targetTable } from './targets.mjs';
import { traceDrag } from './trace.mjs';
import { writeDocs } from './write-docs.mjs';

/** Seconds that a slow peer gets on one board, unless the number of runs is stated. */
const PATIENCE = 4;

const options = readOptions();

async function withBrowser(flags, job) {
  // Imported late: the first run installs it.
  const { launch } = await import('puppeteer-core');
  const launching = launchOptions('chromium');
  const browser = await launch({ ...launching, args: [...launching.args, ...flags] });
  try {
    return await job(browser);
  } finally {
    await browser.close();
  }
}

const keysOf = (scenario) =>
  options.contenders ?? [
    ...SCENARIOS[scenario].keys,
    ...(options.before && scenario === 'drag' ? ['before'] : []),
  ];

function seriesOf(scenario) {
  const { layouts, layoutFor } = SCENARIOS[scenario];
  return (options.sizes && layoutFor ? options.sizes.map(layoutFor) : layouts).flatMap((layout) =>
    keysOf(scenario).map((key) => new Series(scenario, contenders.get(key), layout)),
  );
}

async function play(scenario) {
  const { runs, measure, report, timeout = options.timeout, flags = [] } = SCENARIOS[scenario];
  const allSeries = seriesOf(scenario);
  const plan = { runs: options.runs ?? runs, patience: options.runs ? Infinity : PATIENCE };
  await withBrowser(flags, (browser) =>
    interleave(allSeries, plan, ({ contender, layout }) =>
      withTab(browser, contender, timeout, (tab) => measure(tab, layout)),
    ),
  );
  console.log(report(allSeries));
  return allSeries;
}

async function trace(browser) {
  for (const { contender, layout } of options.scenarios.flatMap(seriesOf)) {
    const title = `${contender.name}, ${layout.name}`;
    const tracing = withTab(browser, contender, options.timeout * 3, (tab) => traceDrag(tab, layout, title));
    console.log(await tracing.catch((error) => `${title}: void, ${error.message}\n`));
  }
}

installPackages('bench');
if (options.build) {
  installPackages();
  // Only the tables go to standard output.
  run('npm', ['run', '--silent', 'build'], { stdio: ['ignore', 2, 2] });
}

const contenders = new Map();
for (const key of new Set(options.scenarios.flatMap(keysOf)))
  contenders.set(key, await loadContender(key, options.before));
const machine = describeMachine(await withBrowser([], (browser) => browser.version()));
console.log(`${machine}. Times are main-thread CPU in milliseconds.\n`);

if (options.trace) {
  await withBrowser([], trace);
} else {
  const allSeries = [];
  for (const scenario of options.scenarios) allSeries.push(...(await play(scenario)));
  const targets = judge(allSeries);
  console.log(voidTable(allSeries));
  console.log(targetTable(targets));
  if (options.write) writeDocs(allSeries, targets, machine);
}
