import { expect } from '@open-wc/testing';
import { shifted, snug } from '../support/aim.js';
import {
  $,
  at,
  hasState,
  items,
  lastDetail,
  mount,
  mountPage,
  numbered,
  on,
  pickUp,
  rect,
  release,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, devtools, frame, itIn, mouse, until } from '../support/input.js';

const column = `${snug} dnd-droppable { height: 300px; overflow: auto }`;
const rows = (count, attributes) => zone('list', numbered('n', count), attributes);
const foot = (inset, id = 'list') => shifted(at(id, 0.5, 1), 0, -inset);
const screenFoot = () => document.documentElement.clientHeight;

/** Asserts that scrolling has had frames enough to start, and has not. */
async function expectStill(offset) {
  const before = offset();
  for (let count = 0; count < 12; count++) await frame();
  expect(offset()).to.equal(before);
}

const SAMPLED_FRAMES = 8;

/**
 * Notes each frame of a drag from now on, so that nothing is missed while the driver is slow to answer.
 * As for the kit, a frame counts for 100 ms at most, so a busy machine changes nothing.
 */
function traceScrolling(scroller) {
  const frames = [];
  let [time, last, moves] = [0, undefined, 0];
  on('pointermove', () => moves++, { capture: true });
  requestAnimationFrame(function note(now) {
    [time, last] = [time + Math.min(100, now - (last ?? now)), now];
    frames.push({ time, top: scroller.scrollTop, moves });
    if (scroller.isConnected) requestAnimationFrame(note);
  });
  /** Pixels a second. The kit may scroll before or after this looks, so the time has one frame more. */
  const speedFrom = (number) => {
    const [before, first, end] = [frames[number - 1], frames[number], frames[number + SAMPLED_FRAMES]];
    return before && end ? ((end.top - first.top) / (end.time - before.time)) * 1000 : undefined;
  };
  return {
    frames,
    fastest: () => Math.max(0, ...frames.map((_, number) => speedFrom(number) ?? 0)),
    /** Moves the pointer, and returns the speed in the frames right after that. */
    async speedAt(point) {
      const earlier = moves;
      await mouse.move(point);
      const start = await until(() => frames.findIndex((each) => each.moves > earlier) + 1);
      await until(() => frames.length > start + 1 + SAMPLED_FRAMES);
      return speedFrom(start + 1);
    },
  };
}

describeSlow('the edge that scrolls is the one that people see', () => {
  const bars = {
    'a fixed header': 'header { position: fixed; inset: 0 0 auto; height: 100px }',
    'a fixed header with scroll-padding':
      'header { position: fixed; inset: 0 0 auto; height: 100px } html { scroll-padding-top: 100px }',
    'a sticky header': 'header { position: sticky; top: 0; height: 100px }',
    'two bars, one of them floating': `header { position: fixed; inset: 10px 10px auto; height: 40px }
      nav { position: fixed; inset: 50px 0 auto; height: 50px; z-index: 1 }`,
  };
  for (const [name, css] of Object.entries(bars)) {
    it(`under ${name}`, async () => {
      await mountPage(
        `<header></header><nav></nav><dnd-context>${rows(60)}</dnd-context>`,
        `${snug} ${css} header { z-index: 1 }`,
      );
      scrollTo(0, 600);
      await pickUp({ x: 120, y: 300 });
      await mouse.move({ x: 120, y: 170 });
      await expectStill(() => scrollY);
      await mouse.move({ x: 120, y: 105 });
      await until(() => scrollY < 500);
    });
  }

  it("above a zone's sticky footer", async () => {
    await mount(zone('list', `${items(numbered('n', 40))}<footer id="foot"></footer>`), {
      css: `${column} footer { position: sticky; bottom: 0; height: 90px }`,
    });
    await pickUp('n0');
    await mouse.move(foot(95));
    await until(() => $('list').scrollTop > 100);
  });

  it('where an ancestor clips the scroller', async () => {
    await mount(`<div id="clip" style="height: 200px; overflow: clip">${rows(40)}</div>`, { css: column });
    await pickUp('n0');
    await mouse.move(foot(5, 'clip'));
    await until(() => $('list').scrollTop > 100);
  });

  for (const css of ['transform: scale(0.5); transform-origin: 0 0', 'zoom: 0.5', 'zoom: 1.5']) {
    it(`with ${css}`, async () => {
      await mount(rows(40), { css: `${column} dnd-context { ${css} }` });
      const scale = parseFloat(/[\d.]+/.exec(css));
      await pickUp({ x: 120 * scale, y: 80 * scale });
      await mouse.move({ x: 120 * scale, y: 360 * scale - 5 });
      await until(() => $('list').scrollTop > 100);
    });
  }

  itIn('chromium')('after a pinch', async () => {
    await mount(rows(60), { css: snug });
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    try {
      await until(() => visualViewport.scale === 2);
      await pickUp('n0');
      await mouse.move({ x: 120, y: visualViewport.height - 4 });
      await until(() => visualViewport.pageTop > 100);
    } finally {
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
    }
  });
});

