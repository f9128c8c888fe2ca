import { expect } from '@open-wc/testing';
import { itIn, touch, until } from '../support/input.js';
import {
  above,
  at,
  drag,
  expectClean,
  lastDetail,
  lifecycle,
  mount,
  numbered,
  on,
  orderOf,
  stopped,
  zone,
} from '../support/board.js';

const itByTouch = itIn('chromium');
const handled = (attributes) =>
  zone(
    'todo',
    `<dnd-draggable draggable-id="a"><dnd-handle id="grip" ${attributes}></dnd-handle></dnd-draggable>`,
  ) + zone('done', numbered('n', 30));

async function swipe({ x, y }, distance) {
  await touch.down({ x, y });
  for (let step = 1; step <= 5; step++) await touch.move({ x, y: y + (distance * step) / 5 });
}

describe('touch', () => {
  itByTouch('scrolls on a swipe', async () => {
    await mount(zone('todo', numbered('n', 40)), { attributes: 'touch-delay="20000"' });
    await swipe(at('n8'), -200);
    await until(() => scrollY > 100);
    expect(lifecycle()).to.eql([]);
    await touch.cancel();
  });

  itByTouch('drags after a hold, with no scrolling, menu, selection or click', async () => {
    const context = await mount(zone('todo', numbered('n', 40)));
    const stray = [];
    on('click', (event) => stray.push(event));
    on('contextmenu', (event) => event.defaultPrevented || stray.push(event));
    const target = above('n2');
    await touch.down(at('n6'));
    await until(() => context.isDragging);
    await touch.move(at('n4'));
    await touch.move(target);
    await touch.up();
    await stopped();
    expect(context.order.todo.slice(0, 4)).to.eql(['n0', 'n1', 'n6', 'n2']);
    expect(lastDetail('dropped').input).to.equal('touch');
    expect([scrollY, getSelection().toString(), stray]).to.eql([0, '', []]);
  });

  itByTouch('drags by a handle with no hold', async () => {
    const context = await mount(handled(''), { attributes: 'touch-delay="20000"' });
    await swipe(at('grip'), 60);
    await until(() => context.isDragging);
    await touch.move(above('n1'));
    await touch.up();
    await stopped();
    expect(context.order.done[1]).to.equal('a');
  });

  itByTouch('needs a hold on a long-press handle', async () => {
    const context = await mount(handled('long-press'), { attributes: 'touch-delay="20000"' });
    await swipe(at('grip'), 100);
    await touch.up();
    expect(lifecycle()).to.eql([]);
    context.touchDelay = 50;
    await touch.down(at('grip'));
    await until(() => context.isDragging);
  });

  itByTouch('moves by two taps on a handle and a target', async () => {
    const context = await mount(handled(''), { attributes: 'touch-delay="20000"' });
    await touch.down(at('grip'));
    await touch.up();
    await until(() => context.isDragging);
    await touch.down(above('n2'));
    await touch.up();
    await stopped();
    expect(context.order.done[2]).to.equal('a');
  });

  itByTouch('ignores a second finger', async () => {
    const context = await mount();
    await touch.down(at('a'));
    await until(() => context.isDragging);
    await touch.down(at('y'), 1);
    await touch.move(at('c'), 1);
    await touch.up(1);
    expect(lifecycle()).to.eql(['start']);
    await touch.move(above('x'));
    await touch.up();
    await stopped();
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'a x y' });
  });

  itByTouch('returns the item when the touch is cancelled, and the next drag works', async () => {
    const context = await mount();
    await touch.down(at('a'));
    await until(() => context.isDragging);
    await touch.cancel();
    await stopped();
    expect(lastDetail('returned').reason).to.equal('cancelled');
    expectClean();
    await drag('a').to(above('x'));
    expect(orderOf(context).done).to.equal('a x y');
  });
});
