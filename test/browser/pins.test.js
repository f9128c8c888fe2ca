import { expect } from '@open-wc/testing';
import { applyDrop, revertDrop } from '../../src/index.ts';
import {
  $,
  above,
  announced,
  at,
  atRest,
  below,
  drag,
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
  takeErrors,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, itIn, mouse, press, touch, until } from '../support/input.js';

/** Capitals are pinned. */
const isPin = (id) => id < 'a';
const each = (ids, write) => ids.split(' ').map(write).join('');
const tags = (id, ids, attributes) =>
  zone(
    id,
    each(ids, (item) => items(item, isPin(item) ? 'pinned' : '')),
    attributes,
  );
const plain = (id, ids) =>
  `<div data-dropzone-id="${id}">${each(ids, (item) => `<div data-draggable-id="${item}" data-pinned="${isPin(item)}">${item}</div>`)}</div>`;

const rectsOf = (ids) => ids.split(' ').map(rect);

/** Asserts that a release moves none of these from where they are shown. */
async function expectLandsAsShown(ids) {
  const shown = rectsOf(ids);
  await release();
  rectsOf(ids).forEach((landed, number) => expectSameRect(landed, shown[number]));
}

describe('a pinned item', () => {
  it('stays where it is while another passes it, also in changes and in an undo', async () => {
    const context = await mount(tags('list', 'a b P c d'));
    const [before, pin] = [context.order, rect('P')];
    const last = at('d');
    await pickUp('a');
    await moveTo(last);
    expectSameRect(rect('P'), pin);
    await expectLandsAsShown('b c P d');
    expect(orderOf(context)).to.eql({ list: 'b c P d a' });
    expect(applyDrop(before, lastDetail('dropped'))).to.eql(context.order);
    expect(revertDrop(context.order, lastDetail('dropped'))).to.eql(before);
    await context.undo();
    expect(context.order).to.eql(before);
    expectClean();
  });
});

