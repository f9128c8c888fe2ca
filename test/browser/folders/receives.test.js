import { expect } from '@open-wc/testing';
import { applyDrop, revertDrop } from '../../../src/index.ts';
import { pull } from '../../support/aim.js';
import {
  $,
  announced,
  at,
  drag,
  eventsNamed,
  expectClean,
  expectSameRect,
  hasState,
  items,
  lastDetail,
  lifecycle,
  mount,
  moveTo,
  on,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  takeWarnings,
  zone,
} from '../../support/board.js';
import { describeSlow, itIn, mouse, press, touch, until } from '../../support/input.js';
import { finish, folder, hold, nested, receiver } from './support.js';

const list = (middle = folder('f', 'x'), attributes = '') =>
  zone('list', items('a') + middle + items('b c'), attributes);

const dropped = () => {
  const { effect, onto, destination } = lastDetail('dropped');
  return [effect, onto, destination && `${destination.dropzoneId} ${destination.index}`];
};

describe('an item that receives', () => {
  it("takes a drop into its zone's end, which can be undone", async () => {
    const context = await mount(list());
    const before = rect('f');
    await pickUp('a');
    await moveTo('f');
    expectSameRect(rect('f'), before);
    expect(hasState('f', 'over')).to.equal(true);
    await release();
    expect(dropped()).to.eql(['combine', 'f', 'in-f 1']);
    expect(orderOf(context)).to.eql({ list: 'f b c', 'in-f': 'x a' });
    expect(announced()).to.equal('Dropped a onto f.');
    expectClean();
    await context.undo();
    expect(orderOf(context)).to.eql({ list: 'a f b c', 'in-f': 'x' });
    await context.redo();
    expect(orderOf(context)).to.eql({ list: 'f b c', 'in-f': 'x a' });
  });
});

describeSlow('an item that receives, under a pointer', () => {
  for (const grip of [0.1, 0.9]) {
    it(`stays put until a pointer at ${grip} of the held item has crossed its middle half`, async () => {
      const context = await mount(list());
      const before = rect('f');
      const points = [0.1, 0.3, 0.7, 0.85].map((down) => at('f', 0.5, down));
      await pull(at('a', 0.5, grip), [6, 0]);
      const states = [];
      for (const point of points.slice(0, 3)) {
        await moveTo(point);
        expectSameRect(rect('f'), before);
        states.push(hasState('f', 'over'));
      }
      expect(states).to.eql([false, true, true]);
      await moveTo(points[3]);
      await release();
      expect(dropped()).to.eql(['move', undefined, 'list 1']);
      expect(orderOf(context).list).to.equal('f a b c');
    });
  }

  it('stays put in a right-to-left grid, for a pointer that comes from the row above', async () => {
    const context = await mount(zone('list', items('a b c') + folder('f') + items('d'), 'dir="rtl"'), {
      css: '[dropzone-id=list] { display: grid; grid-template-columns: 1fr 1fr; gap: 10px }',
    });
    const before = rect('f');
    await pull('b', [0, 12], [0, 24], [0, 36], [0, 54]);
    expectSameRect(rect('f'), before);
    await release();
    expect(orderOf(context)).to.eql({ list: 'a c f d', 'in-f': 'b' });
  });

  it('stays put though its look changes its size', async () => {
    await mount(zone('list', items('a b') + receiver('f') + items('c')), {
      css: 'dnd-draggable:state(over) { min-height: 44px }',
    });
    await pickUp('c');
    await moveTo(at('a', 0.5, 0.2));
    const { y } = rect('f');
    await moveTo('f');
    expect([hasState('f', 'over'), Math.round(rect('f').y - y)]).to.eql([true, 0]);
    await release();
  });

  it('takes a selection from another list, among plain elements', async () => {
    const context = await mount(
      `<ul data-dropzone-id="mail">${['a', 'b', 'c'].map((id) => `<li data-draggable-id="${id}">${id}</li>`).join('')}</ul>
      <ul data-dropzone-id="list"><li data-draggable-id="f" data-receives>f<ul data-dropzone-id="in-f" hidden></ul></li></ul>`,
      { attributes: 'multiple' },
    );
    context.selection = ['a', 'c'];
    await pickUp('a');
    await moveTo('f');
    expect([hasState('f', 'over'), getComputedStyle($('f')).outlineStyle]).to.eql([true, 'solid']);
    await release();
    expect(orderOf(context)).to.eql({ mail: 'b', list: 'f', 'in-f': 'a c' });
    expect(announced()).to.equal('Dropped 2 items onto f.');
    expectClean();
  });

  it('leaves its open zone to sort', async () => {
    const context = await mount(list(folder('f', 'x y')), { css: nested });
    $('f-details').open = true;
    await drag('c').to(at('y', 0.5, 0.2));
    expect(dropped()).to.eql(['move', undefined, 'in-f 1']);
    await drag('b').to('f-name');
    expect(dropped()).to.eql(['combine', 'f', 'in-f 3']);
    expect(orderOf(context)['in-f']).to.equal('x c y b');
  });

  it('takes a drop outside every zone', async () => {
    await mount(zone('list', 'a b') + receiver('bin', 'disabled'));
    await drag('a').to('bin');
    expect(dropped()).to.eql(['combine', 'bin', null]);
    await hold('b', 'Tab');
    await finish();
    expect(announced()).to.equal('Dropped b onto bin.');
    expectClean();
  });

  it('takes a click', async () => {
    const context = await mount(list(), { attributes: 'click-to-move' });
    await mouse.click($('c'));
    await mouse.click($('f'));
    await stopped();
    await mouse.click($('b'));
    // As a screen reader clicks: with no point.
    $('f').click();
    await stopped();
    expect(orderOf(context)).to.eql({ list: 'a f', 'in-f': 'x c b' });
  });

  itIn('chromium')('takes a drop by a finger', async () => {
    const context = await mount(list());
    await touch.down($('c'));
    await until(() => context.isDragging);
    await touch.move($('f'));
    await until(() => hasState('f', 'over'));
    await touch.up();
    await stopped();
    expect(orderOf(context)['in-f']).to.equal('x c');
  });
});

