import { setTimeout as sleep } from 'node:timers/promises';
import { read } from './contenders.mjs';

const HTML = `<!doctype html><style>${read('page/board.css')}</style><body></body>`;

/** What happened on the main thread between two readings. Times are in milliseconds. */
export function between(start, end) {
  const change = (metric) => end[metric] - start[metric];
  return {
    task: change('TaskDuration') * 1000,
    script: change('ScriptDuration') * 1000,
    renders: change('RecalcStyleCount') + change('LayoutCount'),
  };
}

export const isQuiet = ({ script, renders }) => script === 0 && renders === 0;

/** One contender's page, in a renderer process of its own. */
class Tab {
  constructor(page, session) {
    this.page = page;
    this.session = session;
  }

  /** Calls an export of `page/board.js`. */
  async ask(name, argument) {
    const { result, exceptionDetails } = await this.session.send('Runtime.evaluate', {
      expression: `board.${name}(${JSON.stringify(argument)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  /** Reads the counters. No script runs in the page. */
  async read() {
    // `getMetrics` interrupts a running task; this command waits for its end.
    await this.session.send('Runtime.getIsolateId');
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  /** Reads the counters after `delay` and then a tenth of a second with no script, style or layout. */
  async readWhenQuiet(delay = 0) {
    await sleep(delay);
    let reading = await this.read();
    // Work that never ends is for the idle scenario to show.
    for (let tries = 0; tries < 20; tries++) {
      const previous = reading;
      await sleep(100);
      reading = await this.read();
      if (isQuiet(between(previous, reading))) break;
    }
    return reading;
  }

  /** Runs `job` with tracing on, and returns its result with the events of these categories. */
  async record(categories, job) {
    const { tracing } = this.page;
    await tracing.start({ categories: ['-*', ...categories] });
    let result, recording;
    try {
      result = await job();
    } finally {
      recording = await tracing.stop();
    }
    return { result, events: JSON.parse(new TextDecoder().decode(recording)).traceEvents };
  }

  /** Live bytes in the JavaScript heap, and in the one that holds DOM, style and layout objects. */
  async heap() {
    await this.session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await this.session.send('Runtime.getHeapUsage');
    return { js: usedSize, dom: embedderHeapUsedSize };
  }
}

export class TooSlow extends Error {}

/** Runs `job` in a fresh tab. Rejects if the page throws, crashes or outlasts `seconds`. */
export async function withTab(browser, contender, seconds, job) {
  const page = await browser.newPage();
  let timer;
  try {
    await page.setViewport({ width: 1280, height: 720 });
    await page.setContent(HTML);
    const failure = new Promise((_, reject) => {
      page.on('pageerror', reject).on('error', reject);
      timer = setTimeout(() => reject(new TooSlow(`not finished after ${seconds} s`)), seconds * 1000);
    });
    const work = async () => {
      const session = await page.createCDPSession();
      await session.send('Performance.enable', { timeDomain: 'threadTicks' });
      const tab = new Tab(page, session);
      const blank = await tab.read();
      for (const content of contender.scripts) await page.addScriptTag({ content });
      tab.loading = between(blank, await tab.read());
      return job(tab);
    };
    return await Promise.race([failure, work()]);
  } finally {
    clearTimeout(timer);
    await page.close();
  }
}
