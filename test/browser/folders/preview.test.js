import { expect } from '@open-wc/testing';
import { shifted } from '../../support/aim.js';
import {
  $,
  at,
  atRest,
  drag,
  expectClean,
  expectSameRect,
  mount,
  mountPage,
  moveTo,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  takeWarnings,
  twoColumns,
} from '../../support/board.js';
import { describeSlow, itIn, touch, until } from '../../support/input.js';
import { finish, hold } from './support.js';

const css = '.chip { width: 60px; height: 24px }';

const chip = ({ draggableIds }) =>
  Object.assign(document.createElement('div'), {
    id: 'chip',
    className: 'chip',
    textContent: draggableIds.length,
  });

const opacityOf = (id) => getComputedStyle($(id)).opacity;

describeSlow('a preview', () => {
  it('gives back the items that it has taken from the page, with a warning', async () => {
    const context = await mount(twoColumns, { attributes: 'multiple', css });
    const before = context.order;
    context.selection = ['a', 'b'];
    context.preview = (detail) => {
      const stack = chip(detail);
      stack.append(...detail.draggables);
      return stack;
    };
    await pickUp('a');
    await finish('Escape');
    await release();
    expect(context.order).to.eql(before);
    expect(takeWarnings().map((each) => each.includes('clone'))).to.eql([true]);
    expectClean();
  });

  for (const [name, end] of Object.entries({
    'cancel its drag': (context) => context.cancel(),
    'remove its item': () => $('a').remove(),
  })) {
    it(`may ${name}`, async () => {
      const context = await mount(twoColumns, { css });
      context.preview = (detail) => {
        end(context);
        return chip(detail);
      };
      await hold('a');
      await stopped();
      expectClean();
      context.preview = undefined;
      await drag('b').to('c');
      expect(context.order.todo.slice(-2)).to.eql(['c', 'b']);
    });
  }

  it("hangs from the pointer instead of the items, in the page's style", async () => {
    const context = await mount(twoColumns, { attributes: 'multiple', css });
    Object.assign(context, { preview: chip, selection: ['a', 'b'] });
    await pickUp('a');
    const point = at('y', 0.3, 0.2);
    await moveTo(point);
    expectSameRect(rect('chip'), { ...point, width: 60, height: 24 });
    expect([$('chip').textContent, opacityOf('a'), opacityOf('b')]).to.eql(['2', '0', '0']);
    expect([context.contains($('chip')), part(context, 'count').checkVisibility()]).to.eql([false, false]);
    await release();
    expect([orderOf(context).done, !!$('chip'), opacityOf('a')]).to.eql(['x a b y', false, '1']);
    expectClean();
  });

  it('hangs to the left in a right-to-left shadow root, whose styles it has', async () => {
    const context = await mountPage(`<div dir="rtl"><template shadowrootmode="open">
      <style>${css}</style><dnd-context>${twoColumns}</dnd-context></template></div>`);
    context.preview = chip;
    const point = await pickUp('a');
    expectSameRect(rect('chip'), { ...shifted(point, -60, 0), width: 60, height: 24 });
    await release();
  });

  it('lies in the gap for keys, and is not asked for by move()', async () => {
    const context = await mount(twoColumns, { css });
    const asked = [];
    context.preview = (detail) => asked.push(detail.input) && chip(detail);
    const middle = at('b');
    await hold('a', 'ArrowDown');
    await until(() => Math.hypot(at('chip').x - middle.x, at('chip').y - middle.y) < 2);
    await finish();
    expect(document.activeElement.draggableId).to.equal('a');
    await context.move('a', { dropzoneId: 'done' });
    expect(asked).to.eql(['keyboard']);
  });

  itIn('chromium')('sits above a finger', async () => {
    const context = await mount(twoColumns, { css });
    context.preview = chip;
    await touch.down($('a'));
    await until(() => context.isDragging);
    const point = at('y');
    await touch.move(point);
    await until(() => Math.abs(rect('chip').bottom - point.y) < 1);
    expectSameRect(rect('chip'), { ...shifted(point, -30, -24), width: 60, height: 24 });
    await touch.up();
    await stopped();
  });

  it('may be a clone of the item, or an element of the page, which stays where it is', async () => {
    const context = await mount(`${twoColumns}<b id="model">Moving</b>`);
    for (const preview of [({ draggable }) => draggable.cloneNode(true), () => $('model')]) {
      context.preview = preview;
      await pickUp('a');
      expect([opacityOf('a'), orderOf(context).todo]).to.eql(['0', 'a b c']);
      await release();
    }
    expect($('model').parentNode === context).to.equal(true);
    expectClean();
  });

  const faults = {
    'returns null': [() => null, 0],
    throws: [() => JSON.parse('{'), 1],
    'returns text': [() => '<b>a</b>', 1],
    'returns what cannot be seen': [() => document.createElement('template'), 1],
    'is no function': ['chip', 1],
  };
  for (const [fault, [preview, warnings]] of Object.entries(faults)) {
    it(`that ${fault} leaves the usual lift`, async () => {
      const context = await mount();
      context.preview = preview;
      await hold('a', 'ArrowDown');
      expect([$('a').matches(':popover-open'), opacityOf('a')]).to.eql([true, '1']);
      await finish();
      await hold('a', 'ArrowDown');
      await finish();
      expect(orderOf(context).todo).to.equal('b c a');
      expect(takeWarnings().filter((each) => each.includes('preview'))).to.have.length(warnings);
      expectClean();
    });
  }
});

describeSlow('--dnd-easing', () => {
  const easingsOf = (id) =>
    $(id)
      .getAnimations()
      .map(({ effect }) => effect.getTiming().easing);

  it('eases the slides, and the glide', async () => {
    await mount(twoColumns, { css: 'dnd-context { --dnd-easing: cubic-bezier(0.3, 1.5, 0.5, 1) }' });
    await pickUp('a');
    await moveTo('b');
    for (const id of ['a', 'b']) expect(easingsOf(id)).to.include('cubic-bezier(0.3, 1.5, 0.5, 1)');
    await release();
    await atRest();
    expectClean();
  });

  for (const easing of ['bouncy', 'linear(0, 0.5)']) {
    it(`warns once of ${easing}, and drags go on`, async () => {
      const context = await mount(twoColumns, { css: `dnd-context { --dnd-easing: ${easing} }` });
      await drag('a').to('b');
      await context.undo();
      expect(orderOf(context).todo).to.equal('a b c');
      expect(takeWarnings().map((each) => each.includes('--dnd-easing'))).to.eql([true]);
    });
  }
});
