import { expect } from '@open-wc/testing';
import {
  $,
  above,
  at,
  below,
  drag,
  expectClean,
  expectSameRect,
  items,
  lastDetail,
  lifecycle,
  mount,
  moveTo,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  zone,
} from '../support/board.js';

describe('sorting and moving by mouse', () => {
  it('moves an item down its list', async () => {
    const context = await mount();
    await drag('a').to(below('b'));
    expect(orderOf(context)).to.eql({ todo: 'b a c', done: 'x y' });
    expect(lastDetail('dropped').destination).to.eql({ dropzoneId: 'todo', index: 1 });
    expectClean();
  });

  it('moves an item up to the top', async () => {
    const context = await mount();
    await drag('c').to(above('a'));
    expect(orderOf(context).todo).to.equal('c a b');
  });

  it('moves the real element between two items of another zone', async () => {
    const context = await mount();
    const element = $('b');
    await drag('b').to(above('y'));
    expect(orderOf(context)).to.eql({ todo: 'a c', done: 'x b y' });
    expect($('done').children[1]).to.equal(element);
  });

  it('fills an empty zone, which has a usable size', async () => {
    const context = await mount(zone('todo', 'a') + zone('done'), {
      css: 'dnd-droppable { min-height: revert-layer }',
    });
    expect(rect('done').height).to.be.at.least(40);
    await drag('a').to('done');
    expect(orderOf(context)).to.eql({ todo: '', done: 'a' });
  });

  it('leaves every attribute as it was, and the DOM untouched until the drop', async () => {
    const context = await mount();
    const before = context.innerHTML;
    const records = [];
    new MutationObserver((each) => records.push(...each)).observe(context, {
      childList: true,
      subtree: true,
    });
    await pickUp('a');
    await moveTo(above('y'));
    expect(records).to.have.length(0);
    await moveTo({ x: 700, y: 500 });
    await release();
    expect(context.innerHTML).to.equal(before);
    expect(lifecycle()).to.eql(['start', 'returned', 'stop']);
    expectClean();
  });

  it('moves nothing but the item at pick-up, and keeps the grabbed point under the pointer', async () => {
    await mount();
    const [a, b, c, todo] = ['a', 'b', 'c', 'todo'].map(rect);
    const { x, y } = await pickUp('b');
    expectSameRect(rect('a'), a);
    expectSameRect(rect('c'), c);
    expectSameRect(rect('todo'), todo);
    expectSameRect(rect(part('todo', 'placeholder')), b);
    await moveTo({ x: x + 94, y: y + 200 });
    expectSameRect(rect('b'), new DOMRect(b.x + 100, b.y + 200, b.width, b.height));
  });

  it('opens a gap exactly where the item then lands', async () => {
    await mount();
    await pickUp('a');
    await moveTo(above('y'));
    const [gap, y, done] = [rect(part('done', 'placeholder')), rect('y'), rect('done')];
    await release();
    expectSameRect(rect('a'), gap);
    expectSameRect(rect('y'), y);
    expectSameRect(rect('done'), done);
  });

  it('sends drops in an unordered zone to its end, and does not sort there', async () => {
    const context = await mount(zone('todo', 'a b') + zone('bin', 'x y', 'unordered'));
    await drag('a').to(above('x'));
    expect(orderOf(context).bin).to.equal('x y a');
    await drag('x').to(below('a'));
    expect(lastDetail('returned').reason).to.equal('unchanged');
  });

  it('gives the drop to the innermost zone that accepts', async () => {
    const folder = `<dnd-draggable draggable-id="f">f${zone('inner', 'i', 'groups="file"')}</dnd-draggable>`;
    const context = await mount(
      zone('outer', folder) + zone('source', items('a', 'groups="file"') + items('b', 'groups="other"')),
      { css: '[dropzone-id=inner] { width: auto }' },
    );
    await drag('a').to(at('inner', 0.5, 0.8));
    await drag('b').to(at('inner', 0.5, 0.9));
    expect(orderOf(context)).to.eql({ outer: 'f b', inner: 'i a', source: '' });
  });

  it('never puts an item inside itself', async () => {
    const folder = `<dnd-draggable draggable-id="f">f${zone('inner')}</dnd-draggable>`;
    const context = await mount(zone('outer', folder), { css: '[dropzone-id=inner] { width: auto }' });
    await drag(at('f', 0.5, 0.1)).to(at('inner'));
    expect(await context.move('f', { dropzoneId: 'inner' })).to.equal(false);
    expect(orderOf(context)).to.eql({ outer: 'f', inner: '' });
  });

  it('takes an item that starts outside any zone', async () => {
    const context = await mount(items('loose') + zone('done', 'x'));
    await drag('loose').to(above('x'));
    expect(orderOf(context).done).to.equal('loose x');
    expect(lastDetail('dropped').source).to.eql({ dropzoneId: null, index: 0 });
  });
});
