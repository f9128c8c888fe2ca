import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, afterEach, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browsers.mjs';

export const phone = { width: 390, height: 800, hasTouch: true, isMobile: true };

/** `npm test` has one server for all the files. A file that is run alone starts its own. */
async function pageServer() {
  const origin = process.env.TEST_ORIGIN;
  return origin ? { origin, stop() {} } : (await import('./page-server.mjs')).servePages();
}

/**
 * For tests of whole pages, which reload, post and navigate. Call it in a `describe`; it returns `open(address)`.
 * Each page has storage of its own, and fails its test by logging a warning or an error that stays in `page.problems`.
 */
export function usePages() {
  let browser, server;
  const pages = [];

  before(async () => {
    [browser, server] = await Promise.all([puppeteer.launch(launchOptions()), pageServer()]);
  });
  after(() => Promise.all([browser.close(), server.stop()]));
  afterEach(async () => {
    const closing = pages.splice(0);
    await Promise.all(closing.map((page) => page.browserContext().close()));
    assert.deepEqual(
      closing.flatMap((page) => page.problems),
      [],
    );
  });

  return async function open(address, viewport = { width: 1200, height: 800 }) {
    const page = await (await browser.createBrowserContext()).newPage();
    pages.push(Object.assign(page, { problems: [] }));
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on('console', (message) => {
      const isFavicon = message.location().url?.endsWith('/favicon.ico');
      if (/warn|error/.test(message.type()) && !isFavicon) page.problems.push(message.text());
    });
    await page.setViewport(viewport);
    await page.evaluateOnNewDocument(() => {
      window.openDrags = 0;
      addEventListener('droppable:start', (event) => (window.openDrags += !event.defaultPrevented));
      addEventListener('droppable:stop', () => window.openDrags--);
    });
    await page.goto(new URL(address, server.origin).href);
    return page;
  };
}

export const frame = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** A point in the element that `selector` names, given as fractions of its size. A point passes through. */
export async function pointIn(page, selector, across = 0.5, down = 0.5) {
  if (typeof selector !== 'string') return selector;
  const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
  return { x: x + width * across, y: y + height * down };
}

export async function moveTo(page, target) {
  const { x, y } = await pointIn(page, target);
  await page.mouse.move(x, y);
  await frame(page);
}

/** Presses on `source` and moves far enough to start a drag. */
export async function pickUp(page, source) {
  const { x, y } = await pointIn(page, source);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await moveTo(page, { x: x + 8, y });
}

/** Waits until every drag that started has stopped. */
export const settled = (page) => page.waitForFunction(() => window.openDrags === 0);

/** Ends a drag that is under way. */
export async function dropAt(page, target) {
  await moveTo(page, target);
  await page.mouse.up();
  await settled(page);
}

export async function drag(page, source, target) {
  await pickUp(page, source);
  await dropAt(page, target);
}

/** Presses keys one after another: `press(page, 'Space', 'Shift+Tab')`. */
export async function press(page, ...chords) {
  for (const chord of chords) {
    const keys = chord.split('+');
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
    await frame(page);
  }
}

export async function pressAndSettle(page, ...chords) {
  await press(page, ...chords);
  await settled(page);
}

export async function assertAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  // Every rule runs, but axe need not describe each element that passes.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`),
    [],
  );
}

/** Drags with a finger, in a `phone` viewport. The finger holds until the item lifts, unless it is on a handle. */
export async function touchDrag(page, source, target, { hold = true } = {}) {
  const [from, to] = [await pointIn(page, source), await pointIn(page, target)];
  const finger = await page.touchscreen.touchStart(from.x, from.y);
  if (hold) await page.waitForSelector('dnd-context:state(dragging)');
  await finger.move((from.x + to.x) / 2, (from.y + to.y) / 2);
  await finger.move(to.x, to.y);
  await page.waitForSelector('dnd-context:state(dragging)');
  await frame(page);
  await finger.end();
  await settled(page);
}

/** Each zone's item ids, in the page's first context. */
export const orderOf = (page) => page.$eval('dnd-context', (context) => context.order);

export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

export const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);

/** The addresses that the index of the gallery lists, relative to `demo/`. */
export const listedDemos = () =>
  [
    ...readFileSync(new URL('../../demo/index.html', import.meta.url), 'utf8').matchAll(/<a href="(.+?)"/g),
  ].map((match) => match[1]);

export const item = (id) => `[draggable-id="${id}"]`;
export const zone = (id) => `[dropzone-id="${id}"]`;

/** The name and text of each file that a demo has on show, once all have loaded. */
export async function listingsOf(page) {
  await page.waitForSelector('#gallery-source');
  await page.waitForFunction(
    () => !document.querySelector('#gallery-source').shadowRoot.querySelector('pre:empty'),
  );
  return page.$$eval('#gallery-source >>> details', (all) =>
    all.map(({ children }) => [...children].map((each) => each.textContent)),
  );
}

/** Waits for an element in the page or in any shadow root. Unlike `>>>`, it takes a list of selectors. */
export const waitForDeep = (page, selector) =>
  page.waitForFunction(
    (selector) => {
      const all = (root) =>
        [...root.querySelectorAll('*')].flatMap((each) => [
          each,
          ...(each.shadowRoot ? all(each.shadowRoot) : []),
        ]);
      return all(document).find((each) => each.matches(selector));
    },
    {},
    selector,
  );
