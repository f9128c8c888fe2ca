import { expect } from '@open-wc/testing';
import { devtools, frame, itIn, itSlow } from '../support/input.js';
import {
  $,
  above,
  drag,
  eventsNamed,
  expectClean,
  heard,
  items,
  lastDetail,
  lifecycle,
  mount,
  on,
  orderOf,
  pickUp,
  stopped,
  takeWarnings,
  twoColumns,
  zone,
} from '../support/board.js';

describe('move()', () => {
  it('goes through the same events', async () => {
    const context = await mount();
    expect(await context.move('a', { dropzoneId: 'done', index: 1 })).to.equal(true);
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x a y' });
    expect([lifecycle(), lastDetail('stop').input]).to.eql([['start', 'dropped', 'stop'], 'script']);
    expectClean();
  });

  for (const [index, expected] of [
    [0, 'b a c'],
    [2, 'a c b'],
    [99, 'a c b'],
    [undefined, 'a c b'],
  ]) {
    it(`takes index ${index} as where the item stands afterwards`, async () => {
      const context = await mount();
      await context.move('b', { dropzoneId: 'todo', index });
      expect(orderOf(context).todo).to.equal(expected);
    });
  }

  it('resolves to false when nothing lands', async () => {
    const context = await mount(twoColumns + zone('shut', '', 'disabled'));
    expect(await context.move('a', { dropzoneId: 'shut' })).to.equal(false);
    expect(await context.move('a', { dropzoneId: 'todo', index: 0 })).to.equal(false);
    expect(eventsNamed('returned').map(({ detail }) => detail.reason)).to.eql(['refused', 'unchanged']);
    await pickUp('c');
    expect(await context.move('a', { dropzoneId: 'done' })).to.equal(false);
  });

  it('warns of bad arguments', async () => {
    const context = await mount();
    const calls = [
      ['nobody', { dropzoneId: 'done' }],
      ['a', { dropzoneId: 'nowhere' }],
      ['a', { dropzoneId: 'done', index: -1 }],
    ];
    for (const call of calls) expect(await context.move(...call)).to.equal(false);
    expect(takeWarnings().join('\n')).to.match(/no item has[^]*no zone has[^]*whole number/);
  });

  it('makes calls that are not awaited one after another, also from inside a drop', async () => {
    const context = await mount();
    on(
      'droppable:dropped',
      ({ detail }) => detail.draggableId === 'b' && context.move('x', { dropzoneId: 'todo' }),
    );
    await Promise.all(['a', 'b'].map((id) => context.move(id, { dropzoneId: 'done', index: 0 })));
    await stopped();
    expect(orderOf(context)).to.eql({ todo: 'c x', done: 'b a y' });
  });

  it('works in a hidden board', async () => {
    const context = await mount(undefined, { attributes: 'hidden' });
    expect(await context.move('a', { dropzoneId: 'done', index: 1 })).to.equal(true);
    expect(orderOf(context).done).to.equal('x a y');
  });
});

describe('order', () => {
  it('restores an arrangement without events, skips unknown ids and keeps unnamed items', async () => {
    const context = await mount();
    context.order = { done: ['c', 'ghost', 'y', 'c'], todo: ['x'], nowhere: ['a'] };
    expect(orderOf(context)).to.eql({ todo: 'x a b', done: 'c y' });
    expect(heard.events).to.eql([]);
  });

  it('throws for a value of the wrong shape, and changes nothing', async () => {
    const context = await mount();
    for (const order of ['{}', [], { todo: ['c'], done: 'a' }])
      expect(() => (context.order = order)).to.throw(TypeError, /object of arrays/);
    expect(orderOf(context).todo).to.equal('a b c');
  });
});

describe('undo() and redo()', () => {
  it('walk the history, which a new drop cuts', async () => {
    const context = await mount();
    expect(await context.undo()).to.equal(false);
    await drag('a').to(above('y'));
    await drag('c').to(above('b'));
    expect(await Promise.all([context.undo(), context.undo()])).to.eql([true, true]);
    expect(orderOf(context)).to.eql({ todo: 'a b c', done: 'x y' });
    expect(lastDetail('dropped')).to.deep.include({
      input: 'script',
      source: { dropzoneId: 'done', index: 1 },
      destination: { dropzoneId: 'todo', index: 0 },
    });
    await context.redo();
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x a y' });
    await context.move('x', { dropzoneId: 'todo' });
    expect(await context.redo()).to.equal(false);
  });

  it('obey the rules, and keep a refused step for later', async () => {
    const context = await mount();
    await context.move('a', { dropzoneId: 'done' });
    $('todo').disabled = true;
    expect(await context.undo()).to.equal(false);
    $('todo').disabled = false;
    expect(await context.undo()).to.equal(true);
  });

  it('put an item back outside every zone', async () => {
    const context = await mount(items('loose') + zone('done'));
    await context.move('loose', { dropzoneId: 'done' });
    expect(await context.undo()).to.equal(true);
    expect(context.firstElementChild).to.equal($('loose'));
  });

  itSlow('remember the last hundred drops', async () => {
    const context = await mount(undefined, { css: 'dnd-context { --dnd-duration: 0s }' });
    for (let count = 0; count < 103; count++)
      await context.move('a', { dropzoneId: count % 2 ? 'todo' : 'done' });
    let undone = 0;
    while (await context.undo()) undone++;
    expect(undone).to.equal(100);
  });

  itIn('chromium')('keep no removed element alive', async () => {
    const context = await mount();
    await context.move('a', { dropzoneId: 'done' });
    const removed = new WeakRef($('a'));
    $('a').remove();
    heard.events.length = 0;
    await frame();
    await frame();
    await devtools('HeapProfiler.collectGarbage');
    // The runner hangs on a failure that holds an element.
    expect(removed.deref()?.localName).to.equal(undefined);
    expect(await context.undo()).to.equal(false);
  });
});
