import { expect } from '@open-wc/testing';
import '../../src/channels.ts';
import {
  $,
  announced,
  at,
  atRest,
  expectClean,
  lastDetail,
  lifecycle,
  mountPage,
  numbered,
  on,
  part,
  rect,
  release,
  stopped,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, devtools, frame, itIn, mouse, press, touch, until } from '../support/input.js';
import { hold, INDENT, mountOutline, outline, OUTLINE_STYLES, pull, shapeOf } from '../support/outline.js';

/** From one tag to the next. */
const ROW = 48;

async function byKeys(id, ...keys) {
  $(id).focus();
  await press('Space', ...keys, 'Space');
  await stopped();
}

describe('an outline', () => {
  it('indents by level, and a pull sideways alone is a drop', async () => {
    const context = await mountOutline('a -b c -d');
    expect(rect('b').x - rect('a').x).to.equal(INDENT);
    const moveBy = await hold('c');
    await moveBy(5);
    const gap = part('notes', 'placeholder').getBoundingClientRect();
    expect(gap.left - rect('a').left).to.be.closeTo(2 * INDENT, 1);
    expect(gap.right).to.be.closeTo(rect('a').right, 1);
    await moveBy(1);
    await release();
    expect(shapeOf()).to.equal('a -b -c --d');
    expect(rect('d').x - rect('a').x).to.equal(2 * INDENT);
    const { source, destination, draggableIds, changes } = lastDetail('dropped');
    expect(source).to.eql({ dropzoneId: 'notes', index: 2, level: 1, parentId: null });
    expect(destination).to.eql({ dropzoneId: 'notes', index: 2, level: 2, parentId: 'a' });
    expect(draggableIds).to.eql(['c', 'd']);
    expect(changes[1].to).to.eql({ dropzoneId: 'notes', index: 3, level: 3, parentId: 'c' });
    expectClean();
    await context.undo();
    expect(shapeOf()).to.equal('a -b c -d');
  });

  it('indents by the arrows across the list, and says so', async () => {
    await mountOutline('a -b c -d? e');
    $('c').focus();
    await press('Space');
    expect(announced()).to.equal('Picked up c with its sub-items in Notes, 3 of 4, level 1.');
    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(announced()).to.equal('c with its sub-items: Notes, 3 of 4, level 3, under b.');
    await atRest();
    expect(rect('c').x - rect('a').x).to.be.closeTo(2 * INDENT, 1);
    await press('ArrowLeft', 'Space');
    await stopped();
    expect(announced()).to.equal('Dropped c with its sub-items in Notes, 3 of 4, level 2, under a.');
    expect(shapeOf()).to.equal('a -b -c --d e');
  });
});

