import { expect } from '@open-wc/testing';
import {
  $,
  announced,
  at,
  drag,
  expectClean,
  hasState,
  items,
  lastDetail,
  mount,
  moveTo,
  on,
  pickUp,
  rect,
  release,
  stopped,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, frame, itIn, mouse, press, touch, until } from '../support/input.js';

const STYLES = `
  #board { position: relative; width: 410px; height: 310px; padding: 0; border: 0 }
  #board > * { position: absolute; left: 45px; top: 45px; width: 60px; height: 40px; margin: 0 }
`;

const tags = (snap) =>
  zone('board', items('note'), `id="board" label="Board" unordered ${snap && `snap="${snap}"`}`);
const plain = (snap) =>
  `<div id="board" data-dropzone-id="board" data-unordered data-snap="${snap}"><div data-draggable-id="note">note</div></div>`;

/** A board whose app places the note wherever it is told. */
function mountBoard(markup, { attributes, css = '' } = {}) {
  const place = ({ detail: { draggable, position } }) =>
    position && Object.assign(draggable.style, { left: `${position.x}px`, top: `${position.y}px` });
  on('droppable:dropped', place);
  on('droppable:returned', place);
  return mount(markup, { attributes, css: STYLES + css });
}

/** Where the note is seen on the board. */
const corner = (scale = 1) =>
  ['x', 'y'].map((axis) => Math.round((rect('note')[axis] - rect('board')[axis]) / scale));
const by = (right, down) => ({ x: at('note').x + right, y: at('note').y + down });

describe('a zone with snap', () => {
  it('holds the item on its grid, and an undo restores where it was', async () => {
    const context = await mountBoard(tags('20'));
    const target = by(52, 27);
    await pickUp('note');
    await moveTo(target);
    expect(corner()).to.eql([100, 80]);
    await release();
    expect(lastDetail('dropped').position).to.eql({ x: 100, y: 80 });
    expect(await context.undo()).to.equal(true);
    expect(corner()).to.eql([45, 45]);
    await context.redo();
    expect(corner()).to.eql([100, 80]);
    expectClean();
  });
});

