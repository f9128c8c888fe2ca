import { expect } from '@open-wc/testing';
import { frame, itIn, mouse, pen, press, type, until } from '../support/input.js';
import {
  $,
  above,
  at,
  below,
  drag,
  eventsNamed,
  expectClean,
  expectSameRect,
  hasState,
  items,
  lastDetail,
  lifecycle,
  mount,
  mountPage,
  moveTo,
  on,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  twoColumns,
  zone,
} from '../support/board.js';

const card = (content, id = 'a') => `<dnd-draggable draggable-id="${id}">${content}</dnd-draggable>`;
const withCard = (content, options) =>
  mount(zone('todo', card(content) + items('b')) + zone('done'), options);

describe('mouse gestures', () => {
  for (const [attributes, threshold] of [
    ['', 5],
    ['distance="20"', 20],
  ]) {
    it(`starts after ${threshold} pixels`, async () => {
      const context = await mount(undefined, { attributes });
      const { x, y } = at('a');
      await mouse.move({ x, y });
      await mouse.down();
      await mouse.move({ x: x + threshold - 1, y });
      expect(context.isDragging).to.equal(false);
      await mouse.move({ x: x + threshold, y });
      expect(context.isDragging).to.equal(true);
      expect(lastDetail('start').input).to.equal('mouse');
    });
  }

  it('drags an item that has a handle only by it', async () => {
    const context = await withCard('<dnd-handle id="grip"></dnd-handle> text');
    await drag('a').to('done');
    expect(lifecycle()).to.eql([]);
    await drag('grip').to('done');
    expect(orderOf(context).done).to.equal('a');
  });

  it('draws a grip in a handle only when it is empty', async () => {
    await withCard('<dnd-handle id="empty"> </dnd-handle><dnd-handle id="filled">≡</dnd-handle>');
    expect(rect(part('empty', 'grip')).width).to.be.above(0);
    expect(rect(part('filled', 'grip')).width).to.equal(0);
  });

  it('returns the item on Escape, with no click at the later release', async () => {
    const context = await mount();
    const clicks = [];
    on('click', (event) => clicks.push(event));
    await pickUp('a');
    await moveTo(above('y'));
    await press('Escape');
    await stopped();
    await mouse.up();
    expect(lastDetail('returned').reason).to.equal('cancelled');
    expect(orderOf(context).todo).to.equal('a b c');
    expect(clicks).to.have.length(0);
    expectClean();
  });

  it('glides home rather than jumping', async () => {
    await mount(undefined, { css: 'dnd-context { --dnd-duration: 1s }' });
    const home = rect('a');
    await pickUp('a');
    await mouse.move({ x: 600, y: 400 });
    const seen = [rect('a').x];
    await mouse.up();
    await until(() => seen.push(rect('a').x) && eventsNamed('stop').length);
    expect(seen).to.eql([...seen].sort((a, b) => b - a));
    expect(new Set(seen).size).to.be.above(3);
    expectSameRect(rect('a'), home);
  });

  it('can start the next drag while the last item still glides', async () => {
    const context = await mount(undefined, { css: 'dnd-context { --dnd-duration: 20s }' });
    const [x, done] = [at('x'), at('done', 0.9, 0.02)];
    for (const [from, to] of [
      [at('c'), { x: 700, y: 400 }],
      [at('a'), done],
    ]) {
      await mouse.move(from);
      await mouse.down();
      await mouse.move(x);
      await mouse.move(to);
      await mouse.up();
    }
    expect(lifecycle()).to.eql(['start', 'returned', 'stop', 'start', 'dropped']);
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'a x y' });
  });

  it('lets a click follow a link, and fires none after a drag by it', async () => {
    const context = await withCard(
      '<a id="link" href="#followed">link <img width="20" height="20" alt=""></a>',
    );
    const clicks = [];
    on('click', (event) => (clicks.push(event.defaultPrevented), event.preventDefault()));
    await drag('link').to('done');
    expect(orderOf(context).done).to.equal('a');
    expect(clicks).to.eql([]);
    await mouse.click($('link'));
    expect(clicks).to.eql([false]);
  });

  it('leaves inputs and buttons to themselves', async () => {
    await withCard('<input id="field" size="8" value="some words"><button id="button">b</button>');
    await drag(at('field', 0.08)).to(at('field', 0.7));
    expect($('field').selectionEnd).to.be.above($('field').selectionStart);
    await press('End');
    await type(' x');
    await drag('button').to('done');
    expect($('field').value).to.equal('some words x');
    expect(lifecycle()).to.eql([]);
  });

  it('selects no text while dragging', async () => {
    await mountPage(`<dnd-context>${twoColumns}</dnd-context><p id="text">Some text below the board</p>`);
    await pickUp('a');
    await moveTo(at('text', 0.1));
    expect(getSelection().toString()).to.equal('');
  });

  itIn('chromium', 'firefox')('ignores the right button', async () => {
    const context = await mount();
    on('contextmenu', (event) => event.preventDefault());
    await mouse.move(at('a'));
    await mouse.down('right');
    await mouse.move(at('done'));
    await mouse.up('right');
    expect(lifecycle()).to.eql([]);
    await pickUp('a');
    await mouse.down('right');
    await mouse.up('right');
    expect(context.isDragging).to.equal(true);
  });

  itIn('chromium')('drags by pen', async () => {
    const context = await mount();
    await pen.down(at('a'));
    await pen.move(at('a', 0.6));
    await pen.move(above('x'));
    await pen.up();
    await stopped();
    expect(orderOf(context).done).to.equal('a x y');
    expect(lastDetail('dropped').input).to.equal('pen');
  });

  it('returns the item when the window loses focus, and the next drag works', async () => {
    const context = await mountPage(`<dnd-context>${twoColumns}</dnd-context><iframe id="other"></iframe>`);
    await pickUp('a');
    $('other').contentWindow.focus();
    await stopped();
    await mouse.up();
    expect(lastDetail('returned').reason).to.equal('cancelled');
    await drag('a').to(above('x'));
    expect(orderOf(context).done).to.equal('a x y');
  });

  it('returns the item when the tab is hidden', async () => {
    await mount();
    await pickUp('a');
    // No driver can hide the tab that the tests run in.
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
    await stopped();
    expect(lastDetail('returned').reason).to.equal('cancelled');
  });

  it('ends the drag when it is released over an iframe', async () => {
    await mountPage(`<dnd-context>${twoColumns}</dnd-context><iframe id="other" srcdoc="frame"></iframe>`);
    await drag('a').to('other');
    expect(lastDetail('returned').reason).to.equal('outside');
    expectClean();
  });

  it('locks movement to an axis', async () => {
    const context = await mount(undefined, { attributes: 'axis="y"' });
    const { x } = rect('a');
    await pickUp('a');
    await moveTo(below('y'));
    expect(rect('a').x).to.be.closeTo(x, 0.5);
    await release();
    expect(orderOf(context)).to.eql({ todo: 'b a c', done: 'x y' });
  });

  it('keeps the item inside its zone', async () => {
    const context = await mount(undefined, { attributes: 'constrain="zone"' });
    await pickUp('a');
    await moveTo({ x: 700, y: 500 });
    expect([rect('a').right, rect('a').bottom]).to.eql([rect('todo').right, rect('todo').bottom]);
    expect(hasState('done', 'active')).to.equal(false);
    await release();
    expect(orderOf(context).todo).to.equal('b c a');
  });

  it('keeps the item inside the context', async () => {
    const context = await mount(undefined, { attributes: 'constrain="context"' });
    await pickUp('a');
    await moveTo({ x: 300, y: 550 });
    expect(rect('a').bottom).to.be.closeTo(rect(context).bottom, 0.5);
  });

  it('asks for no frame while the pointer is still', async () => {
    await mount();
    await pickUp('a');
    await moveTo(above('y'));
    const { requestAnimationFrame } = window;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, requestAnimationFrame(callback));
    for (let count = 0; count < 10; count++) await frame();
    window.requestAnimationFrame = requestAnimationFrame;
    expect(requests).to.equal(10);
  });
});
