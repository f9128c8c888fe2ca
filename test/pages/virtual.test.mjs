import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { announced, focus, focusedLabel, itIsFitToShow } from '../support/demo-checks.mjs';
import {
  drag,
  dropAt,
  item,
  moveTo,
  pickUp,
  pointIn,
  press,
  pressAndSettle,
  usePages,
} from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/virtual.html';
const rowHeight = 44;
const unmounted = (page, id) => page.waitForFunction((row) => !document.querySelector(row), {}, item(id));
const idsFrom = (page, start, count) =>
  page.$eval(
    'lit-virtualizer',
    ({ items }, ...range) => items.slice(...range).map(({ id }) => id),
    start,
    start + count,
  );

describe('the 100,000 rows', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await pickUp(page, item(2));
    await moveTo(page, item(6));
  });

  it('renders few rows, and sorts them by their place in the data', async () => {
    const page = await open(address);
    await page.waitForSelector(item(1));
    await page.click('form button');
    await page.waitForSelector(item(50_000));
    await drag(page, item(50_006), await pointIn(page, item(50_003), 0.5, 0.2));
    assert.deepEqual(await idsFrom(page, 50_001, 5), [50_002, 50_006, 50_003, 50_004, 50_005]);
    assert.ok((await page.$$('dnd-draggable')).length < 100);
  });

  it('goes on with a pointer drag whose row the wheel has unmounted', async () => {
    const page = await open(address);
    await pickUp(page, item(3));
    await page.mouse.wheel({ deltaY: 5000 * rowHeight });
    await unmounted(page, 3);
    await page.waitForSelector(item(5006));
    const held = await page.$eval(
      'dnd-context',
      ({ shadowRoot }) => shadowRoot.querySelector('[part=stand-in]:popover-open').textContent,
    );
    assert.match(held, /Sample 3\b/);
    const { x, y } = await pointIn(page, 'dnd-droppable', 0.5, 0);
    await dropAt(page, { x, y: y + 6.6 * rowHeight });
    const landed = await pointIn(page, item(3));
    assert.ok(Math.abs(landed.y - (y + 6.6 * rowHeight)) <= rowHeight, 'it lands by the pointer');
    const index = await page.$eval(item(3), (element) => element.index);
    assert.ok(Math.abs(index - 5006) <= 1, `it landed at ${index}`);
    assert.deepEqual(await idsFrom(page, index - 1, 3), [index + 1, 3, index + 2]);
    assert.deepEqual(await idsFrom(page, 0, 3), [1, 2, 4]);
  });

  it('goes on with a keyboard drag to the far end, and keeps focus', async () => {
    const page = await open(address);
    await focus(page, item(2));
    await press(page, 'Space', 'End');
    await unmounted(page, 2);
    await page.waitForSelector(item(100_000));
    await pressAndSettle(page, 'ArrowUp', 'Space');
    assert.deepEqual(await idsFrom(page, 99_997, 3), [99_999, 2, 100_000]);
    assert.equal(await announced(page), 'Dropped Sample 2 in Samples, 99999 of 100000.');
    assert.equal(await focusedLabel(page), 'Sample 2');
  });

  it('steps past the rows that were rendered at first', slow, async () => {
    const page = await open(address);
    await focus(page, item(1));
    await press(page, 'Space', ...Array(60).fill('ArrowDown'));
    await unmounted(page, 1);
    await pressAndSettle(page, 'Space');
    assert.deepEqual(await idsFrom(page, 59, 3), [61, 1, 62]);
    assert.equal(await focusedLabel(page), 'Sample 1');
  });

  it('changes nothing when such a drag is cancelled, and leaves focus in the list', async () => {
    const page = await open(address);
    await focus(page, item(2));
    await press(page, 'Space', 'End');
    await unmounted(page, 2);
    await pressAndSettle(page, 'Escape');
    assert.deepEqual(await idsFrom(page, 0, 3), [1, 2, 3]);
    assert.match(await focusedLabel(page), /^Sample/);
  });
});