describeSlow('an item that receives, by keys', () => {
  it('is a step of its own, either way', async () => {
    const context = await mount(list());
    await hold('a');
    const heard = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowDown']) {
      await press(key);
      heard.push(announced());
    }
    expect(heard).to.eql(['a: onto f.', 'a: list, 2 of 4.', 'a: onto f.', 'a: list, 1 of 4.', 'a: onto f.']);
    await finish();
    expect(orderOf(context)).to.eql({ list: 'f b c', 'in-f': 'x a' });
    expect(document.activeElement.draggableId).to.equal('f');
  });

  it('is reached in a zone that refuses the drag', async () => {
    const folders = receiver('f') + receiver('g', 'groups="other"') + receiver('h', 'groups="mail"');
    await mount(zone('mail', items('a b', 'groups="mail"')) + zone('folders', folders, 'groups="folders"'));
    await hold('a', 'ArrowRight');
    expect(announced()).to.equal('a: onto f.');
    await press('ArrowDown');
    expect(announced()).to.equal('a: onto h.');
    await press('ArrowLeft');
    expect(announced()).to.match(/^a: mail/);
    await finish('Escape');
    await drag('b').to(at('h', 0.5, 0.1));
    expect(dropped()).to.eql(['combine', 'h', null]);
    await drag('b').to('g');
    expect(lastDetail('returned').reason).to.equal('refused');
  });

  it('is found under the held item in a free layout', async () => {
    await mount(zone('desk', items('a') + receiver('f'), 'unordered'), {
      css: `dnd-draggable { position: absolute; top: 10px; left: 10px; width: 40px } [receives] { left: 55px }`,
    });
    await hold('a', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft');
    expect(hasState('f', 'over')).to.equal(false);
    await press('ArrowRight');
    await finish();
    expect(dropped()).to.eql(['combine', 'f', null]);
  });

  it('is not skipped along with the places that a pin rules out', async () => {
    await mount(zone('list', items('a') + receiver('f', 'pinned') + items('b')));
    await hold('a', 'ArrowDown', 'ArrowDown');
    expect(announced()).to.equal('a: list, 3 of 3.');
    await press('ArrowUp');
    await finish();
    expect(dropped()).to.eql(['combine', 'f', null]);
  });

  it('is left when it stops receiving', async () => {
    await mount(list());
    await hold('a', 'ArrowDown');
    $('f').receives = false;
    await until(() => !hasState('f', 'over'));
    expect(announced()).to.equal('a: list, 1 of 4.');
    await finish('Escape');
  });
});

