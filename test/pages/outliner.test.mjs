import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { itIsFitToShow } from '../support/demo-checks.mjs';
import { dropAt, item, moveTo, pickUp, pointIn, settled, usePages } from '../support/pages.mjs';
import { slow } from '../support/slow.mjs';

const address = '/demo/outliner.html';
const INDENT = 28;
const bullet = (number) => `${item(`note-${number}`)} dnd-handle`;

/** The visible notes from `first` on, with a dash for each level down. */
const shown = (page, first, count) =>
  page.$$eval(
    '#notes > :not([hidden])',
    (rows, first, count) =>
      rows.slice(first, first + count).map((row) => '-'.repeat(row.level - 1) + row.textContent.trim()),
    first,
    count,
  );

async function beside(page, number, levels) {
  const { x, y } = await pointIn(page, bullet(number));
  return { x: x + levels * INDENT, y };
}

describe('the outliner', () => {
  const open = usePages();

  itIsFitToShow(open, address, async (page) => {
    const target = await beside(page, 3, 1);
    await pickUp(page, bullet(3));
    await moveTo(page, target);
  });

  it('indents a collapsed note with all that it hides, and undoes that', async () => {
    const page = await open(address);
    const target = await beside(page, 4, 1);
    await pickUp(page, bullet(4));
    await dropAt(page, target);
    await page.click(`${item('note-4')} .toggle`);
    assert.deepEqual(await shown(page, 2, 3), ['-Book the night train', '--Pack', '---Walking shoes']);
    await page.click('#undo');
    await page.waitForSelector('#redo:enabled');
    assert.deepEqual(await shown(page, 3, 2), ['-Pack', '--Walking shoes']);
  });

  it('opens a collapsed note that is given one from the inbox', slow, async () => {
    const page = await open(address);
    const { x, y } = await beside(page, 4, 1);
    await pickUp(page, bullet(17));
    await dropAt(page, { x, y: y + 10 });
    assert.deepEqual(await shown(page, 5, 2), ['--Sun cream', '--Buy a travel card']);
  });

  it('adds a note, and outdents it past its siblings', slow, async () => {
    const page = await open(address);
    await page.click(`${item('note-2')} .text`);
    await page.keyboard.type('\nBudget');
    await page.click('#outdent');
    await page.waitForSelector('#undo:enabled');
    await settled(page);
    assert.deepEqual(await shown(page, 3, 3), ['-Pack', 'Budget', 'Things to see']);
  });
});
