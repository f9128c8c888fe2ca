import { expect } from '@open-wc/testing';
import { frame, mouse, until } from '../support/input.js';
import {
  $,
  above,
  atRest,
  below,
  drag,
  expectClean,
  expectSameRect,
  hasState,
  heard,
  items,
  lastDetail,
  lifecycle,
  mount,
  mountPage,
  moveTo,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  twoColumns,
  zone,
} from '../support/board.js';

describe('changes under way', () => {
  it('ends the drag when the app removes the held item', async () => {
    const context = await mount();
    const item = $('a');
    await pickUp('a');
    await moveTo(above('y'));
    item.remove();
    await stopped();
    await mouse.up();
    expect(lastDetail('returned').reason).to.equal('removed');
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x y' });
    expect(item.getAttributeNames()).to.eql(['draggable-id']);
    expectClean();
  });

  it('follows items that are added and removed', async () => {
    const context = await mount();
    await pickUp('b');
    await moveTo(above('y'));
    $('a').remove();
    $('done').insertAdjacentHTML('afterbegin', items('new'));
    await atRest();
    await moveTo(below('y'));
    await release();
    expect(lastDetail('dropped').changes).to.eql([
      { id: 'b', from: { dropzoneId: 'todo', index: 0 }, to: { dropzoneId: 'done', index: 3 } },
    ]);
    expect(orderOf(context)).to.eql({ todo: 'c', done: 'new x y b' });
  });

  it('follows zones that are added and removed', async () => {
    const context = await mount();
    await pickUp('a');
    await moveTo(above('y'));
    $('done').remove();
    context.insertAdjacentHTML('beforeend', zone('later'));
    await until(() => hasState('later', 'over'));
    await release();
    expect(orderOf(context)).to.eql({ todo: 'b c', later: 'a' });
  });

  it('follows disabled under a still pointer', async () => {
    await mount();
    await pickUp('a');
    await moveTo(above('y'));
    $('done').disabled = true;
    await until(() => !hasState('done', 'active') && !hasState('done', 'over'));
    expect(heard.events.at(-1).name).to.equal('leave');
    $('done').disabled = false;
    await until(() => hasState('done', 'over'));
  });

  it('goes on when the app moves the held item', async () => {
    const context = await mount();
    await pickUp('a');
    await moveTo({ x: 600, y: 400 });
    const held = rect('a');
    $('done').append($('a'));
    await atRest();
    expectSameRect(rect('a'), held);
    await release();
    expect(lastDetail('returned').source).to.eql({ dropzoneId: 'done', index: 2 });
    expect(orderOf(context).done).to.equal('x y a');
    expectClean();
  });

  it('stops when the context is removed, and leaves nothing listening or running', async () => {
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    const listening = new Set();
    const isPage = (target) => target === window || target === document;
    Object.assign(EventTarget.prototype, {
      addEventListener(type, listener, options) {
        if (isPage(this ?? window)) listening.add(listener);
        add.call(this ?? window, type, listener, options);
      },
      removeEventListener(type, listener, options) {
        listening.delete(listener);
        remove.call(this ?? window, type, listener, options);
      },
    });
    try {
      const context = await mount();
      let stops = 0;
      context.addEventListener('droppable:stop', () => stops++);
      await pickUp('a');
      await moveTo(above('y'));
      expect(listening.size).to.be.above(5);
      context.remove();
      expect([stops, lifecycle()]).to.eql([1, ['start', 'returned', 'stop']]);
      expect(context.querySelector('[popover]')).to.equal(null);
      await frame();
      expect(listening.size).to.equal(0);
    } finally {
      Object.assign(EventTarget.prototype, { addEventListener: add, removeEventListener: remove });
    }
  });

  it('works again once the context is put back', async () => {
    const context = await mount();
    const { parentNode } = context;
    context.remove();
    await frame();
    parentNode.append(context);
    await drag('a').to(above('x'));
    expect(orderOf(context).done).to.equal('a x y');
  });

  it('hands a zone over when it is moved to another context', async () => {
    const first = await mountPage(
      `<dnd-context>${twoColumns}</dnd-context><dnd-context id="second">${zone('other', 'z')}</dnd-context>`,
    );
    $('second').append($('done'));
    await drag('z').to(above('x'));
    expect([orderOf(first), orderOf($('second'))]).to.eql([{ todo: 'a b c' }, { other: '', done: 'z x y' }]);
  });
});
