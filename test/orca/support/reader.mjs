import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, afterEach, before, describe } from 'node:test';
import { serveDemo } from '../../../scripts/demo-server.mjs';
import { openBrowser } from './browser.mjs';
import { Desktop } from './desktop.mjs';
import { CUT, Orca } from './orca.mjs';

/** What Orca calls an element that tells nothing of itself, or that should not be met at all. */
const NOISE = /\b(image|statusbar)\./;

const [SMALL, FULL] = ['dnd-elements.min.js', 'dnd-elements.all.min.js'];

/** A page under Orca. Each action waits for what it expects to hear, and returns all that was said. */
class Reader {
  transcript = [];
  #markup = '';
  #script = SMALL;
  #visits = 0;

  async start(engine) {
    this.desktop = new Desktop();
    this.demos = await serveDemo();
    this.server = createServer((request, response) => {
      const script = `<script src="${this.demos.origin}/dist/${this.#script}"></script>`;
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(`<!doctype html><html lang="en"><title>Test</title>${script}<h1>Page</h1>${this.#markup}`);
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    await this.desktop.open();
    this.orca = new Orca(this.desktop);
    await this.orca.start();
    this.browser = await openBrowser(this.desktop, engine, this.#address());
    await this.orca.hear(/Page heading level 1/);
    [this.page] = await this.browser.pages();
  }

  async stop() {
    await this.browser?.disconnect();
    await this.desktop.close();
    this.server?.close().closeAllConnections();
    await this.demos?.stop();
  }

  #address() {
    return `http://127.0.0.1:${this.server.address().port}/${this.#visits++}`;
  }

  async #visit(address) {
    await this.page.goto(address);
    await this.orca.arriveAt(address);
  }

  /** Opens a page that has a heading, and then this markup. */
  open(markup, { isFull = false } = {}) {
    this.#markup = markup;
    this.#script = isFull ? FULL : SMALL;
    return this.#visit(this.#address());
  }

  /** Opens a demo, and goes to its heading. */
  async openDemo(name) {
    await this.#visit(`${this.demos.origin}/demo/${name}.html`);
    await this.press('1', /heading level 1/);
  }

  /** A string must be said exactly once. */
  async hear(action, expected) {
    const isText = typeof expected === 'string';
    const said = await this.orca.hear(
      isText ? { test: (heard) => heard.includes(expected), toString: () => expected } : expected,
    );
    this.transcript.push(`${action}: ${said}`);
    if (isText) assert.equal(said.split(expected).length, 2, `More than once: ${said}`);
    // Orca breaks off when it hears of the button that it has pressed itself, which may be late.
    assert.ok(action === 'KP_Divide' || !said.includes(CUT), said);
    assert.doesNotMatch(said, NOISE);
    return said;
  }

  /** Presses a key, by its name in X: `space`, `Down`, `shift+Tab`. */
  async press(key, expected) {
    await this.desktop.press(key);
    return this.hear(key, expected);
  }

  /** Presses a key again and again, as a listener does, until Orca says something that matches. */
  async pressUntil(key, expected) {
    let all = '';
    for (let presses = 0; presses < 15; presses++) {
      const said = await this.press(key, /\S/);
      all += ` ${said}`;
      if (expected.test(said)) return all;
    }
    assert.fail(`${key} did not lead to ${expected}: ${all}`);
  }

  /** Clicks an element by its name, through the accessibility interface, as phones and voice control do. */
  async click(name, expected) {
    await this.orca.click(name);
    return this.hear(`Click ${name}`, expected);
  }

  /** Each zone's item ids, in short: `{ todo: 'a b c' }`. */
  async order() {
    const order = await this.page.$eval('dnd-context', (context) => context.order);
    return Object.fromEntries(Object.entries(order).map(([id, ids]) => [id, ids.join(' ')]));
  }
}

/** Declares some tests once for each browser. `TRANSCRIPT=1` prints what is said. */
export function describeUnderOrca(subject, declare) {
  const engines = ['firefox', 'chromium'].filter((engine) =>
    (process.env.BROWSERS ?? engine).includes(engine),
  );
  for (const engine of engines) {
    describe(`${subject}, under Orca with ${engine}`, () => {
      const reader = new Reader();
      before(() => reader.start(engine), { timeout: 300_000 });
      after(() => reader.stop());
      afterEach(() => {
        const lines = reader.transcript.splice(0);
        if (process.env.TRANSCRIPT) console.log(lines.join('\n'));
      });
      declare(reader);
    });
  }
}