describeSlow('an outline', () => {
  it('carries a branch, which has no place inside itself', async () => {
    await mountOutline('a -b --c d -e');
    await pull('a', 2);
    expect(lastDetail('returned').reason).to.equal('unchanged');
    await pull('a', 0, ROW);
    expect(shapeOf()).to.equal('d -a --b ---c -e');
  });

  it('comes back to its level after passing through a branch', async () => {
    await mountOutline('a b -c d');
    await byKeys('a', 'ArrowDown', 'ArrowDown');
    expect(shapeOf()).to.equal('b -c a d');
  });

  it('passes a collapsed branch as one row, and joins it last', async () => {
    await mountOutline('a b -c? --d? e');
    await byKeys('a', 'ArrowDown');
    expect(shapeOf()).to.equal('b -c --d a e');
    await pull('a', 4);
    expect(shapeOf()).to.equal('b -c --d -a e');
  });

  it('gathers a selection at one level, with its descendants once', async () => {
    const context = await mountOutline('a -b --c d -e f', { attributes: 'multiple' });
    context.selection = ['b', 'c', 'f'];
    await byKeys('f', 'Home');
    expect(shapeOf()).to.equal('b -c f a d -e');
    await context.undo();
    expect(shapeOf()).to.equal('a -b --c d -e f');
  });

  it('keeps a whole branch within max-level', async () => {
    const context = await mountOutline(outline('notes', 'a -b c -d e', 'max-level="2"'));
    await pull('c', 3);
    expect(lifecycle()).not.to.include('dropped');
    expect(await context.move('c', { dropzoneId: 'notes', index: 1 })).to.equal(false);
    await byKeys('c', 'ArrowUp');
    expect(shapeOf()).to.equal('c -d a -b e');
    await pull('e', 3);
    expect(shapeOf()).to.equal('c -d a -b -e');
  });

  it('asks canDropAt about each level', async () => {
    await mountOutline('a -b c');
    $('notes').canDropAt = ({ destination }) => destination.parentId !== 'a';
    await byKeys('c', 'ArrowRight');
    expect(shapeOf()).to.equal('a -b --c');
  });

  it('indents leftwards in a right-to-left page', async () => {
    await mountOutline('a b c', { attributes: 'dir="rtl"' });
    await pull('b', -1);
    await byKeys('c', 'ArrowLeft', 'ArrowLeft');
    expect(shapeOf()).to.equal('a -b --c');
    expect(rect('a').right - rect('c').right).to.equal(2 * INDENT);
  });

  it('exchanges branches with another tree and a flat list', async () => {
    const context = await mountOutline(
      outline('notes', 'a -b --c') + outline('other', 'x') + zone('flat', 'p'),
      {
        css: 'dnd-droppable { width: 220px }',
      },
    );
    await pull('b', (rect('x').x - rect('a').x) / INDENT);
    expect(shapeOf('other')).to.equal('x -b --c');
    await byKeys('b', 'Tab', 'Home');
    expect(shapeOf('flat')).to.equal('b c p');
    expect(lastDetail('dropped').destination).to.eql({ dropzoneId: 'flat', index: 0 });
    expect(rect('c').x).to.equal(rect('p').x);
    await context.undo();
    await byKeys('p', 'ArrowLeft', 'End', 'ArrowRight');
    expect(shapeOf('other')).to.equal('x -b --c -p');
  });

  it('gives a branch to a tree in another context of its channel', async () => {
    const pair = [outline('notes', 'a -b --c d'), outline('other', 'x -y --z')];
    const context = await mountPage(
      pair.map((zone) => `<dnd-context channel="notes">${zone}</dnd-context>`).join(''),
      `${OUTLINE_STYLES} main { display: flex; align-items: start }`,
    );
    const moveBy = await hold('b');
    await moveBy((rect('z').x - rect('a').x) / INDENT - 1, ROW - 10);
    await release();
    expect([shapeOf(), shapeOf('other')]).to.eql(['a d', 'x -y --b ---c --z']);
    expect(lastDetail('dropped').destination.parentId).to.equal('y');
    expect(rect('c').x - rect('x').x).to.equal(3 * INDENT);
    await context.undo();
    expect([shapeOf(), shapeOf('other')]).to.eql(['a -b --c d', 'x -y --z']);
    expect(rect('c').x - rect('a').x).to.equal(2 * INDENT);
    await context.redo();
    await byKeys('b', 'ArrowUp', 'Tab', 'End');
    expect([shapeOf(), shapeOf('other')]).to.eql(['a d -b --c', 'x -y --z']);
  });

  it('copies a branch with fresh ids', async () => {
    const context = await mountOutline(outline('palette', 'p -q', 'copy') + outline('notes', 'a'));
    await context.move('p', { dropzoneId: 'notes', level: 2 });
    expect(shapeOf()).to.match(/^a -p-\w+ --q-\w+$/);
    const [root, child] = lastDetail('dropped').changes;
    expect(child.to.parentId).to.equal(root.id);
    await context.undo();
    expect([shapeOf(), shapeOf('palette')]).to.eql(['a', 'p -q']);
  });

  it('works on plain elements in a shadow root, with aria-level', async () => {
    await mountPage(`<div><template shadowrootmode="open"><style>${OUTLINE_STYLES} #list li { margin: 0; height: 40px }</style>
      <dnd-context>${outline('notes', 'a b -c', 'id="list"', { plain: true })}</dnd-context></template></div>`);
    await pull('b', 1);
    expect(shapeOf()).to.equal('a -b --c');
    expect(['a', 'b', 'c'].map((id) => $(id).getAttribute('aria-level'))).to.eql(['1', '2', '3']);
    expect(rect('c').x - rect('a').x).to.equal(2 * INDENT);
  });

  itIn('chromium')('tells assistive technology of the levels of tags and of plain blocks', async () => {
    const blocks = outline('plain', 'x -y', '', { plain: true }).replace(/(?<=<\/?)(ul|li)/g, 'div');
    await mountOutline(outline('notes', 'a -b c') + blocks);
    await byKeys('c', 'ArrowRight', 'ArrowRight');
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const levels = nodes
      .filter(({ role }) => role?.value === 'listitem')
      .map(({ properties }) => properties.find(({ name }) => name === 'level').value.value);
    expect(levels.sort()).to.eql([1, 1, 2, 2, 3]);
  });

  it('indents the first cells of a table, and a line in place of the gap', async () => {
    const rows = ['a', 'b'].map(
      (id) => `<tr data-draggable-id="${id}"><td width="280"><span id="in-${id}">${id}</span>`,
    );
    await mountOutline(
      `<table><tbody data-dropzone-id="rows" data-tree>${rows.join('')}</table>${outline('notes', 'x y z', 'indicator="line"')}`,
    );
    await pull('b', 1);
    expect(rect('in-b').x - rect('in-a').x).to.equal(INDENT);
    const moveBy = await hold('x');
    await moveBy(1, 2 * ROW);
    expect(rect(part('notes', 'placeholder')).x - rect('y').x).to.be.closeTo(INDENT, 1);
    await release();
    expect(shapeOf()).to.equal('y z -x');
  });

  it('drops a branch onto a row that receives', async () => {
    await mountOutline(outline('notes', 'a b -c').replace('level="1"', 'receives'));
    await pull('b', 0, -ROW);
    const { effect, onto, draggableIds } = lastDetail('dropped');
    expect([effect, onto, draggableIds]).to.eql(['combine', 'a', ['b', 'c']]);
    expect(shapeOf()).to.equal('a b -c');
  });

  for (const [scroller, css] of [
    ['list', 'dnd-droppable { height: 480px; overflow: auto }'],
    ['page', ''],
  ]) {
    it(`keeps the place of a long branch at the end of a scrolled ${scroller}`, async () => {
      const text = `${numbered('r', 20)} p ${numbered('-q', 6)}`;
      await mountOutline(text, { css });
      $('q5').scrollIntoView();
      await frame();
      await pull('p', 1);
      expect(shapeOf()).to.equal(text.replaceAll('-', '--').replace('p', '-p'));
    });
  }

  it('warns of an indent that has no unit', async () => {
    await mountOutline('a -b', { css: 'dnd-context { --dnd-indent: 24 }' });
    expect(await until(() => takeWarnings()[0])).to.include('--dnd-indent: 24');
  });

  it('takes a level from the second click', async () => {
    await mountOutline('a b c', { attributes: 'click-to-move' });
    const { x, y } = at('b', 0.1);
    await mouse.click({ x, y });
    await mouse.click({ x: x + INDENT, y });
    await stopped();
    expect(shapeOf()).to.equal('a -b c');
    // A click far along a row's text asks for no level.
    await mouse.click(at('a', 0.1));
    await atRest();
    await mouse.click(at('c', 0.9, 0.9));
    await stopped();
    expect(shapeOf()).to.equal('c a -b');
  });

  itIn('chromium')('indents by touch', async () => {
    const context = await mountOutline('a b');
    const { x, y } = at('b');
    await touch.down({ x, y });
    await until(() => context.isDragging);
    await touch.move({ x: x + INDENT, y });
    await touch.up();
    await stopped();
    expect(shapeOf()).to.equal('a -b');
  });

  it('moves from script, to a level or a parent', async () => {
    const context = await mountOutline('a -b c -d e');
    const move = (id, options) => context.move(id, { dropzoneId: 'notes', ...options });
    const orders = [];
    on('order-change', ({ detail }) => orders.push(detail.changes[0].to.level));
    await move('e', { index: 4, level: 9 });
    expect(shapeOf()).to.equal('a -b c -d --e');
    await move('c', { parentId: 'a' });
    expect(shapeOf()).to.equal('a -b -c --d ---e');
    expect(await move('a', { parentId: 'd' })).to.equal(false);
    expect(await move('a', { level: 'deep' })).to.equal(false);
    expect(await move('a', { parentId: 'nobody' })).to.equal(false);
    expect(takeWarnings()).to.have.length(2);
    await move('d', { parentId: null, index: 0 });
    expect(shapeOf()).to.equal('d -e a -b -c');
    expect(orders).to.eql([3, 2, 1]);
  });

  it('takes back the levels of a rejected drop, and holds the parent meanwhile', async () => {
    const context = await mountOutline('a b -c');
    const { promise, reject } = Promise.withResolvers();
    on('droppable:dropped', (event) => event.waitUntil(promise), { once: true });
    const landed = context.move('b', { dropzoneId: 'notes', parentId: 'a' });
    await until(() => shapeOf() === 'a -b --c');
    expect(await context.move('a', { dropzoneId: 'notes' })).to.equal(false);
    reject();
    expect(await landed).to.equal(false);
    expect(shapeOf()).to.equal('a b -c');
  });

  it('takes a rejected branch back with what it has gained, which may be rejected in turn', async () => {
    const context = await mountOutline(outline('notes', 'a b d e') + outline('other', 'x'));
    const rejects = [];
    on('droppable:dropped', (event) => event.waitUntil(new Promise((_, reject) => rejects.push(reject))));
    const shapes = () => [shapeOf('notes'), shapeOf('other')];
    const first = context.move('a', { dropzoneId: 'other' });
    await until(() => shapeOf('other') === 'x a');
    $('d').focus();
    await press('Space', 'Tab', 'End', 'ArrowRight', 'Space');
    await until(() => shapeOf('other') === 'x a -d');
    rejects[0]();
    await first;
    expect(shapes()).to.eql(['a -d b e', 'x']);
    rejects[1]();
    await until(() => lastDetail('stop').draggableId === 'd');
    expect(shapes()).to.eql(['a b d e', 'x']);
  });

  it('undoes a drop after the app has added rows', async () => {
    const context = await mountOutline('a -b c d');
    await context.move('c', { dropzoneId: 'notes' });
    $('a').insertAdjacentHTML('afterend', '<dnd-draggable draggable-id="x" level="2">x</dnd-draggable>');
    $('c').insertAdjacentHTML('afterend', '<dnd-draggable draggable-id="y" level="2">y</dnd-draggable>');
    await context.undo();
    expect(shapeOf()).to.equal('a -x -b c -y d');
    await context.redo();
    expect(shapeOf()).to.equal('a -x -b d c -y');
  });

  it("restores levels at a form's reset", async () => {
    const context = await mountOutline(`<form>${outline('notes', 'a -b c', 'name="row"')}</form>`);
    await context.move('b', { dropzoneId: 'notes', index: 0 });
    await context.move('c', { dropzoneId: 'notes', level: 2 });
    context.querySelector('form').reset();
    expect(shapeOf()).to.equal('a -b c');
  });

  it('keeps a pin at its index, and its parent in place', async () => {
    const context = await mountOutline('a b! c d -e!');
    await byKeys('a', 'ArrowDown');
    expect(shapeOf()).to.equal('c b a d -e');
    expect(await context.move('d', { dropzoneId: 'notes', index: 0 })).to.equal(false);
  });

  it('refuses a far place that would give a pin another parent', async () => {
    const context = await mountOutline(`a b! c ${numbered('r', 8)} s -t! ${numbered('v', 8)}`);
    const move = (id, index, level) => context.move(id, { dropzoneId: 'notes', index, level });
    // The pin would lose its parent.
    expect([await move('a', 20, 2), await move('v7', 7, 1)]).to.eql([false, false]);
    await byKeys('a', ...Array(6).fill('ArrowDown'), 'ArrowRight');
    expect(shapeOf()).to.include('c b r0 r1 r2 r3 r4 -a r5');
  });

  for (const [level, indents, result] of [
    ['4', 1, 'c a -b'],
    ['deep', 0, 'c a b'],
    ['0', 0, 'c a b'],
  ]) {
    it(`warns once of level="${level}", and loses no row`, async () => {
      const context = await mountOutline(outline('notes', 'a -b c').replace('"2"', `"${level}"`));
      const [warning, ...more] = await until(() => ((all) => all.length && all)(takeWarnings()));
      expect(warning).to.include(`level="${level}"`);
      expect(rect('b').x - rect('a').x).to.equal(indents * INDENT);
      await context.move('c', { dropzoneId: 'notes', index: 0 });
      await frame();
      expect(shapeOf()).to.equal(result);
      expect([...more, ...takeWarnings()]).to.eql([]);
    });
  }
});
