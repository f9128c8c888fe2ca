import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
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

const address = '/demo/whiteboard.html';
const by = ({ x, y }, right, down) => ({ x: x + right, y: y + down });

function assertNear(actual, expected) {
  const distance = Math.hypot(actual.x - expected.x, actual.y - expected.y);
  assert.ok(distance < 1.5, `${JSON.stringify(actual)} is not at ${JSON.stringify(expected)}`);
}

describe('the whiteboard', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    await pickUp(page, '#cut');
    await moveTo(page, '#sketch');
  });

  it('leaves a note where it is dropped, on top, and moves no other', async () => {
    const page = await open(address);
    const other = await pointIn(page, '#sketch');
    await drag(page, '#ask', by(other, 30, 40));
    assertNear(await pointIn(page, '#ask'), by(other, 30, 40));
    assertNear(await pointIn(page, '#sketch'), other);
    assert.equal(await page.evaluate(({ x, y }) => document.elementFromPoint(x, y).id, other), 'ask');
  });

  it('keeps a note on the board', async () => {
    const page = await open(address);
    await drag(page, '#ship', { x: 2, y: 2 });
    assertNear(await pointIn(page, '#ship', 0, 0), await pointIn(page, 'dnd-droppable', 0, 0));
  });

  it('nudges a note with the arrows, and Escape puts it back', async () => {
    const page = await open(address);
    const start = await pointIn(page, '#cut');
    await focus(page, '#cut');
    await pressAndSettle(page, 'Space', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Space');
    assertNear(await pointIn(page, '#cut'), by(start, 20, -10));
    await pressAndSettle(page, 'Space', 'ArrowDown', 'Escape');
    assertNear(await pointIn(page, '#cut'), by(start, 20, -10));
    assert.equal(await page.evaluate(() => document.activeElement.id), 'cut');
  });

  it('snaps a note to the grid, and Undo puts it back', slow, async () => {
    const page = await open(address);
    const start = await pointIn(page, '#cut');
    const cell = () => page.$eval('#cut', ({ offsetLeft, offsetTop }) => [offsetLeft % 40, offsetTop % 40]);
    assert.notDeepEqual(await cell(), [0, 0]);
    await page.click('#snap');
    await drag(page, '#cut', by(start, 133, 57));
    assert.deepEqual(await cell(), [0, 0]);
    await page.click('#undo');
    await page.waitForSelector('#redo:enabled');
    assertNear(await pointIn(page, '#cut'), start);
  });

  it('adds a note as text, which a finger can move', async () => {
    const page = await open(address, phone);
    const note = 'dnd-draggable:not([id])';
    await page.type('input', '<i>New</i>\n');
    assert.equal(await page.$eval(note, ({ textContent }) => textContent), '<i>New</i>');
    const target = by(await pointIn(page, note), -40, 120);
    await touchDrag(page, note, target);
    assertNear(await pointIn(page, note), target);
  });
});
