import { expect } from '@open-wc/testing';
import { emulateMedia, frame, itIn, mouse, until } from '../support/input.js';
import {
  $,
  above,
  at,
  below,
  expectClean,
  expectSameRect,
  hasState,
  items,
  lifecycle,
  mount,
  moveTo,
  numbered,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  zone,
} from '../support/board.js';

const statesOf = (id) => ['active', 'over', 'occupied', 'full'].filter((state) => hasState(id, state));
const background = (element) => getComputedStyle(element).backgroundColor;

function lightness(color) {
  const canvas = document.createElement('canvas').getContext('2d');
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return canvas.getImageData(0, 0, 1, 1).data[1];
}

describe('states and parts', () => {
  it('follow a drag', async () => {
    const context = await mount(zone('todo', 'a') + zone('slot', '', 'capacity="1"'));
    expect([statesOf('todo'), statesOf('slot')]).to.eql([['occupied'], []]);
    await pickUp('a');
    await moveTo('slot');
    expect([statesOf('todo'), statesOf('slot')]).to.eql([
      ['active', 'occupied'],
      ['active', 'over'],
    ]);
    expect([...part('slot', 'zone').part]).to.have.members(['zone', 'active', 'over']);
    expect([hasState('a', 'dragging'), hasState(context, 'dragging')]).to.eql([true, true]);
    await release();
    expect([statesOf('todo'), statesOf('slot')]).to.eql([[], ['occupied', 'full']]);
  });

  it('follow what the app adds, removes and sets', async () => {
    await mount(zone('todo', '<div id="wrapper"></div>'));
    $('wrapper').innerHTML = items('a');
    await until(() => hasState('todo', 'occupied'));
    $('todo').capacity = 1;
    await until(() => hasState('todo', 'full'));
    $('a').remove();
    await until(() => !statesOf('todo').length);
    expect([...part('todo', 'zone').part]).to.eql(['zone']);
  });

  it('can be styled from the page', async () => {
    const css = `::part(occupied) { background: rgb(1, 1, 1) } ::part(active) { background: rgb(2, 2, 2) }
      ::part(placeholder) { background: rgb(3, 3, 3) } dnd-draggable:state(dragging) { background: rgb(4, 4, 4) }`;
    await mount(undefined, { css });
    expect(background(part('done', 'zone'))).to.equal('rgb(1, 1, 1)');
    await pickUp('a');
    const colors = [part('done', 'zone'), part('todo', 'placeholder'), $('a')].map(background);
    expect(getComputedStyle($('a')).boxShadow).not.to.equal('none');
    expect(colors).to.eql(['rgb(2, 2, 2)', 'rgb(3, 3, 3)', 'rgb(4, 4, 4)']);
  });

  it('keep the zone part on the visible box of a zone that scrolls, and add nothing to scroll', async () => {
    await mount(zone('todo', numbered('n', 30)), {
      css: 'dnd-droppable { height: 200px; overflow: auto; scrollbar-width: none }',
    });
    const { scrollHeight } = $('todo');
    expectSameRect(rect(part('todo', 'zone')), rect('todo'));
    $('todo').scrollTop = 700;
    await frame();
    await frame();
    expectSameRect(rect(part('todo', 'zone')), rect('todo'));
    expect([$('todo').scrollHeight, $('todo').scrollWidth]).to.eql([scrollHeight, 200]);
  });

  it('set no class unless asked to', async () => {
    const context = await mount();
    await pickUp('a');
    expect(context.querySelector('[class]')).to.equal(null);
    expect(context.getClassNameFor('droppable:active')).to.equal(undefined);
  });

  it('set the classes that are asked for, and take them away', async () => {
    const context = await mount();
    context.classes = {
      'droppable:active': 'on',
      'droppable:over': ['hot', 'ring'],
      'droppable:occupied': 'has',
      'source:dragging': 'held',
    };
    await pickUp('a');
    expect([...$('todo').classList]).to.have.members(['has', 'on', 'hot', 'ring']);
    expect($('a').className).to.equal('held');
    await release();
    expect([$('todo').className, $('a').hasAttribute('class')]).to.eql(['has', false]);
    expect(context.getClassNameFor('droppable:over')).to.equal('hot ring');
  });

  it('hide with hidden, whatever the display', async () => {
    const context = await mount(
      zone('todo', items('a', 'hidden') + `<div>${items('b', 'hidden')}</div>`) + zone('done', '', 'hidden'),
      {
        css: 'dnd-droppable, dnd-draggable { display: flex }',
      },
    );
    expect(['a', 'b', 'done'].map((id) => rect(id).height)).to.eql([0, 0, 0]);
    context.hidden = true;
    expect(rect(context).height).to.equal(0);
  });
});

