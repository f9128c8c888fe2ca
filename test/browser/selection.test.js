import { expect } from '@open-wc/testing';
import { frame, itSlow, mouse, press } from '../support/input.js';
import {
  $,
  above,
  announced,
  at,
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
  part,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';

const mountMultiple = (content = zone('todo', 'a b c d') + zone('done', 'x y'), css = '') =>
  mount(content, { attributes: 'multiple', css });

describe('selection', () => {
  it('follows plain, Ctrl and Shift clicks, and tells of each change', async () => {
    const context = await mountMultiple();
    const seen = [];
    on('selection-change', ({ detail }) => seen.push(detail.selection.join(' ')));
    await mouse.click($('d'));
    await mouse.click($('b'), 'Control');
    await mouse.click($('d'), 'Control');
    await mouse.click($('a'));
    await mouse.click($('c'), 'Shift');
    expect(seen).to.eql(['d', 'b d', 'b', 'a', 'a b c']);
    expect([$('b').selected, hasState('b', 'selected'), hasState('d', 'selected')]).to.eql([
      true,
      true,
      false,
    ]);
    await mouse.click(at(context, 0.9));
    expect(context.selection).to.eql([]);
  });

  it('is not made without multiple', async () => {
    const context = await mount();
    await mouse.click($('a'), 'Control');
    expect(context.selection).to.eql([]);
  });

  it('follows the keyboard, and is announced', async () => {
    const context = await mountMultiple();
    await press('Tab', 'Shift+ArrowDown', 'ArrowDown', 'ArrowDown', 'Control+Space');
    expect([context.selection, announced()]).to.eql([['a', 'b', 'd'], '3 selected.']);
    expect($('d').getAttribute('aria-description')).to.match(/^Selected\./);
    await press('Escape');
    expect(context.selection).to.eql([]);
    await press('Control+a');
    expect(context.selection).to.eql(['a', 'b', 'c', 'd']);
  });

  it('follows a marquee over empty space', async () => {
    const context = await mountMultiple();
    const [from, to] = [{ x: 600, y: at('y').y }, at('c')];
    await mouse.move(from);
    await mouse.down();
    await mouse.move(to);
    expectSameRect(rect(part(context, 'marquee')), new DOMRect(to.x, from.y, from.x - to.x, to.y - from.y));
    await mouse.up();
    expect([context.selection, lifecycle()]).to.eql([['b', 'c', 'y'], []]);
    expectClean();
  });

  it("follows the app's selected attribute and the selection property", async () => {
    const context = await mountMultiple(
      zone('todo', `${items('a', 'selected')}${items('b')}<p data-draggable-id="p">p</p>`),
    );
    expect(context.selection).to.eql(['a']);
    context.selection = ['p', 'b', 'unknown'];
    expect([context.selection, $('a').selected, hasState('p', 'selected')]).to.eql([['b', 'p'], false, true]);
    $('b').selected = false;
    await frame();
    expect([context.selection, hasState('b', 'selected')]).to.eql([['p'], false]);
  });

  it('shows the selected state without multiple too', async () => {
    await mount(zone('todo', items('a', 'selected')));
    expect(hasState('a', 'selected')).to.equal(true);
  });
});

describe('dragging a selection', () => {
  itSlow('lands behind one of its own that stays last in its list', async () => {
    const context = await mountMultiple();
    context.selection = ['d', 'x'];
    await pickUp('x');
    await moveTo(below('c'));
    await release();
    expect(orderOf(context)).to.eql({ todo: 'a b c d x', done: 'y' });
    expectClean();
  });

  it('moves it in document order, with a count on the stack', async () => {
    const context = await mountMultiple();
    context.selection = ['y', 'c', 'a'];
    await pickUp('c');
    expect(part(context, 'count').textContent).to.equal('3');
    expect(part(context, 'count').checkVisibility()).to.equal(true);
    await moveTo(above('x'));
    await release();
    expect(orderOf(context)).to.eql({ todo: 'b d', done: 'a c y x' });
    expect(lastDetail('dropped')).to.deep.include({
      draggableId: 'c',
      draggableIds: ['a', 'c', 'y'],
      destination: { dropzoneId: 'done', index: 0 },
    });
    expectClean();
    await context.undo();
    expect(orderOf(context)).to.eql({ todo: 'a b c d', done: 'x y' });
  });

  it('moves it by keyboard within its own list', async () => {
    const context = await mountMultiple();
    context.selection = ['a', 'b'];
    await press('Tab', 'Space', 'ArrowDown', 'Space');
    await stopped();
    expect([orderOf(context).todo, announced()]).to.eql(['c a b d', 'Dropped 2 items in todo, 2 of 4.']);
  });

  it('moves only the grabbed item when that is not selected', async () => {
    const context = await mountMultiple();
    context.selection = ['a', 'b'];
    await drag('d').to(above('x'));
    expect(orderOf(context).done).to.equal('d x y');
  });

  it('applies the rules and capacity to all of it', async () => {
    const source = zone('todo', items('a', 'groups="cat"') + items('b', 'groups="dog"'));
    const context = await mountMultiple(
      source +
        zone('cats', '', 'groups="cat"') +
        zone('one', 'x', 'capacity="2"') +
        zone('two', '', 'capacity="2"'),
    );
    context.selection = ['a', 'b'];
    await pickUp('a');
    expect(['cats', 'one', 'two'].filter((id) => hasState(id, 'active'))).to.eql(['two']);
  });
});

describe('focus in a selection', () => {
  it('goes to the item that the mouse dragged it by', async () => {
    await mount(undefined, { attributes: 'multiple' });
    await mouse.click($('a'));
    await mouse.click($('b'), 'Control');
    await drag('a').to('done');
    expect([document.activeElement, $('a').parentNode]).to.eql([$('a'), $('done')]);
  });
});