describe('auto-scroll moves only a zone that can be reached', () => {
  const pinned = {
    fixed: 'dnd-droppable { position: fixed; top: 0; height: 100vh }',
    sticky: 'dnd-droppable { position: sticky; top: 0; height: 100vh } dnd-context { padding-top: 0 }',
  };
  for (const [name, css] of Object.entries(pinned)) {
    it(`leaves the page behind a ${name} list still`, async () => {
      await mount(rows(5), { css: `${snug} dnd-context { height: 3000px } ${css}` });
      await pickUp('n0');
      await mouse.move({ x: 120, y: screenFoot() - 5 });
      await expectStill(() => scrollY);
      expect(scrollY).to.equal(0);
    });
  }

  it('scrolls the page from a fixed list towards a zone in the page', async () => {
    await mount(rows(5) + zone('far', 'x', 'style="margin: 1000px 300px"'), {
      css: `${snug} [dropzone-id=list] { position: fixed }`,
    });
    await pickUp('n0');
    await mouse.move({ x: 420, y: screenFoot() - 5 });
    await until(() => scrollY > 100);
  });

  it('leaves a zone that refuses still', async () => {
    await mount(zone('source', 'a') + rows(40, 'disabled'), { css: column });
    await pickUp('a');
    await mouse.move(foot(5));
    await expectStill(() => $('list').scrollTop);
  });

  it('keeps the zone that it scrolls as the target, past its edge and at its end', async () => {
    const context = await mount(rows(12), { css: column });
    await pickUp('n0');
    await mouse.move(foot(-60));
    await until(() => lastDetail('over').destination.index === 11);
    await until(() => $('list').scrollTop === 180);
    await mouse.move(foot(-70));
    expect(hasState('list', 'over')).to.equal(true);
    await release();
    expect(context.order.list.at(-1)).to.equal('n0');
  });
});

describeSlow("auto-scroll's speed", () => {
  it('starts gently, gathers while the pointer is held at the edge, and calms as it backs off', async () => {
    await mount(rows(2000), { css: column });
    await pickUp('n1');
    const trace = traceScrolling($('list'));
    expect(await trace.speedAt(foot(4))).to.be.within(1, 1500);
    await until(() => trace.fastest() > 2500);
    expect(await trace.speedAt(foot(12))).to.be.within(1, 1000);
  });

  it('reaches the end of 2,000 rows within 15 s', async () => {
    const context = await mount(rows(2000), { css: column });
    const list = $('list');
    await pickUp('n1');
    const { frames } = traceScrolling(list);
    await mouse.move(foot(4));
    const range = list.scrollHeight - list.clientHeight;
    const end = await until(() => frames.find(({ top }) => top >= range - 1), 50_000);
    expect(end.time - frames.find(({ top }) => top > 0).time).to.be.within(3000, 14_999);
    await until(() => lastDetail('over').destination.index === 1999);
    await release();
    expect(context.order.list.at(-1)).to.equal('n1');
  });

  it('is off with auto-scroll="off" or false', async () => {
    const context = await mount(rows(40), { css: column, attributes: 'auto-scroll="off"' });
    for (const value of ['off', false]) {
      context.autoScroll = value;
      await pickUp(at('list', 0.5, 0.1));
      await mouse.move(foot(4));
      await expectStill(() => $('list').scrollTop);
      await release();
    }
  });

  it('takes an edge and a speed', async () => {
    const context = await mount(rows(400), { css: column });
    context.autoScroll = { edge: 140, speed: 20_000 };
    await pickUp('n0');
    expect(await traceScrolling($('list')).speedAt(foot(80))).to.be.above(1500);
  });

  it('passes over what canScroll refuses', async () => {
    const context = await mount(rows(60), { css: `${column} dnd-droppable { height: 1500px }` });
    context.autoScroll = { canScroll: (element) => element !== $('list') };
    await pickUp('n0');
    await mouse.move({ x: 120, y: screenFoot() - 5 });
    await until(() => scrollY > 100);
    expect($('list').scrollTop).to.equal(0);
    expect(rect('list').top).to.be.below(0);
  });

  it('warns of a speed that is no number, and keeps the usual one', async () => {
    const context = await mount(rows(40), { css: column });
    context.autoScroll = { speed: 'fast' };
    await pickUp('n0');
    await mouse.move(foot(4));
    await until(() => $('list').scrollTop > 100);
    expect(takeWarnings()).to.have.length(1);
  });
});
