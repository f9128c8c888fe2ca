import { expect } from '@open-wc/testing';
import { $, below, drag, mount, mountPage, on, zone } from '../../support/board.js';

function listen() {
  const heard = [];
  on('order-change', ({ detail }) => heard.push(detail));
  return heard;
}

const place = (dropzoneId, index) => ({ dropzoneId, index });
const todoIn = (heard) => heard.map(({ order }) => order.todo.join(' '));

describe('order-change', () => {
  it('fires on the context before stop, when a form has the new values, and leaves a shadow root', async () => {
    const context = await mountPage(
      `<div><template shadowrootmode="open"><form id="form"><dnd-context>${zone('todo', 'a b c', 'name="item"')}</dnd-context></form></template></div>`,
    );
    const heard = listen();
    const log = [];
    context.addEventListener('order-change', ({ target }) =>
      log.push(target, new FormData($('form')).getAll('item')),
    );
    on('droppable:stop', () => log.push('stop'));
    await drag('a').to(below('c'));
    expect(log).to.eql([context, ['b', 'c', 'a'], 'stop']);
    expect(heard).to.eql([
      {
        order: { todo: ['b', 'c', 'a'] },
        changes: [{ id: 'a', from: place('todo', 0), to: place('todo', 2) }],
      },
    ]);
  });

  it('fires for move(), undo() and redo(), before each resolves', async () => {
    const context = await mount();
    const heard = listen();
    await context.move('a', { dropzoneId: 'done' });
    await context.undo();
    await context.redo();
    expect(todoIn(heard)).to.eql(['b c', 'a b c', 'b c']);
  });

  it('fires for a drop that waits, and again as it is rolled back', async () => {
    const context = await mount();
    const heard = listen();
    on('droppable:dropped', (event) => event.waitUntil(Promise.reject()));
    await context.move('a', { dropzoneId: 'done' });
    expect(todoIn(heard)).to.eql(['b c', 'a b c']);
    expect(heard[1].changes).to.eql([{ id: 'a', from: place('done', 2), to: place('todo', 0) }]);
  });

  it('names the original of a copy', async () => {
    const context = await mount(zone('todo', 'a', 'copy') + zone('done'));
    const heard = listen();
    await context.move('a', { dropzoneId: 'done' });
    expect(heard[0].changes).to.eql([
      { id: context.order.done[0], from: null, to: place('done', 0), copyOf: 'a' },
    ]);
  });

  it('does not fire for a return, a refusal or setting order', async () => {
    const context = await mount();
    const heard = listen();
    await drag('a').to({ x: 700, y: 400 });
    on('droppable:dropped', (event) => event.cancel());
    await drag('a').to('x');
    context.order = { todo: ['c'] };
    await context.updateComplete;
    expect(heard).to.eql([]);
  });

  it('waits for a controlled app to render, and does not fire if it never does', async () => {
    const context = await mount(undefined, { attributes: 'controlled' });
    const heard = listen();
    await context.move('b', { dropzoneId: 'done' });
    expect(heard).to.eql([]);
    on('droppable:dropped', () => setTimeout(() => $('done').append($('a'))));
    await context.move('a', { dropzoneId: 'done' });
    expect(todoIn(heard)).to.eql(['b c']);
  });
});
