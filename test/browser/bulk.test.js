import { expect } from '@open-wc/testing';
import {
  $,
  at,
  eventsNamed,
  expectClean,
  hasState,
  items,
  mount,
  numbered,
  on,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';
import { describeSlow, frame, mouse, press, until } from '../support/input.js';

const ids = numbered('n', 60);
const isSeen = (element) => element.checkVisibility({ opacityProperty: true });

describeSlow('bulk work', () => {
  const KINDS = {
    items: items(ids),
    'plain items': ids.replace(/\S+/g, '<div data-draggable-id="$&" style="display: flex">$&</div>'),
  };
  for (const [kind, markup] of Object.entries(KINDS)) {
    it(`hides a large, scattered selection of ${kind}, lands it in order, and undoes that`, async () => {
      const context = await mount(zone('from', markup) + zone('to', 'x y'), { attributes: 'multiple' });
      const chosen = ids.split(' ').filter((_, number) => number % 3 < 2);
      context.selection = chosen;
      await pickUp('n0');
      expect(chosen.filter((id) => isSeen($(id)))).to.eql(['n0']);
      await until(() => chosen.every((id) => hasState(id, 'dragging')));
      await mouse.move({ x: 340, y: 80 });
      await release();
      expect(context.order.to).to.eql(['x', ...chosen, 'y']);
      expect(chosen.every((id) => isSeen($(id)) && !hasState(id, 'stowed'))).to.equal(true);
      await context.undo();
      expect(orderOf(context)).to.eql({ from: ids, to: 'x y' });
      expectClean();
    });
  }

  async function holdMany() {
    const context = await mount(zone('from', ids) + zone('to', 'x y'), {
      attributes: 'multiple',
      css: 'dnd-context { --dnd-duration: 60s }',
    });
    context.selection = numbered('n', 40);
    await mouse.move(at('n0'));
    await mouse.down();
    await mouse.move({ x: 340, y: 80 });
    await mouse.move({ x: 350, y: 85 });
    return context;
  }

  it('has a large selection glide from where it was held, from the first frame after the drop', async () => {
    const context = await holdMany();
    const held = rect('n0');
    const firstSeen = new Promise((resolve) =>
      on('order-change', () => requestAnimationFrame(() => resolve([rect('n0'), rect('n1')]))),
    );
    await mouse.up();
    for (const { x, y } of await firstSeen) expect(Math.hypot(x - held.x, y - held.y)).to.be.below(1);
    context.remove();
    await stopped();
  });

  it('ends cleanly when the page cuts in between the drop of many and its first frame', async () => {
    const context = await holdMany();
    on('order-change', () => (context.order = { from: ids.split(' ') }), { once: true });
    await mouse.up();
    await stopped();
    await frame();
    expect(orderOf(context)).to.eql({ from: ids, to: 'x y' });
    expect(eventsNamed('stop')).to.have.length(1);
    expectClean();
  });

  it('keeps the handles of items that have moved', async () => {
    const handled = items('a b c').replace(/>(\w)</g, '><dnd-handle id="grip-$1"></dnd-handle>$1<');
    const context = await mount(zone('from', handled) + zone('to'));
    await context.move('b', { dropzoneId: 'to' });
    expect(hasState('b', 'handled')).to.equal(true);
    $('grip-b').focus();
    await press('Space', 'ArrowLeft', 'Space');
    await stopped();
    expect(context.order.from).to.include('b');
  });

  it('lets other tasks run between awaited moves', async () => {
    const context = await mount(undefined, { css: 'dnd-context { --dnd-duration: 0s }' });
    const turns = [];
    for (const dropzoneId of ['done', 'todo', 'done']) {
      setTimeout(() => turns.push('task'));
      turns.push(await context.move('a', { dropzoneId }));
    }
    expect(turns).to.eql(['task', true, 'task', true, 'task', true]);
  });
});
