import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { frame, moveTo, press, usePages, zone } from './pages.mjs';

export const STORAGE_KEY = 'dnd-tracker';

export const card = (number) => `.card[draggable-id="DND-${number}"]`;
export const link = (path) => `.top-bar dnd-link[to^="${path}"]`;
export const button = (name) => `::-p-aria([name="${name}"][role="button"])`;

export const ready = (page) => page.waitForSelector('main h1');

/** Like `usePages`, with routes of the tracker for addresses. */
export function useTracker() {
  const open = usePages();
  return async (route = 'board', viewport = { width: 1280, height: 900 }) => {
    const page = await open(`/demo/tracker/${route}`, viewport);
    await ready(page);
    return page;
  };
}

export async function reload(page) {
  await page.waitForFunction(() => !document.querySelector('.save-state').textContent);
  await page.reload();
  await ready(page);
}

/** Waits until `read()` gives what is expected, and fails with the difference if it never does. */
export async function eventually(page, read, expected) {
  const deadline = Date.now() + 30_000;
  let actual;
  while (!isDeepStrictEqual((actual = await read()), expected) && Date.now() < deadline) await frame(page);
  assert.deepEqual(actual, expected);
}

const idsIn = (page, selector) => page.$$eval(selector, (items) => items.map((item) => item.draggableId));
const numberOf = (id) => Number(id.slice('DND-'.length));

/** Expects lists to show the cards with these numbers: `expectLists(page, { todo: [1, 2] })`. */
export async function expectLists(page, lists) {
  for (const [id, numbers] of Object.entries(lists))
    await eventually(page, async () => (await idsIn(page, `${zone(id)} > .card`)).map(numberOf), numbers);
}

export const expectColumns = (page, ids) =>
  eventually(page, () => idsIn(page, `${zone('columns')} > *`), ids);

export const expectAddress = (page, route) =>
  eventually(page, () => page.evaluate(() => location.href.split('/tracker/')[1]), route);

export const expectText = (page, selector, text) =>
  eventually(
    page,
    () =>
      page.evaluate(
        (selector) => document.querySelector(selector)?.textContent.trim().replace(/\s+/g, ' '),
        selector,
      ),
    text,
  );

export const expectNotice = (page, text) => expectText(page, 'notice-toast p', text);

export const expectFocus = (page, selector) =>
  eventually(
    page,
    () => page.evaluate((selector) => document.activeElement.matches(selector), selector),
    true,
  );

export const storedText = (page) => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY);

export async function tabTo(page, selector) {
  for (let presses = 0; presses < 50; presses++) {
    await press(page, 'Tab');
    if (await page.evaluate((selector) => document.activeElement.matches(selector), selector)) return;
  }
  assert.fail(`Tab does not reach ${selector}`);
}

export async function ctrlClick(page, ...selectors) {
  await page.keyboard.down('Control');
  for (const selector of selectors) await page.click(selector);
  await page.keyboard.up('Control');
}

/** Holds the drag over a spring link until its page is there. */
export async function springTo(page, path) {
  await moveTo(page, link(path));
  await page.waitForSelector(`${path.slice(1)}-page .card`);
}

export async function retype(page, selector, text) {
  await page.click(selector);
  await press(page, 'Control+a', 'Backspace');
  await page.keyboard.type(text);
}
