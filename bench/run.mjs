import { launchOptions } from '../scripts/browsers.mjs';
import { installPackages, run } from '../scripts/run.mjs';
import { CONTENDERS, loadContender } from './contenders.mjs';
import { list, VIRTUAL_PAIR, ZONE_PAIRS } from './layouts.mjs';
import { readOptions } from './options.mjs';
import {
  describeMachine,
  dragTables,
  idleTable,
  leakTable,
  virtualTable,
  voidTable,
  zoneTables,
} from './report.mjs';
import { measureDrag } from './scenarios/drag.mjs';
import { measureIdle } from './scenarios/idle.mjs';
import { measureLeak, STEADY_HEAP } from './scenarios/leak.mjs';
import { traceDrag } from './scenarios/trace.mjs';
import { interleave, Series } from './series.mjs';
import { withTab } from './tab.mjs';
import { targetTable } from './targets.mjs';

const options = readOptions();
const everyone = Object.keys(CONTENDERS).filter((key) => key !== 'before' || options.before);
const comparable = everyone.filter((key) => key !== 'virtual');

const SCENARIOS = {
  drag: {
    keys: comparable,
    layouts: options.sizes.map(list),
    runs: options.runs ?? 5,
    measure: measureDrag,
    report: dragTables,
  },
  zones: {
    keys: ['floor', 'elements', 'pragmatic'],
    layouts: ZONE_PAIRS.flat(),
    runs: options.runs ?? 3,
    measure: measureDrag,
    report: zoneTables,
  },
  virtual: {
    keys: ['virtual'],
    layouts: VIRTUAL_PAIR,
    runs: options.runs ?? 3,
    measure: measureDrag,
    report: virtualTable,
  },
  idle: { keys: comparable, layouts: [list(100)], runs: 1, measure: measureIdle, report: idleTable },
  leak: {
    keys: ['elements', 'plain'],
    layouts: [list(100)],
    runs: 1,
    measure: measureLeak,
    report: leakTable,
    timeout: 300,
    flags: [STEADY_HEAP],
    // It counts objects, not time.
    concurrent: true,
  },
};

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

function seriesOf(scenario) {
  const { keys, layouts } = SCENARIOS[scenario];
  return layouts.flatMap((layout) =>
    (options.contenders ?? keys).map((key) => new Series(scenario, contenders.get(key), layout)),
  );
}

async function play(scenario) {
  const { runs, measure, report, timeout = options.timeout, flags = [], concurrent } = SCENARIOS[scenario];
  const allSeries = seriesOf(scenario);
  // Whoever asks for a number of runs gets them all.
  const patience = options.runs ? Infinity : 5;
  const playGroup = (group) =>
    withBrowser(flags, (browser) =>
      interleave(group, { runs, patience }, ({ contender, layout }) =>
        withTab(browser, contender, timeout, (tab) => measure(tab, layout)),
      ),
    );
  await Promise.all((concurrent ? allSeries.map((series) => [series]) : [allSeries]).map(playGroup));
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
for (const key of options.contenders ?? everyone)
  contenders.set(key, await loadContender(key, options.before));
console.log(describeMachine(await withBrowser([], (browser) => browser.version())));

if (options.trace) {
  await withBrowser([], trace);
} else {
  const allSeries = [];
  for (const scenario of options.scenarios) allSeries.push(...(await play(scenario)));
  console.log(voidTable(allSeries));
  console.log(targetTable(allSeries));
}