describeSlow('pins', () => {
  it('include an item that is pinned while it is held, which then returns', async () => {
    const context = await mount(tags('one', 'a b') + tags('two', 'c'));
    await pickUp('a');
    $('a').pinned = true;
    await moveTo(below('c'));
    await release();
    expect(lifecycle().join()).to.include('returned').and.not.include('dropped');
    expect(orderOf(context)).to.eql({ one: 'a b', two: 'c' });
  });

  it('let the others move in a free layout that ends with one', async () => {
    const context = await mount(tags('wall', 'a b P', 'unordered'), {
      css: `dnd-droppable { height: 300px } dnd-draggable { position: absolute; top: 0 }
        [draggable-id=b] { top: 60px } [draggable-id=P] { top: 120px }`,
    });
    await drag('a').to(at('wall', 0.5, 0.8));
    expect(orderOf(context)).to.eql({ wall: 'b a P' });
    expect(await context.move('b', { dropzoneId: 'wall', position: { x: 5, y: 5 } })).to.equal(true);
    expect(orderOf(context)).to.eql({ wall: 'a b P' });
  });

  it('are shown in place in each zone that a selection leaves', async () => {
    const context = await mount(tags('one', 'a b') + tags('two', 'c P d') + tags('three', 'e'), {
      attributes: 'multiple',
    });
    context.selection = ['a', 'c'];
    const pin = rect('P');
    await pickUp('a');
    await moveTo(below('e'));
    expectSameRect(rect('P'), pin);
    await expectLandsAsShown('d P');
    expect(orderOf(context)).to.eql({ one: 'b', two: 'd P', three: 'e a c' });
    expectClean();
  });

  for (const [name, list] of Object.entries({ tags, plain })) {
    it(`keep their indexes as an item leaves and enters, on ${name}`, async () => {
      const context = await mount(list('todo', 'a P b c') + list('done', 'x Q y'));
      const pins = rectsOf('P Q');
      await pickUp('a');
      await moveTo(above('x'));
      rectsOf('P Q').forEach((shown, number) => expectSameRect(shown, pins[number]));
      await expectLandsAsShown('b P c Q x y');
      expect(orderOf(context)).to.eql({ todo: 'b P c', done: 'a Q x y' });
    });

    it(`cannot be picked up, on ${name}`, async () => {
      await mount(list('list', 'P a'), { attributes: 'click-to-move' });
      await drag('P').to('a');
      await mouse.click($('P'));
      await press('Tab');
      $('P').focus();
      await press('Space');
      expect(lifecycle()).to.eql([]);
      expect(getComputedStyle($('P')).cursor).to.equal('auto');
      expect($('P').getAttribute('aria-description') ?? $('P').ariaDescription).to.equal('Pinned.');
    });
  }

  for (const [name, css] of Object.entries({
    'unequal rows': '[draggable-id=c] { height: 90px } [draggable-id=P] { height: 60px }',
    'a right-to-left grid':
      'dnd-droppable { direction: rtl; display: grid; grid-template-columns: 1fr 1fr; gap: 8px }',
    'wrapping lines':
      'dnd-droppable { display: flex; flex-wrap: wrap } dnd-draggable { width: 50px; margin: 0 } [draggable-id=c] { width: 100px }',
  })) {
    it(`land as they are shown, in ${name}`, async () => {
      const context = await mount(tags('list', 'a b P c d'), { css });
      $('a').focus();
      await press('Space', 'End');
      await atRest();
      const shown = rectsOf('a b c P d');
      await press('Space');
      await stopped();
      rectsOf('a b c P d').forEach((landed, number) => expectSameRect(landed, shown[number]));
      expect(orderOf(context).list).to.equal('b c P d a');
    });
  }

  it('give the nearer side to a pointer that is over them', async () => {
    const context = await mount(tags('list', 'a P b'));
    const [upper, lower] = [above('P'), below('P')];
    await pickUp('a');
    await moveTo(upper);
    expect(lastDetail('over').destination.index).to.equal(0);
    await moveTo(lower);
    await release();
    expect(orderOf(context).list).to.equal('b P a');
  });

  it('are skipped by the keys', async () => {
    const context = await mount(tags('list', 'P a Q R b S', 'label="List"'));
    $('a').focus();
    await press('Space', 'ArrowUp', 'ArrowDown');
    expect(announced()).to.equal('a: List, 5 of 6.');
    await press('Home');
    expect(announced()).to.equal('a: List, 2 of 6.');
    await press('End', 'ArrowDown', 'Space');
    await stopped();
    expect(orderOf(context).list).to.equal('P b Q R a S');
  });

  it('keep their place from a click', async () => {
    const context = await mount(tags('list', 'P a b'), { attributes: 'click-to-move' });
    await mouse.click($('b'));
    await mouse.click(above('P'));
    await stopped();
    expect(orderOf(context).list).to.equal('P b a');
  });

  itIn('chromium')('keep their place from a finger', async () => {
    const context = await mount(tags('list', 'a P b'));
    const last = at('b');
    await touch.down($('a'));
    await until(() => hasState('a', 'dragging'));
    await touch.move(last);
    await touch.up();
    await stopped();
    expect(orderOf(context).list).to.equal('b P a');
  });

  it('refuse a move() to their index, and one to the end stops short', async () => {
    const context = await mount(tags('list', 'a b P'));
    expect(await context.move('a', { dropzoneId: 'list', index: 2 })).to.equal(false);
    expect(lastDetail('returned').reason).to.equal('refused');
    expect(await context.move('P', { dropzoneId: 'list', index: 0 })).to.equal(false);
    expect(await context.move('a', { dropzoneId: 'list' })).to.equal(true);
    expect(orderOf(context).list).to.equal('b a P');
  });

  it('close up when the list is too short, and go back with an undo', async () => {
    const context = await mount(tags('todo', 'a P Q', 'disabled') + tags('done', 'x'));
    await context.move('a', { dropzoneId: 'done' });
    expect(orderOf(context)).to.eql({ todo: 'P Q', done: 'x a' });
    $('todo').disabled = false;
    await context.undo();
    expect(orderOf(context)).to.eql({ todo: 'a P Q', done: 'x' });
    await context.redo();
    expect(orderOf(context)).to.eql({ todo: 'P Q', done: 'x a' });
  });

  it('stay behind when they are selected, and a selection flows around them', async () => {
    const context = await mount(tags('list', 'a b c P d e'), { attributes: 'multiple' });
    context.selection = ['a', 'b', 'P'];
    const pin = rect('P');
    $('a').focus();
    await press('Space', 'ArrowDown', 'ArrowDown');
    await atRest();
    expectSameRect(rect('P'), pin);
    await press('Space');
    await stopped();
    expect(orderOf(context).list).to.equal('c d a P b e');
  });

  it('hold against a copy', async () => {
    const context = await mount(tags('shelf', 'x', 'copy') + tags('list', 'a P b'));
    await drag('x').to(above('a'));
    expect(context.order.list.slice(1)).to.eql(['P', 'a', 'b']);
  });

  it('hold in a controlled list that renders with applyDrop', async () => {
    const context = await mount(tags('list', 'a P b c'), { attributes: 'controlled' });
    on('droppable:dropped', ({ detail }) =>
      $('list').append(...applyDrop(context.order, detail).list.map($)),
    );
    await drag('c').to(at('a'));
    expect(orderOf(context).list).to.equal('c P a b');
    await context.undo();
    expect(orderOf(context).list).to.equal('a P b c');
  });

  it('are not pending, and hold when a drop is taken back after a later one', async () => {
    const context = await mount(tags('todo', 'a b P c d') + tags('done', 'x'));
    const saving = Promise.withResolvers();
    on('droppable:dropped', (event) => event.waitUntil(saving.promise), { once: true });
    const first = context.move('a', { dropzoneId: 'done' });
    await until(() => hasState('a', 'pending'));
    expect(hasState('P', 'pending')).to.equal(false);
    await context.move('b', { dropzoneId: 'done' });
    expect(orderOf(context).todo).to.equal('c d P');
    saving.reject(new Error('offline'));
    expect(await first).to.equal(false);
    expect(orderOf(context)).to.eql({ todo: 'a c P d', done: 'x b' });
  });

  it('hold against an undo of a drop that was made before they were pinned', async () => {
    const context = await mount(tags('list', 'a b c d'));
    await context.move('a', { dropzoneId: 'list' });
    $('c').pinned = true;
    await context.undo();
    expect(orderOf(context).list).to.equal('a c b d');
  });
});

