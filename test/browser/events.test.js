import { expect } from '@open-wc/testing';
import {
  DroppableDroppedEvent,
  DroppableEvent,
  DroppableReturnedEvent,
  DroppableStartEvent,
  DroppableStopEvent,
} from '../../src/index.ts';
import { mouse, press } from '../support/input.js';
import {
  $,
  above,
  announced,
  at,
  below,
  drag,
  eventsNamed,
  expectClean,
  heard,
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
  zone,
} from '../support/board.js';

const trail = () =>
  heard.events
    .filter(({ name }) => name !== 'over')
    .map(({ name, event }) => `${name} ${event.target.dropzoneId}`);

describe('events', () => {
  it('come in order, each on its zone', async () => {
    await mount();
    await drag('a').to(above('y'));
    expect(trail()).to.eql([
      'start todo',
      'enter todo',
      'leave todo',
      'enter done',
      'dropped done',
      'stop done',
    ]);
    for (const { name, event } of heard.events) {
      expect([event.bubbles, event.composed, event.dropzone]).to.eql([true, true, event.target]);
      expect(event.cancelable).to.equal(!['enter', 'leave', 'over'].includes(name));
      expect(event).to.be.instanceOf(CustomEvent).and.instanceOf(DroppableEvent);
      expect(event.dragEvent.source).to.equal($('a'));
    }
  });

  it('have their own classes', async () => {
    await mount();
    await drag('a').to(above('y'));
    await drag('a').to({ x: 700, y: 500 });
    const classes = {
      start: DroppableStartEvent,
      dropped: DroppableDroppedEvent,
      returned: DroppableReturnedEvent,
      stop: DroppableStopEvent,
    };
    for (const [name, type] of Object.entries(classes))
      expect(eventsNamed(name)[0].event).to.be.instanceOf(type);
  });

  it('have a detail that can be sent as JSON', async () => {
    await mount();
    await drag('a').to(below('y'));
    const sent = JSON.parse(JSON.stringify(lastDetail('dropped')));
    expect(sent).to.deep.include({ draggableId: 'a', destination: { dropzoneId: 'done', index: 2 } });
    expect(sent).not.to.have.any.keys('draggable', 'draggables', 'dropzone', 'over');
  });

  it('carry the whole detail', async () => {
    await mount(zone('todo', 'a b c') + zone('done', 'x y', 'indicator="line"'));
    await pickUp('b');
    await moveTo(at('y', 0.5, 0.1));
    const position = { x: rect('b').x - rect('done').x, y: rect('b').y - rect('done').y };
    await release();
    const [from, to] = [
      { dropzoneId: 'todo', index: 1 },
      { dropzoneId: 'done', index: 1 },
    ];
    expect(lastDetail('dropped')).to.eql({
      draggable: $('b'),
      draggableId: 'b',
      draggables: [$('b')],
      draggableIds: ['b'],
      dropzone: $('done'),
      source: from,
      destination: to,
      effect: 'move',
      changes: [{ id: 'b', from, to }],
      over: $('y'),
      placement: 'top',
      position,
      input: 'mouse',
    });
  });

  it('fire over only when the index, item or placement changes', async () => {
    await mount(zone('todo', 'a') + zone('done', 'x y', 'indicator="none"'));
    await pickUp('a');
    heard.events.length = 0;
    for (const [across, down] of [
      [0.5, 0.1],
      [0.51, 0.1],
      [0.5, 0.45],
      [0.05, 0.45],
      [0.95, 0.55],
      [0.5, 0.9],
    ]) {
      await mouse.move(at('x', across, down));
    }
    const seen = eventsNamed('over').map(({ detail }) => `${detail.placement} ${detail.destination.index}`);
    expect(seen).to.eql(['top 0', 'center 0', 'left 0', 'right 1', 'bottom 1']);
    await mouse.move(at('done', 0.5, 0.98));
    expect(lastDetail('over')).to.include({ over: null, placement: 'bottom' });
  });

  it('fire dropped before the DOM changes, and stop after', async () => {
    const context = await mount();
    const seen = [];
    for (const name of ['dropped', 'stop']) on(`droppable:${name}`, () => seen.push(orderOf(context).done));
    await drag('a').to(above('x'));
    expect(seen).to.eql(['x y', 'a x y']);
  });

  it('are each followed at once by a twin with the same detail', async () => {
    await mount();
    const twins = [];
    for (const name of ['start', 'enter', 'leave', 'over', 'dropped', 'returned', 'stop']) {
      on(`droppable-${name}`, ({ detail }) => twins.push(heard.events.at(-1).detail === detail && name));
    }
    await drag('a').to(above('x'));
    await drag('a').to({ x: 700, y: 500 });
    expect(twins).to.eql(heard.events.map(({ name }) => name));
  });

  for (const separator of [':', '-']) {
    it(`have no drag follow a cancelled droppable${separator}start`, async () => {
      await mount();
      on(`droppable${separator}start`, (event) => event.cancel());
      await drag('a').to('done');
      expect(heard.events).to.have.length(1);
      expectClean();
    });

    it(`return the item after a cancelled droppable${separator}dropped`, async () => {
      const context = await mount();
      on(`droppable${separator}dropped`, (event) => event.preventDefault());
      await drag('a').to(above('x'));
      expect(trail().slice(-3)).to.eql(['dropped done', 'returned todo', 'stop todo']);
      expect(lastDetail('returned')).to.include({ reason: 'refused', destination: null });
      expect(orderOf(context).todo).to.equal('a b c');
    });
  }

  it('leave out the glide after a cancelled returned', async () => {
    const context = await mount(undefined, { css: 'dnd-context { --dnd-duration: 20s }' });
    on('droppable:returned', (event) => event.cancel());
    await drag('a').to({ x: 700, y: 500 });
    expect(orderOf(context).todo).to.equal('a b c');
    expectClean();
  });

  it('leave focus and the announcement to the app after a cancelled stop', async () => {
    await mount(zone('palette', 'a', 'copy') + zone('done', 'x'));
    on('droppable:stop', (event) => event.cancel());
    await press('Tab', 'Space', 'ArrowRight', 'Space');
    await stopped();
    expect(document.activeElement).to.equal($('a'));
    expect(announced()).not.to.match(/Dropped/);
    expectClean();
  });

  it('say that an item released at its own place is unchanged', async () => {
    await mount();
    await drag('b').to(at('b', 0.7));
    expect(lifecycle()).to.eql(['start', 'returned', 'stop']);
    expect(lastDetail('returned').reason).to.equal('unchanged');
  });

  it('go to the context when there is no zone', async () => {
    const context = await mount(items('loose'));
    await drag('loose').to({ x: 700, y: 500 });
    expect(heard.events.map(({ event }) => event.target)).to.eql([context, context, context]);
  });

  it('leave an item as a listener left it', async () => {
    const context = await mount();
    on('droppable:dropped', ({ detail: { draggable } }) =>
      draggable === $('a') ? draggable.remove() : $('todo').append(draggable),
    );
    await drag('a').to(above('x'));
    await drag('b').to(above('x'));
    expect(orderOf(context)).to.eql({ todo: 'c b', done: 'x y' });
    expectClean();
  });

  for (const name of ['start', 'enter', 'over', 'dropped', 'stop']) {
    it(`go on when a listener of ${name} throws`, async () => {
      const context = await mount();
      on(`droppable:${name}`, () => {
        throw new Error('broken listener');
      });
      await drag('a').to(above('x'));
      expect(takeErrors()[0].message).to.equal('broken listener');
      expect(orderOf(context).done).to.equal('a x y');
      expectClean();
    });
  }

  for (const name of ['start', 'enter', 'leave', 'over']) {
    it(`stop once when a listener of ${name} calls cancel()`, async () => {
      const context = await mount();
      on(`droppable:${name}`, () => context.cancel());
      await drag('a').to(above('x'));
      expect(lifecycle()).to.eql(['start', 'returned', 'stop']);
      expect(heard.events.at(-1).name).to.equal('stop');
      expectClean();
    });
  }
});