describeSlow('a drop onto an item', () => {
  it('moves nothing if that holds no zone', async () => {
    const context = await mount(list(receiver('f')));
    let changes = 0;
    on('order-change', () => changes++);
    await drag('c').to('f');
    expect(dropped()).to.eql(['combine', 'f', null]);
    expect(lifecycle()).to.eql(['start', 'dropped', 'stop']);
    expect(applyDrop(context.order, lastDetail('dropped'))).to.eql({ list: ['a', 'f', 'b', 'c'] });
    expect([orderOf(context).list, changes, context.canUndo]).to.eql(['a f b c', 0, false]);
    expectClean();
  });

  it('ends at home in a controlled context that renders nothing for it', async () => {
    await mount(list(receiver('f')), { attributes: 'controlled' });
    const home = rect('c');
    await drag('c').to('f');
    expect(lifecycle()).to.eql(['start', 'dropped', 'stop']);
    expectSameRect(rect('c'), home);
    expectClean();
  });

  it('lets the app take either item away', async () => {
    const context = await mount(list(receiver('f')));
    on('droppable:dropped', ({ detail }) => detail.draggable.remove(), { once: true });
    await drag('a').to('f');
    on('droppable:dropped', ({ detail }) => detail.over.remove(), { once: true });
    await drag('b').to('f');
    expect([orderOf(context).list, announced()]).to.eql(['b c', 'Dropped b onto f.']);
    expectClean();
  });

  it("obeys the item's groups and canDrop, and its zone's rules", async () => {
    const folders =
      folder('f', '', 'receives groups="photo"') + folder('g') + folder('h', 'x', 'receives', 'capacity="1"');
    const context = await mount(zone('list', items('a', 'groups="text"') + folders));
    const asked = [];
    $('g').canDrop = ({ effect, onto, draggableId }) => !asked.push(`${effect} ${draggableId} ${onto}`);
    for (const onto of ['f', 'g', 'h']) expect(await context.move('a', { onto }), onto).to.equal(false);
    expect(eventsNamed('returned').map(({ detail }) => detail.reason)).to.eql(Array(3).fill('refused'));
    expect(asked).to.eql(['combine a g']);
    await drag('a').to('f');
    expect(orderOf(context).list).to.equal('f a g h');
  });

  it('never puts a folder into itself, and warns of an onto that is no use', async () => {
    const context = await mount(list(folder('f', folder('g'))));
    for (const onto of ['f', 'g', 'a', 'nobody']) expect(await context.move('f', { onto })).to.equal(false);
    expect(takeWarnings().map((each) => each.split(': ').at(-1))).to.eql([
      '"a" takes no drops. Give it receives.',
      'no item has draggable-id="nobody".',
    ]);
    expect(await context.move('c', { onto: 'g' })).to.equal(true);
    expect(orderOf(context)).to.eql({ list: 'a f b', 'in-f': 'g', 'in-g': 'c' });
  });

  it('copies from a zone that copies, and undo takes the copy away', async () => {
    const context = await mount(zone('palette', 'p', 'copy') + list());
    await context.move('p', { onto: 'f' });
    expect([orderOf(context).palette, context.order['in-f'].length]).to.eql(['p', 2]);
    await context.undo();
    expect(orderOf(context)).to.eql({ palette: 'p', list: 'a f b c', 'in-f': 'x' });
  });

  it('is asked again by a redo, and not by an undo', async () => {
    const context = await mount(list());
    await context.move('a', { onto: 'f' });
    $('f').canDrop = () => false;
    expect([await context.undo(), await context.redo()]).to.eql([true, false]);
    expect(orderOf(context)).to.eql({ list: 'a f b c', 'in-f': 'x' });
    $('f').canDrop = undefined;
    expect(await context.redo()).to.equal(true);
  });

  it("is the app's to render in a controlled context", async () => {
    const context = await mount(list(), { attributes: 'controlled' });
    const before = context.order;
    let seen, after;
    on('droppable:dropped', async ({ detail }) => {
      after = applyDrop(before, detail);
      await Promise.resolve();
      seen = context.order;
      $('in-f').append($('a'));
    });
    await drag('a').to('f');
    expect(seen).to.eql(before);
    expect(after).to.eql({ list: ['f', 'b', 'c'], 'in-f': ['x', 'a'] });
    expect(revertDrop(after, lastDetail('dropped'))).to.eql(before);
    expectClean();
  });

  for (const [kind, markup] of Object.entries({ 'a zone': folder('f', 'x'), 'no zone': receiver('f') })) {
    it(`waits, and is taken back, when the item holds ${kind}`, async () => {
      const context = await mount(list(markup));
      const before = context.order;
      let reject;
      on('droppable:dropped', (event) => event.waitUntil(new Promise((_, fail) => (reject = fail))));
      const landed = context.move('a', { onto: 'f' });
      await until(() => hasState('a', 'pending') && !hasState('a', 'dragging'));
      expect(await context.move('a', { dropzoneId: 'list' })).to.equal(false);
      reject(new Error('Offline'));
      expect(await landed).to.equal(false);
      expect(context.order).to.eql(before);
      expect(announced()).to.equal('Could not move a. Returned to list, 1 of 4.');
      expectClean();
    });
  }
});