describeSlow('canDropAt', () => {
  const allow = (id, ...indexes) =>
    ($(id).canDropAt = ({ destination }) => indexes.includes(destination.index));

  for (const [name, list] of Object.entries({ tags, plain })) {
    it(`sends the gap to the nearest place that it allows, on ${name}`, async () => {
      const context = await mount(list('todo', 'a b') + list('done', 'v w x y z'));
      allow('done', 0, 4);
      const [high, low] = [at('w'), at('y', 0.5, 0.2)];
      await pickUp('a');
      await moveTo(high);
      expect(lastDetail('over').destination.index).to.equal(0);
      await moveTo(low);
      await expectLandsAsShown('v w x y z');
      expect(orderOf(context).done).to.equal('v w x y a z');
    });
  }

  it('has the keys skip what it refuses, and leaves an item its own place', async () => {
    await mount(tags('list', 'a b c d e', 'label="List"'));
    allow('list', 3);
    $('b').focus();
    await press('Space', 'ArrowUp', 'ArrowDown');
    expect(announced()).to.equal('b: List, 4 of 5.');
    await press('End', 'ArrowUp');
    expect(announced()).to.equal('b: List, 2 of 5.');
    await press('Space');
    await stopped();
    expect(lastDetail('returned').reason).to.equal('unchanged');
  });

  it('makes a zone refuse the drag if it allows no place, or throws', async () => {
    await mount(tags('todo', 'a') + tags('none', 'x') + tags('broken', 'y'));
    allow('none');
    $('broken').canDropAt = () => {
      throw new Error('broken');
    };
    await pickUp('a');
    expect(['todo', 'none', 'broken'].map((id) => hasState(id, 'active'))).to.eql([true, false, false]);
    await release();
    expect(takeErrors().map(({ message }) => message)).to.eql(['broken']);
  });

  it('warns once if it is no function, and allows every place', async () => {
    const context = await mount(tags('list', 'a b'));
    $('list').canDropAt = 'index > 0';
    expect(await context.move('b', { dropzoneId: 'list', index: 0 })).to.equal(true);
    expect(takeWarnings()).to.eql([
      'dnd-elements: <dnd-droppable> ignores its canDropAt. Make that a function.',
    ]);
  });

  it('binds move(), undo and swaps, and is asked again at the release', async () => {
    const context = await mount(tags('list', 'a b c') + tags('slots', 'x y', 'swap capacity="2"'));
    let open = 1;
    $('list').canDropAt = ({ destination }) => destination.index === open;
    allow('slots', 1);
    expect(await context.move('a', { dropzoneId: 'list', index: 2 })).to.equal(false);
    expect(await context.move('b', { dropzoneId: 'slots', index: 0 })).to.equal(false);
    expect(await context.move('a', { dropzoneId: 'list', index: 1 })).to.equal(true);
    expect(await context.undo()).to.equal(false);
    $('b').focus();
    await press('Space', 'ArrowDown');
    open = 2;
    await press('Space');
    await stopped();
    expect(lastDetail('returned').reason).to.equal('refused');
    expect(orderOf(context)).to.eql({ list: 'b a c', slots: 'x y' });
  });
});
