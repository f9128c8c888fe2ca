import { expect } from '@open-wc/testing';
import { expectToLandAsShown, ids, pull, shifted, snug } from '../support/aim.js';
import {
  $,
  at,
  drag,
  eventsNamed,
  expectClean,
  items,
  lastDetail,
  mount,
  moveTo,
  orderOf,
  pickUp,
  rect,
  release,
  zone,
} from '../support/board.js';
import { describeSlow, mouse } from '../support/input.js';

const list = zone('list', ids(5));
const row = 'dnd-droppable { display: flex; width: 500px } dnd-draggable { width: 80px }';

describe('in its own list, the gap follows the held item', () => {
  const releases = {
    'on the centre of the next': ['a1', () => at('a2'), 'a2 a1 a3 a4 a5'],
    'a quarter into the next': ['a1', () => at('a2', 0.5, 0.25), 'a2 a1 a3 a4 a5'],
    'on the centre of the third, in one jump': ['a1', () => at('a3'), 'a2 a3 a1 a4 a5'],
    'on the centre of the one before': ['a5', () => at('a4'), 'a1 a2 a3 a5 a4'],
    'a quarter into the one before': ['a5', () => at('a4', 0.5, 0.75), 'a1 a2 a3 a5 a4'],
  };
  for (const [name, [held, where, order]] of Object.entries(releases)) {
    it(`takes a sibling's place when released ${name}`, async () => {
      const context = await mount(list, { css: snug });
      const target = where();
      await mouse.move($(held));
      await mouse.down();
      await mouse.move(target);
      await release();
      expect(orderOf(context).list).to.equal(order);
    });
  }

  const layouts = {
    'a row': row,
    'a right-to-left row': `${row} dnd-droppable { direction: rtl }`,
    'a reversed column': 'dnd-droppable { display: flex; flex-direction: column-reverse }',
    'wrapped lines': `${row} dnd-droppable { width: 260px; flex-wrap: wrap } [draggable-id=a2] { width: 90px }`,
    'a grid': 'dnd-droppable { display: grid; grid-template-columns: 1fr 1fr 1fr; gap: 8px; width: 300px }',
  };
  for (const [name, css] of Object.entries(layouts)) {
    it(`goes by the item and not by the grabbed point, in ${name}`, async () => {
      const context = await mount(list, { css: snug + css });
      for (const [grip, held, sibling, order] of [
        [0.1, 'a1', 'a5', 'a2 a3 a4 a5 a1'],
        [0.9, 'a1', 'a3', 'a2 a1 a3 a4 a5'],
      ]) {
        const [from, to] = [at(held), at(sibling)];
        await pull(at(held, grip, grip), [to.x - from.x, to.y - from.y]);
        await expectToLandAsShown(held, ['a2', 'a3', 'a4', 'a5']);
        expect(orderOf(context).list).to.equal(order);
      }
    });
  }

  for (const attributes of ['indicator="line"', 'indicator="none"', 'copy']) {
    it(`takes a sibling's place with ${attributes}`, async () => {
      const context = await mount(zone('list', ids(5), attributes), { css: snug });
      await drag('a1').to(at('a3', 0.5, 0.4));
      await drag('a5').to(at('a4', 0.5, 0.6));
      expect(orderOf(context).list).to.equal('a2 a3 a1 a5 a4');
    });
  }

  it('passes small siblings with a tall item that is held by its top', async () => {
    const tall =
      '<dnd-draggable draggable-id="a1" style="height: 300px"><dnd-handle id="grip"></dnd-handle></dnd-draggable>';
    const context = await mount(zone('list', tall + items('a2 a3')), { css: snug });
    await pull('grip', [0, 120]);
    await expectToLandAsShown('a1', ['a2', 'a3']);
    expect(orderOf(context).list).to.equal('a2 a3 a1');
  });

  it('passes a tall sibling at half its height, both ways', async () => {
    await mount(zone('list', ids(3)), { css: `${snug} [draggable-id=a2] { height: 200px }` });
    const start = await pull('a1', [0, 10]);
    const indexes = [];
    for (const down of [90, 110, 150, 110, 90]) {
      await mouse.move(shifted(start, 0, down));
      indexes.push(lastDetail('over').destination.index);
    }
    expect(indexes).to.eql([0, 1, 1, 1, 0]);
  });

  it('leaves another list to the pointer', async () => {
    const context = await mount(list + zone('other', 'x y'), { css: snug });
    await drag(at('a1', 0.5, 0.05)).to(at('x', 0.5, 0.4));
    await drag(at('a2', 0.5, 0.95)).to(at('y', 0.5, 0.6));
    expect(orderOf(context).other).to.equal('a1 x y a2');
  });
});

