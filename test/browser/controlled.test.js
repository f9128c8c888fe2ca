import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyDrop, revertDrop } from '../../src/index.ts';
import { frame, mouse, press, until } from '../support/input.js';
import {
  $,
  above,
  drag,
  eventsNamed,
  expectClean,
  expectSameRect,
  hasState,
  lastDetail,
  mount,
  moveTo,
  on,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  takeWarnings,
} from '../support/board.js';

const renderers = {
  keyed: (ids) =>
    repeat(
      ids,
      (id) => id,
      (id) => html`<dnd-draggable draggable-id=${id}>${id}</dnd-draggable>`,
    ),
  // Elements are reused for other ids.
  unkeyed: (ids) => ids.map((id) => html`<dnd-draggable draggable-id=${id}>${id}</dnd-draggable>`),
};

/** A small app that renders its lists when `schedule` lets it. */
async function mountApp({
  schedule = (update) => update(),
  itemsOf = renderers.keyed,
  attributes = '',
} = {}) {
  const context = await mount('', { attributes: `controlled ${attributes}` });
  const app = {
    context,
    lists: { todo: ['a', 'b', 'c'], done: ['x', 'y'] },
    set(lists) {
      app.lists = lists;
      const zones = Object.entries(lists).map(
        ([id, ids]) => html`<dnd-droppable dropzone-id=${id}>${itemsOf(ids)}</dnd-droppable>`,
      );
      render(zones, context);
    },
  };
  app.set(app.lists);
  on('droppable:dropped', ({ detail }) => schedule(() => app.set(applyDrop(app.lists, detail))));
  on('droppable:returned', ({ detail }) => schedule(() => app.set(revertDrop(app.lists, detail))));
  await frame();
  return app;
}

const schedules = {
  'at once': (update) => update(),
  'in a microtask': queueMicrotask.bind(window),
  'some frames later': async (update) => {
    for (let count = 0; count < 5; count++) await frame();
    update();
  },
};

describe('a controlled context', () => {
  for (const [when, schedule] of Object.entries(schedules)) {
    for (const [how, itemsOf] of Object.entries(renderers)) {
      it(`shows no flash when the app renders ${how} items ${when}`, async () => {
        const { context } = await mountApp({ schedule, itemsOf });
        await pickUp('a');
        await moveTo(above('y'));
        const [b, y] = [rect('b').y, rect('y').y];
        const painted = [];
        // Resize observers run after every frame callback, just before paint.
        const probe = context.parentNode.appendChild(document.createElement('div'));
        const observer = new ResizeObserver(() =>
          painted.push([rect('a').x > rect('todo').right, rect('b').y, rect('y').y]),
        );
        observer.observe(probe);
        await mouse.up();
        await until(() => {
          probe.style.width = `${painted.length % 2}px`;
          return eventsNamed('stop').length;
        });
        observer.disconnect();
        expect(painted).not.to.eql([]);
        expect(painted).to.eql(painted.map(() => [true, b, y]));
        expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x a y' });
        expect(lastDetail('stop').dropzone).to.equal($('done'));
        expectClean();
      });

      it(`keeps focus on the item when the app renders ${how} items ${when}`, async () => {
        await mountApp({ schedule, itemsOf });
        await press('Tab', 'Space', 'ArrowRight', 'Space');
        await stopped();
        expect(document.activeElement).to.equal($('a'));
        await press('Space', 'ArrowDown', 'Space');
        await stopped();
        expect([document.activeElement, $('done').children[1]]).to.eql([$('a'), $('a')]);
      });
    }
  }

  it('changes no node, and glides home, when the app never renders', async () => {
    const { context } = await mountApp({ schedule: () => {} });
    const records = [];
    new MutationObserver((each) => records.push(...each)).observe(context, {
      childList: true,
      subtree: true,
    });
    const home = rect('a');
    await drag('a').to(above('y'));
    expect(records).to.eql([]);
    expectSameRect(rect('a'), home);
    expect(lastDetail('stop').dropzone).to.equal($('todo'));
    expectClean();
  });

  it('gives focus back when the app renders only after stop', async () => {
    let update;
    await mountApp({ schedule: (each) => (update = each) });
    await press('Tab', 'Space', 'ArrowRight', 'Space');
    await stopped();
    update();
    await frame();
    expect([document.activeElement, $('a').parentNode]).to.eql([$('a'), $('done')]);
  });

  it('ends where the app puts the item, even if that is elsewhere', async () => {
    const app = await mountApp({ schedule: () => app.set({ todo: ['b', 'c', 'a'], done: ['x', 'y'] }) });
    await drag('a').to(above('y'));
    expect(lastDetail('stop').dropzone).to.equal($('todo'));
    expectClean();
  });

  it('goes on with a stand-in when the held item is unmounted', async () => {
    const app = await mountApp({ schedule: () => {} });
    await pickUp('a');
    await moveTo({ x: 600, y: 300 });
    const held = rect('a');
    app.set({ other: ['z'] });
    await frame();
    const standIn = app.context.shadowRoot.querySelector(':popover-open');
    expect(standIn.textContent).to.equal('a');
    expectSameRect(rect(standIn), held);
    await moveTo(above('z'));
    await release();
    expect(lastDetail('dropped').changes).to.eql([
      { id: 'a', from: { dropzoneId: 'todo', index: 0 }, to: { dropzoneId: 'other', index: 0 } },
    ]);
    expectClean();
  });

  it('undoes and redoes through the app', async () => {
    const app = await mountApp({ schedule: schedules['in a microtask'] });
    await drag('a').to(above('y'));
    expect([await app.context.undo(), app.lists.todo]).to.eql([true, ['a', 'b', 'c']]);
    expect([await app.context.redo(), app.lists.done]).to.eql([true, ['x', 'a', 'y']]);
  });

  it('rolls back through revertDrop when two drops are rejected together', async () => {
    const app = await mountApp({ schedule: schedules['in a microtask'] });
    const saving = Promise.withResolvers();
    on('droppable:dropped', (event) => event.waitUntil(saving.promise));
    for (const id of ['a', 'b']) {
      void app.context.move(id, { dropzoneId: 'done' });
      await until(() => hasState(id, 'pending'));
    }
    saving.reject(new Error('offline'));
    await stopped();
    expect(orderOf(app.context)).to.eql({ todo: 'a b c', done: 'x y' });
    expectClean();
  });

  it('keeps the selection on items that are rendered anew', async () => {
    const { context } = await mountApp({ attributes: 'multiple' });
    context.selection = ['a', 'c'];
    await drag('c').to(above('y'));
    expect(orderOf(context)).to.eql({ todo: 'b', done: 'x a c y' });
    expect([context.selection, hasState('a', 'selected')]).to.eql([['a', 'c'], true]);
  });

  it('warns that it cannot take an order', async () => {
    const { context } = await mountApp();
    context.order = { done: ['a'] };
    expect(takeWarnings()[0]).to.match(/controlled/);
    expect(orderOf(context).todo).to.equal('a b c');
  });
});

