import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { maxOrderBytes } from '../../scripts/order-endpoint.mjs';
import { focus, itIsFitToShow } from '../support/demo-checks.mjs';
import {
  drag,
  moveTo,
  phone,
  pickUp,
  pointIn,
  pressAndSettle,
  touchDrag,
  usePages,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/table.html';
const row = (id) => `[data-draggable-id=${id}]`;
const heading = (id) => `th[data-draggable-id=${id}]`;
const grip = (id) => `${row(id)} dnd-handle`;

/** Submits the form, and returns the ids that the server says it received. */
async function save(page) {
  const [response] = await Promise.all([page.waitForNavigation(), page.click('.actions button')]);
  return [...(await response.text()).matchAll(/^\d\. feature=(.+)$/gm)].map(([, id]) => id).join(' ');
}

describe('the sortable table', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await pickUp(page, grip('search'));
    await moveTo(page, row('passkeys'));
  });

  it('posts the order that the mouse and the keyboard gave it', async () => {
    const page = await open(address);
    await drag(page, grip('dark'), await pointIn(page, row('offline'), 0.1, 0.2));
    await focus(page, grip('search'));
    await pressAndSettle(page, 'Space', 'End', 'ArrowUp', 'Space');
    assert.equal(await save(page), 'dark offline export passkeys shortcuts search history');
  });

  it('posts the order that a finger gave it', async () => {
    const page = await open(address, phone);
    await touchDrag(page, grip('offline'), await pointIn(page, row('export'), 0.1, 0.9), { hold: false });
    assert.equal(await save(page), 'search export offline dark passkeys shortcuts history');
  });

  it('posts its first order after a reset', async () => {
    const page = await open(address);
    await drag(page, grip('history'), row('search'));
    assert.notEqual(await page.$eval('tbody > :last-child', (last) => last.dataset.draggableId), 'history');
    await page.click('[type=reset]');
    assert.equal(await save(page), 'offline search export dark passkeys shortcuts history');
  });

  it('keeps its columns while its widest row is lifted', async () => {
    const page = await open(address);
    const edges = () =>
      page.$$eval('th, td', (cells) => cells.map((cell) => Math.round(cell.getBoundingClientRect().x)));
    const before = await edges();
    await pickUp(page, grip('shortcuts'));
    await page.waitForSelector(`${row('shortcuts')}[data-dnd-state~=dragging]`);
    assert.deepEqual(await edges(), before);
  });

  it('moves a whole column, but not past the pinned one', slow, async () => {
    const page = await open(address);
    const texts = (selector) =>
      page.$$eval(selector, (cells) => cells.map((cell) => cell.textContent.trim()).join('|'));
    await drag(page, heading('votes'), `${row('dark')} th`);
    await page.click(heading('status'));
    await pressAndSettle(page, 'Space', 'End', 'Space');
    assert.equal(await texts('thead th'), 'Feature|Votes|Area|Target|Days|Status');
    assert.equal(await texts(`${row('dark')} > *`), 'Dark theme|274|Design|Q1|3|In progress');
  });

  it('is answered in plain text, up to a limit', async () => {
    const url = new URL('order', (await open(address)).url());
    const post = (feature) => fetch(url, { method: 'POST', body: new URLSearchParams({ feature }) });
    const answer = await post('<b>é</b>');
    assert.equal(answer.headers.get('content-type'), 'text/plain; charset=utf-8');
    assert.match(await answer.text(), /^1\. feature=<b>é<\/b>$/m);
    assert.equal((await post('x'.repeat(maxOrderBytes))).status, 413);
  });
});
