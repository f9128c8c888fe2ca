import { expect } from '@open-wc/testing';
import { expectHeight, expectToLandAsShown, gap, ids, pull, shifted, snug } from '../support/aim.js';
import {
  $,
  at,
  atRest,
  expectClean,
  expectSameRect,
  items,
  lastDetail,
  mount,
  moveTo,
  on,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';
import { press, until } from '../support/input.js';

describe('an item outside every zone', () => {
  const zones = zone('first', 'x', 'id="one"') + zone('second', 'y');
  const loose = items('loose', 'style="width: 200px"');
  const pages = {
    'a flex row': [loose + zones, ''],
    'the middle of a row that shares out its room': [
      zone('zero', 'w') + loose + zones,
      'dnd-droppable { flex: 1 }',
    ],
    'a grid': [loose + zones, 'dnd-context { display: grid; grid-template-columns: repeat(3, 200px) }'],
    'a block': [`<p>Cards</p>${loose}${zones}`, 'dnd-context { display: block }'],
    'the end of a block above': [`<div>${loose}</div>${zones}`, 'dnd-context { display: block }'],
    'a line of text': [
      `${loose}${zones}`,
      'dnd-context { display: block } dnd-context > * { display: inline-block }',
    ],
    'a row with an ::after of its own': [loose + zones, 'dnd-context::after { content: "end" }'],
  };
  for (const [name, [markup, css]] of Object.entries(pages)) {
    it(`keeps its room in ${name}`, async () => {
      const context = await mount(markup, { css });
      const [before, target] = [['first', 'second'].map(rect), at('x', 0.5, 0.2)];
      await pickUp('loose');
      ['first', 'second'].forEach((id, number) => {
        const { x, y, width } = rect(id);
        expectSameRect({ x, y, width, height: before[number].height }, before[number]);
      });
      await moveTo(target);
      await release();
      expect(orderOf(context).first).to.equal('loose x');
      expectClean();
    });
  }
});

describe('a selection', () => {
  it('leaves the zones that it comes from their size, so that those below stay put', async () => {
    const markup = zone('first', 'a b c') + zone('second', 'x y z') + zone('third', 'n');
    const context = await mount(markup, { attributes: 'multiple', css: 'dnd-context { display: block }' });
    context.selection = 'a b x y';
    const before = rect('third');
    await pickUp('b');
    expectSameRect(rect('third'), before);
    await moveTo(at('n', 0.5, 0.8));
    await release();
    expect(orderOf(context).third).to.equal('n a b x y');
    expectClean();
  });
});

describe('a page that folds its cards for the drag', () => {
  const cards = ids(5)
    .split(' ')
    .map(
      (id) =>
        `<dnd-draggable draggable-id="${id}"><div class="title">${id}</div><div class="body"></div></dnd-draggable>`,
    )
    .join('');
  const base = `${snug} dnd-context { padding: 20px } dnd-draggable { height: auto; padding: 0; border: 0 }
    .title { height: 40px } .body { height: 70px }`;
  const fold = () => $('list').classList.add('folded');
  const byClass = '.folded .body { display: none }';
  const ways = {
    'by a state': ['dnd-context:state(dragging) .body { display: none }'],
    'by a transition': ['.body { transition: height .15s } dnd-context:state(dragging) .body { height: 0 }'],
    "by a transition of the card's own height": [
      'dnd-draggable { height: 110px; overflow: hidden; transition: height .15s } dnd-context:state(dragging) dnd-draggable { height: 40px }',
    ],
    'as it starts': [byClass, fold],
    'in a microtask': [byClass, () => queueMicrotask(fold)],
    'some frames later': [byClass, () => setTimeout(fold, 100)],
    'by taking their bodies away': [
      '',
      () => setTimeout(() => document.querySelectorAll('.body').forEach((body) => body.remove())),
    ],
  };
  const folded = () =>
    until(() => [gap(), rect('a1'), rect('a2')].every(({ height }) => Math.abs(height - 40) < 0.1));

  for (const [name, [css, onStart = () => {}]] of Object.entries(ways)) {
    it(`${name} keeps the order under a nudge, with the folded size`, async () => {
      await mount(zone('list', cards), { css: base + css });
      on('droppable:start', onStart);
      const start = await pull('a2', [0, 6]);
      await folded();
      await moveTo(shifted(start, 0, 12));
      expectSameRect(gap(), new DOMRect(20, 60, 200, 40));
      expect(start.y + 12).to.be.within(rect('a2').top, rect('a2').bottom);
      await release();
      expect(lastDetail('returned').reason).to.equal('unchanged');
      expectClean();
    });
  }

  it('goes by the folded cards once the pointer moves on', async () => {
    const context = await mount(zone('list', cards), { css: base + byClass });
    await pull(at('a2', 0.5, 0.18), [0, 6]);
    fold();
    await folded();
    await atRest();
    await moveTo(at('a5'));
    await expectToLandAsShown('a2', ['a1', 'a3', 'a4', 'a5']);
    expect(orderOf(context).list).to.equal('a1 a3 a4 a5 a2');
  });

  it('has the target follow under a still pointer, far from the press', async () => {
    await mount(zone('list', cards), { css: base + byClass });
    await pull(at('a1', 0.5, 0.18), [0, 120]);
    expect(lastDetail('over').destination.index).to.equal(1);
    fold();
    await until(() => lastDetail('over').destination.index === 3);
    expectHeight(gap(), 40);
  });

  it('follows when only the held card folds', async () => {
    await mount(zone('list', cards), {
      css: `${base} .body { transition: height .15s } :state(dragging) > .body { height: 0 }`,
    });
    await pull('a2', [0, 6]);
    await until(() => Math.abs(gap().height - 40) < 0.1);
    await atRest();
    expect(rect('a3').top).to.be.closeTo(170, 1);
  });

  it('keeps the order when folding scrolls the list back', async () => {
    await mount(zone('list', cards), {
      css: `${base} ${ways['by a transition'][0]} dnd-droppable { height: 300px; overflow: auto }`,
    });
    $('list').scrollTop = 110;
    await pull('a2', [0, 6]);
    await folded();
    await release();
    expect(lastDetail('returned').reason).to.equal('unchanged');
  });

  it('has a keyboard drag follow too', async () => {
    const context = await mount(zone('list', cards), { css: base + byClass });
    $('a2').focus();
    await press('Space', 'ArrowDown');
    fold();
    await folded();
    await atRest();
    expectSameRect(rect('a2'), new DOMRect(20, 100, 200, 40));
    await press('Space');
    await stopped();
    expect(orderOf(context).list).to.equal('a1 a3 a2 a4 a5');
  });
});