for (const [how, itemsOf] of Object.entries(renderers)) {
  describe(`an app with ${how} items`, () => {
    const focusedId = () => document.activeElement.draggableId;

    it('has focus on the dropped id as soon as it has rendered', async () => {
      const { context } = await mountApp({ itemsOf });
      let focusedOnRender;
      on('droppable:dropped', () => requestAnimationFrame(() => (focusedOnRender = focusedId())));
      $('a').focus();
      await press('Space', 'ArrowDown', 'Space');
      await stopped();
      expect([orderOf(context).todo, focusedOnRender]).to.eql(['b a c', 'a']);
    });

    it('has focus follow an item home when its save fails', async () => {
      const { context } = await mountApp({ itemsOf });
      on('droppable:dropped', (event) => event.waitUntil(Promise.reject(new Error('offline'))));
      $('a').focus();
      await press('Space', 'ArrowRight', 'Space');
      await stopped();
      expect([orderOf(context).todo, focusedId()]).to.eql(['a b c', 'a']);
    });

    it('has `pending` stay with its id through a render', async () => {
      const app = await mountApp({ itemsOf });
      const save = Promise.withResolvers();
      const pending = () => [...'qaxy'].filter((id) => hasState(id, 'pending'));
      on('droppable:dropped', (event) => event.waitUntil(save.promise));
      const moved = app.context.move('a', { dropzoneId: 'done', index: 0 });
      await until(() => hasState('a', 'pending') && !hasState('a', 'dragging'));
      app.set({ ...app.lists, done: ['q', ...app.lists.done] });
      await frame();
      expect(pending()).to.eql(['a']);
      save.resolve();
      await moved;
      expectClean();
    });

    for (const [keys, todo, expected] of [
      [[], 'b c', 'b c'],
      [[], 'q a b c', 'q a b c'],
      [['ArrowUp'], 'q a b c', 'q b a c'],
      [['ArrowDown'], 'q a b c', 'q a c b'],
      [['ArrowDown'], 'a b c q', 'a c b q'],
    ]) {
      it(`keeps a keyboard drag by its neighbours: ${[...keys, todo].join(', then ')}`, async () => {
        const app = await mountApp({ itemsOf });
        $('b').focus();
        await press('Space', ...keys);
        app.set({ ...app.lists, todo: todo.split(' ') });
        await press('Space');
        await stopped();
        expect(orderOf(app.context).todo).to.equal(expected);
      });
    }

    for (const [when, schedule] of Object.entries(schedules)) {
      it(`gets moves of one tick in order when it renders ${when}`, async () => {
        const { context } = await mountApp({ itemsOf, schedule });
        const moved = await Promise.all([...'abc'].map((id) => context.move(id, { dropzoneId: 'done' })));
        expect([moved, orderOf(context).done]).to.eql([[true, true, true], 'x y a b c']);
        expectClean();
      });
    }
  });
}