describeSlow('snap', () => {
  for (const [name, board] of Object.entries({ tags, plain })) {
    it(`moves by one cell for an arrow, says which, and stops at the edge, on ${name}`, async () => {
      await mountBoard(board('100 30'));
      await press('Tab', 'Space', 'Space');
      await stopped();
      expect(lastDetail('returned').reason).to.equal('unchanged');
      await press('Space', 'ArrowRight', 'ArrowDown');
      expect(announced()).to.equal('note: column 2, row 4.');
      await press('ArrowRight', 'ArrowRight', 'ArrowRight', 'Space');
      await stopped();
      expect(corner()).to.eql([300, 90]);
    });
  }

  it('leaves the axis that is locked alone, but for a script', async () => {
    const context = await mountBoard(tags('40'), { attributes: 'axis="x"' });
    const target = by(70, 30);
    await pickUp('note');
    await moveTo(target);
    expect(corner()).to.eql([120, 45]);
    await release();
    expect(lastDetail('dropped').position).to.eql({ x: 120, y: 45 });
    $('note').focus();
    await press('Space', 'ArrowRight', 'Space');
    await until(() => lastDetail('stop').position.x === 160);
    expect(corner()).to.eql([160, 45]);
    await context.move('note', { dropzoneId: 'board', position: { x: 85, y: 85 } });
    expect(corner()).to.eql([80, 80]);
  });

  it('counts in the zone’s own pixels when it is scaled', async () => {
    await mountBoard(tags('50'), { css: '#board { scale: 0.5 }' });
    const target = by(55, 30);
    await pickUp('note');
    await moveTo(target);
    expect(corner(0.5)).to.eql([150, 100]);
    await release();
    expect(lastDetail('dropped').position).to.eql({ x: 150, y: 100 });
  });

  it('keeps a constrained item inside', async () => {
    await mountBoard(tags('100'), { attributes: 'constrain="zone"' });
    await drag('note').to(by(500, 400));
    expect(corner()).to.eql([300, 200]);
  });

  it('takes an item from a list, and a click', async () => {
    await mountBoard(zone('list', 'note') + tags('50').replaceAll('note', 'other'), {
      attributes: 'click-to-move',
    });
    await drag('note').to('board');
    const { x, y } = lastDetail('dropped').position;
    expect([x % 50, y % 50]).to.eql([0, 0]);
    await mouse.click($('note'));
    await mouse.click({ x: rect('board').x + 335, y: rect('board').y + 215 });
    await stopped();
    expect(corner()).to.eql([300, 200]);
  });

  itIn('chromium')('follows a finger', async () => {
    await mountBoard(tags('50'));
    const target = by(100, 60);
    await touch.down($('note'));
    await until(() => hasState('note', 'dragging'));
    await touch.move(target);
    await touch.up();
    await stopped();
    expect(corner()).to.eql([150, 100]);
  });

  it('applies to the position of a move(), in a controlled context too', async () => {
    const context = await mountBoard(tags('50'), { attributes: 'controlled' });
    expect(await context.move('note', { dropzoneId: 'board', position: { x: 190, y: 10 } })).to.equal(true);
    expect(corner()).to.eql([200, 0]);
    await context.undo();
    expect(corner()).to.eql([45, 45]);
    expect(await context.move('note', { dropzoneId: 'board', position: { x: 'left' } })).to.equal(false);
    expect(takeWarnings()).to.have.length(1);
  });

  it('gives a rejected drop its old position back', async () => {
    const context = await mountBoard(tags('50'));
    on('droppable:dropped', (event) => event.waitUntil(Promise.reject(new Error('offline'))));
    await drag('note').to(by(100, 100));
    expect(lastDetail('returned').reason).to.equal('rejected');
    expect([corner(), context.canUndo]).to.eql([[45, 45], false]);
  });

  it('warns once of a value that is no size, and leaves the item free', async () => {
    await mountBoard(tags('wide'));
    await drag('note').to(by(33, 21));
    expect(corner()).to.eql([78, 66]);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('snap="wide"');
  });
});

describeSlow('droppable:move', () => {
  function record(type = 'droppable:move') {
    const events = [];
    on(type, (event) => events.push(Object.assign(event, { frame: document.timeline.currentTime })));
    return events;
  }

  it('gives the pointer, the delta and the current position, at most once a frame', async () => {
    await mountBoard(tags(''));
    const [moves, twins] = [record(), record('droppable-move')];
    const [first, second] = [by(30, 10), by(31, 12)];
    await pickUp('note');
    await moveTo(first);
    await moveTo(second);
    const { detail, cancelable, target } = moves.at(-1);
    expect(detail).to.deep.include({ pointer: second, delta: { x: 31, y: 12 }, position: { x: 76, y: 57 } });
    expect([cancelable, target.id]).to.eql([false, 'board']);
    const { length } = moves;
    await frame();
    await release();
    expect([moves.length, twins.length]).to.eql([length, length]);
    expect(new Set(moves.map(({ frame }) => frame)).size).to.equal(length);
  });

  it('comes outside every zone, and for the keys, but not for a script', async () => {
    const context = await mount(zone('list', 'a b'));
    const moves = record();
    await context.move('a', { dropzoneId: 'list' });
    const step = rect('a').y - rect('b').y;
    $('b').focus();
    await press('Space');
    expect(moves).to.have.length(0);
    await press('ArrowDown');
    await until(() => moves.length);
    expect(moves.at(-1).detail.pointer).to.equal(null);
    expect(moves.at(-1).detail.delta.y).to.be.closeTo(step, 1);
    await press('Escape');
    await stopped();
    await pickUp('a');
    await moveTo({ x: 600, y: 400 });
    expect(moves.at(-1).detail).to.include({ dropzone: null, position: null });
    await release();
  });
});
