import { expect } from '@open-wc/testing';
import { frame, itIn, itSlow, mouse, until } from '../support/input.js';
import {
  $,
  at,
  drag,
  expectClean,
  items,
  lastDetail,
  lifecycle,
  mount,
  moveTo,
  numbered,
  pickUp,
  rect,
  release,
  zone,
} from '../support/board.js';

const column = 'dnd-droppable { height: 300px; overflow: auto }';
const longList = zone('todo', numbered('n', 200));
const nearBottom = (target, inset) => ({ x: at(target).x, y: rect(target).bottom - inset });

/** Pixels a second over some frames. `spend` is how long each frame is kept busy. */
async function speedOf(scroller, spend = 0) {
  const sample = () =>
    new Promise((resolve) => requestAnimationFrame((time) => resolve([time, scroller.scrollTop])));
  const speeds = [];
  for (let last = await sample(); speeds.length < 15;) {
    for (const busyUntil = performance.now() + spend; performance.now() < busyUntil;);
    const next = await sample();
    speeds.push(((next[1] - last[1]) / (next[0] - last[0])) * 1000);
    last = next;
  }
  return speeds.sort((a, b) => a - b)[7];
}

describe('scrolling', () => {
  for (const css of ['', 'scroll-behavior: smooth', 'scroll-snap-type: y mandatory']) {
    itSlow(`scrolls a column to its end and drops there ${css && `with ${css}`}`, async () => {
      const context = await mount(zone('todo', numbered('n', 20)), {
        css: `${column} dnd-droppable { ${css} } dnd-draggable { scroll-snap-align: start }`,
      });
      await pickUp('n1');
      await mouse.move(nearBottom('todo', 6));
      await until(() => lastDetail('over').destination.index === 19);
      await release();
      expect(context.order.todo.at(-1)).to.equal('n1');
      expectClean();
    });
  }

  it('scrolls faster nearer the edge', async () => {
    await mount(longList, { css: column });
    await pickUp('n1');
    await mouse.move(nearBottom('todo', 35));
    const slow = await speedOf($('todo'));
    await mouse.move(nearBottom('todo', 4));
    expect(slow).to.be.above(0);
    expect(await speedOf($('todo'))).to.be.above(slow * 2);
  });

  itIn('chromium')('scrolls as fast when frames are slow', async () => {
    await mount(zone('todo', numbered('n', 600)), { css: column });
    await pickUp('n1');
    // Any nearer to the edge, it would gather speed.
    await mouse.move(nearBottom('todo', 25));
    await until(() => $('todo').scrollTop > 60);
    const speed = await speedOf($('todo'));
    expect(await speedOf($('todo'), 45)).to.be.closeTo(speed, speed * 0.3);
  });

  it('does not scroll for an item that is only picked up near the edge', async () => {
    await mount(longList, { css: column });
    await pickUp(nearBottom('todo', 20));
    expect([lifecycle(), $('todo').scrollTop]).to.eql([['start'], 0]);
  });

  it('scrolls a column, then the page, and a board sideways', async () => {
    const columns = ['p', 'q', 'r', 's', 't'].map((id) => zone(id, numbered(id, 16))).join('');
    const css =
      'dnd-context { width: 500px; overflow-x: auto; margin-bottom: 300px } dnd-droppable { height: 700px; overflow: auto }';
    const context = await mount(columns, { css });
    await pickUp('p1');
    await mouse.move({ x: 120, y: document.documentElement.clientHeight - 4 });
    await until(() => $('p').scrollTop > 0 && scrollY > 0);
    await mouse.move({ x: rect(context).right - 4, y: 300 });
    await until(() => context.scrollLeft >= context.scrollWidth - context.clientWidth - 1);
    await moveTo({ x: at('t').x, y: 300 });
    await release();
    expect(context.order.t).to.include('p1');
  });

  it('scrolls a wrapper inside the zone, in a shadow root', async () => {
    const inside = `<style>div { height: 200px; overflow: auto }</style><div id="wrapper"><slot></slot></div>`;
    const context = await mount(
      zone(
        'todo',
        `<section><template shadowrootmode="open">${inside}</template>${items(numbered('n', 12))}</section>`,
      ),
    );
    await pickUp('n0');
    await mouse.move(nearBottom('wrapper', 3));
    await until(() => lastDetail('over').destination.index === 11);
    await release();
    expect(context.order.todo.at(-1)).to.equal('n0');
  });

  itIn('chromium', 'firefox')('follows the wheel in the middle of a drag', async () => {
    await mount(longList, { css: column });
    await pickUp('n1');
    await moveTo(at('todo'));
    const { index } = lastDetail('over').destination;
    await mouse.wheel(240);
    await until(() => lastDetail('over').destination.index >= index + 3);
    expect($('todo').scrollTop).to.be.above(100);
  });

  it('keeps the scroll position when the last item is lifted and put back', async () => {
    await mount(zone('todo', numbered('n', 20)), { css: column });
    $('todo').scrollTop = 1e4;
    await frame();
    const { scrollTop } = $('todo');
    await pickUp('n19');
    expect($('todo').scrollTop).to.equal(scrollTop);
    await release();
    expect($('todo').scrollTop).to.equal(scrollTop);
  });

  it('shows an item that is dropped at the top of a scrolled column', async () => {
    await mount(zone('source', 'a') + longList, { css: column });
    $('todo').scrollTop = 488;
    await frame();
    await drag('a').to({ x: at('todo').x, y: at('a').y - 11 });
    await frame();
    expect(lastDetail('dropped').destination.index).to.equal(10);
    expect(rect('a').top).to.be.closeTo(rect('todo').top, 2);
  });
});
