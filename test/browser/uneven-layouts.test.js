import { expect } from '@open-wc/testing';
import { describeSlow, itIn, mouse, press, until } from '../support/input.js';
import {
  $,
  above,
  at,
  atRest,
  below,
  drag,
  expectClean,
  expectSameRect,
  items,
  lastDetail,
  mount,
  moveTo,
  numbered,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';

const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
const grid = `#todo { width: 340px; display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px; padding: 8px }
  dnd-draggable { margin: 0 }`;
const b = '[draggable-id=b]';

const markups = {
  custom: zone('todo', IDS.join(' '), 'id="todo"') + zone('done', 'x'),
  plain: `<div id="todo" data-dropzone-id="todo">${items(IDS.join(' '))}</div>${zone('done', 'x')}`,
};

/** Layouts that `b` holds up, so that they would change if it simply left. */
const layouts = {
  'the tallest of a row in a grid': `${grid} ${b} { height: 120px }`,
  'two columns wide': `${grid} ${b} { grid-column: span 2 }`,
  'as wide as its grid': `${grid} ${b} { grid-column: 1 / -1 }`,
  'two rows tall': `${grid} #todo { grid-auto-rows: 50px } ${b} { grid-row: span 2 }`,
  'the tallest of a wrapped line': `#todo { width: 300px; display: flex; flex-wrap: wrap; align-items: start }
    dnd-draggable { width: 90px } ${b} { height: 120px }`,
  'in CSS columns': `#todo { width: 400px; columns: 3 } dnd-draggable { break-inside: avoid } ${b} { height: 130px }`,
  'the widest in a zone that fits its content': `#todo { width: auto } ${b}::after { content: ' has a long title' }`,
  'the widest in a zone that flexes': `#todo, dnd-droppable { flex: auto; width: auto } ${b}::after { content: ' has a long title' }`,
};

const placeholderOf = (context) => part($('todo').shadowRoot ? 'todo' : context, 'placeholder');

describeSlow('lifting an item', () => {
  for (const [kind, markup] of Object.entries(markups)) {
    for (const [name, css] of Object.entries(layouts)) {
      // WebKit cannot slide a box from one CSS column to another.
      const test = css.includes('columns: 3') ? itIn('chromium', 'firefox') : it;
      test(`that is ${name} moves nothing, in a ${kind} zone`, async () => {
        const context = await mount(markup, { css });
        const others = ['done', ...IDS.filter((id) => id !== 'b')];
        const [before, place] = [others.map(rect), rect('b')];
        await pickUp(at('b', 0.8, 0.8));
        others.forEach((id, number) => {
          expect(rect(id).x, id).to.be.closeTo(before[number].x, 1);
          expect(rect(id).y, id).to.be.closeTo(before[number].y, 1);
        });
        expectSameRect(rect(placeholderOf(context)), place);
        await release();
        expect(lastDetail('returned').reason).to.equal('unchanged');
        expectClean();
      });
    }
  }
});

describe('a gap in an uneven grid', () => {
  async function expectLandingInGap(css, held, aim) {
    await mount(markups.custom, { css: `${grid} #todo { align-items: start } ${css}` });
    await pickUp(held);
    await moveTo(aim());
    const others = IDS.filter((id) => id !== held);
    const [gap, before] = [rect(part('todo', 'placeholder')), others.map(rect)];
    await release();
    expect(lastDetail('stop').reason).to.equal(undefined);
    expectSameRect(rect(held), gap);
    others.forEach((id, number) => expectSameRect(rect(id), before[number]));
  }

  it('makes its row as tall as the item', () =>
    expectLandingInGap(`${b} { height: 120px }`, 'b', () => at('a', 0.2, 0.5)));

  it('spans the columns that the item does', () =>
    expectLandingInGap(`${b} { grid-column: span 2 }`, 'b', () => at('c', 0.8, 0.5)));

  it('wraps a neighbour that spans columns', () =>
    expectLandingInGap(`${b} { grid-column: span 2 }`, 'f', () => at('a', 0.2, 0.5)));
});

describeSlow('a gap among items that a rule spaces apart', () => {
  const rules = { before: '* + * { margin-top: 16px }', after: ':not(:last-child) { margin-bottom: 16px }' };
  const drags = ['a b', 'a c', 'b c', 'a x', 'b x', 'c y'];

  for (const [side, rule] of Object.entries(rules)) {
    for (const [held, target] of drags.map((each) => each.split(' '))) {
      it(`is where ${held} lands below ${target}, with the margin ${side}`, async () => {
        await mount(undefined, { css: `dnd-draggable { margin: 0 } dnd-droppable > ${rule}` });
        await pickUp(held);
        await moveTo(below(target));
        const others = [...'abcxy'].filter((id) => id !== held).concat('done');
        const [gap, before] = [rect(part($(target).parentNode, 'placeholder')), others.map(rect)];
        await release();
        expectSameRect(rect(held), gap);
        others.forEach((id, number) => expectSameRect(rect(id), before[number]));
      });
    }
  }
});

describe('the room that a dropped item leaves', () => {
  const slowly = 'dnd-context { --dnd-duration: 600s }';

  /** Where an element is once the drop is made, with all motion as good as frozen. */
  async function expectStillAtDrop(context, id) {
    const before = rect(id);
    await mouse.up();
    await until(() => !context.isDragging);
    expectSameRect(rect(id), before);
    for (const animation of document.getAnimations())
      if (animation.playState === 'running') animation.finish();
    await stopped();
    return before;
  }

  async function holdAt(source, target) {
    const { x, y } = at(source);
    await mouse.move({ x, y });
    await mouse.down();
    await mouse.move({ x: x + 6, y });
    await mouse.move(target);
    for (const animation of document.getAnimations())
      if (animation.playState === 'running') animation.finish();
    await atRest();
  }

  it('is taken by a glide of what lies below its zone', async () => {
    const context = await mount(undefined, { css: `${slowly} dnd-context { display: block }` });
    await holdAt('a', below('y'));
    const before = await expectStillAtDrop(context, 'x');
    expect(rect('x').y).to.be.below(before.y - 30);
    expectClean();
  });

  it('is taken by a glide in a zone that is scrolled to its end', async () => {
    const context = await mount(zone('todo', numbered('n', 12)) + zone('done'), {
      css: `${slowly} [dropzone-id=todo] { height: 200px; overflow: auto }`,
    });
    $('todo').scrollTop = 1000;
    await holdAt('n10', at('done'));
    const before = await expectStillAtDrop(context, 'n9');
    expect(rect('n9').y).to.be.above(before.y + 30);
  });
});

describe('a keyboard drag in a zone that scrolls', () => {
  const scrolling = 'dnd-droppable { height: 300px; overflow: auto }';

  async function carryUp() {
    $('n15').focus();
    await press('Space', ...Array(8).fill('ArrowUp'));
    await atRest();
    return rect('n15').top - rect('todo').top;
  }

  it('stays clear of a sticky header', async () => {
    await mount(zone('todo', `<header>To do</header>${items(numbered('n', 20))}`), {
      css: `${scrolling} header { position: sticky; top: 0; height: 70px }`,
    });
    expect(await carryUp()).to.be.within(70, 90);
  });

  it('stays clear of scroll padding', async () => {
    await mount(zone('todo', numbered('n', 20)), {
      css: `${scrolling} dnd-droppable { scroll-padding-top: 70px }`,
    });
    expect(await carryUp()).to.be.within(70, 90);
  });
});

describe('what is in and around items', () => {
  it('keeps how far it is scrolled', async () => {
    const inner = '<div id="inner" style="height: 40px; overflow: auto"><p style="height: 200px"></p></div>';
    await mount(
      zone('todo', `<dnd-draggable draggable-id="a">a${inner}</dnd-draggable>`) + zone('done', 'x'),
    );
    $('inner').scrollTop = 60;
    await drag(at('a', 0.5, 0.15)).to(above('x'));
    expect([$('a').parentNode, $('inner').scrollTop]).to.eql([$('done'), 60]);
  });

  it('is not disturbed by restoring an order', async () => {
    const context = await mount(zone('todo', `${items('a')}<h3>-</h3>${items('b c')}`) + zone('done'));
    const { order } = context;
    await drag('c').to('done');
    context.order = order;
    expect([$('todo').textContent, orderOf(context).done]).to.eql(['a-bc', '']);
  });
});