describe('indicators', () => {
  it('draws a line and moves no sibling', async () => {
    await mount(zone('todo', 'a b c', 'indicator="line"') + zone('done', 'x y', 'indicator="line"'));
    const before = ['b', 'c', 'x', 'y'].map(rect);
    await pickUp('a');
    await moveTo(above('y'));
    ['b', 'c', 'x', 'y'].forEach((id, number) => expectSameRect(rect(id), before[number]));
    const line = rect(part('done', 'placeholder'));
    expect(line.height).to.be.within(1, 4);
    expect(line.top).to.be.within(rect('x').bottom, rect('y').top);
  });

  for (const [kind, markup] of Object.entries({
    custom: zone('todo', 'a b c', 'indicator="line"'),
    plain: `<div data-dropzone-id="todo" data-indicator="line">${items('a b c')}</div>`,
  })) {
    it(`draws the line of a ${kind} zone over the lifted item`, async () => {
      const css = 'dnd-droppable::part(placeholder), dnd-context::part(placeholder) { pointer-events: auto }';
      const context = await mount(markup, { css });
      await pickUp('a');
      await moveTo(below('b'));
      const line = part(kind === 'custom' ? 'todo' : context, 'placeholder');
      const point = at(line);
      expect(point.y).to.be.within(rect('a').top, rect('a').bottom);
      // A hit test shows what is on top, once both can be hit.
      line.inert = false;
      $('a').style.setProperty('pointer-events', 'auto', 'important');
      expect(line.getRootNode().elementFromPoint(point.x, point.y)).to.equal(line);
      await release();
      expectClean();
    });
  }

  it('draws nothing with none, and still drops at the index', async () => {
    const context = await mount(zone('todo', 'a') + zone('done', 'x y', 'indicator="none"'));
    await pickUp('a');
    await moveTo(above('y'));
    expect(rect(part('done', 'placeholder')).height).to.equal(0);
    await release();
    expect(orderOf(context).done).to.equal('x a y');
  });

  it('eases siblings aside', async () => {
    await mount(undefined, { css: 'dnd-context { --dnd-duration: 1s }' });
    const start = rect('y').y;
    await pickUp('a');
    const seen = new Set();
    await mouse.move(above('y'));
    await until(() => seen.add(rect('y').y) && rect('y').y >= start + 48);
    expect(seen.size).to.be.above(3);
  });
});

describe("people's settings", () => {
  itIn('chromium')('moves at once for reduced motion', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    await mount(undefined, { css: 'dnd-context { --dnd-duration: 20s }' });
    const start = rect('y').y;
    await pickUp('a');
    await mouse.move(above('y'));
    expect(rect('y').y).to.equal(start + 48);
    await mouse.up();
    expect(lifecycle()).to.eql(['start', 'dropped', 'stop']);
  });

  for (const css of ['main { color-scheme: dark; color: CanvasText }', 'main { color: #eee }']) {
    it(`has dark cards under ${css}`, async () => {
      await mount(undefined, { css });
      expect(lightness(background($('a')))).to.be.below(80);
    });
  }

  it('has white cards on a light page', async () => {
    await mount();
    expect(lightness(background($('a')))).to.equal(255);
  });

  itIn('chromium')('marks zones and the lifted item with lines in forced colours', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    await mount();
    await pickUp('a');
    const lines = [part('todo', 'zone'), part('done', 'zone')].map(
      (each) => getComputedStyle(each).borderTop,
    );
    expect(lines[0]).to.match(/^2px solid/);
    expect(lines[1]).to.match(/^2px dashed/);
    expect(getComputedStyle($('a')).outlineStyle).to.equal('solid');
  });
});