describe('what is shown is where it lands', () => {
  const borders = {
    'two places of its own list': [zone('other', 'x y'), () => shifted(at('a1'), 0, 20), [0, 1]],
    'two places of another list': [zone('other', 'x y', 'indicator="line"'), () => at('x'), [0, 1]],
    'two zones': [zone('other', 'x y'), () => ({ x: rect('list').right + 10, y: at('a1').y }), [1, 0]],
  };
  for (const [name, [other, border, [right, down]]] of Object.entries(borders)) {
    it(`flips nothing for a tremor between ${name}`, async () => {
      await mount(list + other, { css: snug });
      const point = border();
      await pickUp('a1');
      await moveTo(point);
      const shown = lastDetail('over').destination;
      const heard = eventsNamed('over').length;
      for (const by of [3, -3, 2, -2, 3, -3]) await mouse.move(shifted(point, by * right, by * down));
      await release();
      for (const { detail } of eventsNamed('over').slice(heard)) expect(detail.destination).to.eql(shown);
      const { dropzone, draggable } = lastDetail('stop');
      expect({ dropzoneId: dropzone.dropzoneId, index: [...dropzone.children].indexOf(draggable) }).to.eql(
        shown,
      );
    });
  }

  it('holds when the zone slides under the pointer as a gap above it closes', async () => {
    await mount(list + `<div>${zone('upper', 'u1 u2')}${zone('lower', ids(4, 'l'))}</div>`, { css: snug });
    await pickUp('a1');
    await moveTo('u1');
    await moveTo(at('l2', 0.5, 0.2));
    const { destination } = lastDetail('over');
    expect(destination).to.eql({ dropzoneId: 'lower', index: 1 });
    await release();
    expect(lastDetail('dropped').destination).to.eql(destination);
  });
});

describeSlow('a grid with spans', () => {
  const grid = `${snug} #grid { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px; width: 440px }
    dnd-draggable { height: auto } [draggable-id=a1] { grid-area: span 2 / span 2 }`;
  const all = ids(9).split(' ');
  const markups = {
    'a custom zone': zone('list', ids(9), 'id="grid"'),
    'a plain zone': `<div id="grid" data-dropzone-id="list">${items(ids(9))}</div>`,
    'a wrapper': zone('list', `<div id="grid">${items(ids(9))}</div>`, 'style="width: auto"'),
  };
  const except = (id) => all.filter((each) => each !== id);

  for (const [name, markup] of Object.entries(markups)) {
    it(`opens an exact gap at the right index, in ${name}`, async () => {
      const context = await mount(markup, { css: grid });
      const target = at('a4', 0.2, 0.5);
      await pickUp('a7');
      await moveTo(target);
      await expectToLandAsShown('a7', except('a7'));
      expect(orderOf(context).list).to.equal('a1 a2 a3 a7 a4 a5 a6 a8 a9');
      await pull('a1', [224, 0]);
      await expectToLandAsShown('a1', except('a1'));
      expect(orderOf(context).list).to.equal('a2 a3 a1 a7 a4 a5 a6 a8 a9');
      expectClean();
    });
  }

  const variants = {
    'dense flow':
      '#grid { grid-auto-flow: dense } [draggable-id=a3], [draggable-id=a6] { grid-column: span 3 }',
    'right-to-left': '#grid { direction: rtl }',
    'flow by column':
      '#grid { grid-auto-flow: column; grid-template: repeat(3, 50px) / none; grid-auto-columns: 100px }',
    'rows of uneven height': '[draggable-id=a8] { min-height: 90px }',
    'centred tracks and margins':
      '#grid { grid-template-columns: repeat(4, 90px); justify-content: center } dnd-draggable { margin: 4px }',
    'an item that names its cell':
      '[draggable-id=a9] { grid-area: 1 / 4 } [draggable-id=a6] { grid-column: 1 / -1 }',
  };
  for (const [name, css] of Object.entries(variants)) {
    it(`moves nothing at pick-up or at the drop, with ${name}`, async () => {
      const context = await mount(markups['a custom zone'], { css: grid + css });
      for (const [held, sibling] of [
        ['a7', 'a2'],
        ['a1', 'a8'],
      ]) {
        const [before, target, { list: order }] = [except(held).map(rect), at(sibling), orderOf(context)];
        await pickUp(held);
        expect(JSON.stringify(except(held).map(rect))).to.equal(JSON.stringify(before));
        await moveTo(target);
        await expectToLandAsShown(held, except(held));
        expect(orderOf(context).list).to.not.equal(order);
      }
    });
  }

  it('takes an item from another zone by the halves of the one under the pointer', async () => {
    const context = await mount(markups['a custom zone'] + zone('other', 'x'), { css: grid });
    await pickUp('x');
    await moveTo(at('a4', 0.8, 0.5));
    await expectToLandAsShown('x', all);
    expect(orderOf(context).list).to.equal('a1 a2 a3 a4 x a5 a6 a7 a8 a9');
  });
});
