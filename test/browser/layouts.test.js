import { expect } from '@open-wc/testing';
import { itSlow, mouse } from '../support/input.js';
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
  on,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  zone,
} from '../support/board.js';

const IDS = ['a', 'b', 'c', 'd', 'e'];
const row = 'dnd-droppable { width: 600px; display: flex; gap: 10px } dnd-draggable { width: 80px }';
const uneven = '[draggable-id=b] { width: 110px } [draggable-id=d] { width: 50px }';

/** Each layout, with the points in an item that mean "before it" and "after it". */
const layouts = {
  'a column with a gap': [
    'dnd-droppable { display: flex; flex-direction: column; gap: 14px }',
    [0.5, 0.2],
    [0.5, 0.8],
  ],
  'a reversed column': [
    'dnd-droppable { display: flex; flex-direction: column-reverse }',
    [0.5, 0.8],
    [0.5, 0.2],
  ],
  'collapsing margins': ['dnd-draggable { margin: 12px 0 }', [0.5, 0.2], [0.5, 0.8]],
  'a one-column grid': ['dnd-droppable { display: grid; gap: 6px }', [0.5, 0.2], [0.5, 0.8]],
  'a row': [row, [0.2, 0.5], [0.8, 0.5]],
  'a centred row': [`${row} dnd-droppable { justify-content: center }`, [0.2, 0.5], [0.8, 0.5]],
  'a row of uneven items': [row + uneven, [0.2, 0.5], [0.8, 0.5]],
  'a right-to-left row': [`${row} dnd-droppable { direction: rtl }`, [0.8, 0.5], [0.2, 0.5]],
  'a reversed row': [`${row} dnd-droppable { flex-direction: row-reverse }`, [0.8, 0.5], [0.2, 0.5]],
  'vertical writing': [
    'dnd-droppable { writing-mode: vertical-rl; width: 400px; height: 150px }',
    [0.8, 0.5],
    [0.2, 0.5],
  ],
  'wrapped lines': [`${row} dnd-droppable { width: 300px; flex-wrap: wrap }`, [0.2, 0.5], [0.8, 0.5]],
  'wrapped lines of uneven items': [
    `${row + uneven} dnd-droppable { width: 320px; flex-wrap: wrap }`,
    [0.2, 0.5],
    [0.8, 0.5],
  ],
  'inline blocks': [
    'dnd-droppable { width: 300px } dnd-draggable { display: inline-block; width: 80px; margin: 4px }',
    [0.2, 0.5],
    [0.8, 0.5],
  ],
  'a grid': [
    'dnd-droppable { width: 300px; display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px }',
    [0.2, 0.5],
    [0.8, 0.5],
  ],
  'a right-to-left grid': [
    'dnd-droppable { width: 300px; display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px; direction: rtl }',
    [0.8, 0.5],
    [0.2, 0.5],
  ],
  'a grid that fills by column': [
    'dnd-droppable { width: 300px; display: grid; grid-auto-flow: column; grid-template-rows: repeat(3, 48px); grid-auto-columns: 1fr; gap: 8px }',
    [0.5, 0.2],
    [0.5, 0.8],
  ],
  "items with the page's own transitions": ['dnd-draggable { transition: all 5s }', [0.5, 0.2], [0.5, 0.8]],
  "items with the page's own transforms": [
    'dnd-draggable { transform: translateX(3px); translate: 4px 0; position: relative }',
    [0.5, 0.2],
    [0.5, 0.8],
  ],
};

async function expectNoJumpAtDrop(zoneId, held, others) {
  const gap = rect(part(zoneId, 'placeholder'));
  const before = others.map(rect);
  await release();
  others.forEach((id, number) => expectSameRect(rect(id), before[number]));
  expect(rect(held).x).to.be.closeTo(gap.x, 1);
  expect(rect(held).y).to.be.closeTo(gap.y, 1);
}

describe('layouts', () => {
  for (const [name, [css, before, after]] of Object.entries(layouts)) {
    const test = name === Object.keys(layouts)[0] ? it : itSlow;
    test(`sorts ${name} as the eye sees it, with no jump`, async () => {
      const context = await mount(zone('list', IDS.join(' ')), { css });
      const start = IDS.map(rect);
      const target = at('e', ...after);
      await pickUp('a');
      IDS.slice(1).forEach((id, number) => expectSameRect(rect(id), start[number + 1]));
      await moveTo(target);
      await expectNoJumpAtDrop('list', 'a', IDS.slice(1));
      expect(orderOf(context).list).to.equal('b c d e a');

      const back = at('c', ...before);
      await pickUp('e');
      await moveTo(back);
      await expectNoJumpAtDrop('list', 'e', ['a', 'b', 'c', 'd']);
      expect(orderOf(context).list).to.equal('b e c d a');
      expectClean();
    });
  }

  it('keeps its place at pick-up when only later items have a margin', async () => {
    await mount(undefined, {
      css: 'dnd-draggable { margin: 0 } dnd-draggable + dnd-draggable { margin-top: 12px }',
    });
    const [a, b] = ['a', 'b'].map(rect);
    await pickUp('a');
    expectSameRect(rect('b'), b);
    expectSameRect(rect(part('todo', 'placeholder')), a);
  });

  itSlow('gives a still order for a still pointer among items of very different sizes', async () => {
    await mount(zone('list', 'a big c'), { css: '[draggable-id=big] { height: 300px }' });
    for (const id of ['a', 'big']) {
      const { x } = await pickUp(id);
      for (let y = 40; y < 420; y += 45) {
        await mouse.move({ x, y });
        const { index } = lastDetail('over').destination;
        await atRest();
        await mouse.move({ x: x + 1, y });
        expect(lastDetail('over').destination.index).to.equal(index);
      }
      await release();
    }
  });

  it('puts items between a header and a footer, which makes way', async () => {
    const column = (id, ids) => zone(id, `<h3>${id}</h3>${items(ids)}<button id="${id}-add">Add</button>`);
    const tags = (id) => [...$(id).children].map((child) => child.draggableId ?? child.localName).join(' ');
    await mount(column('todo', 'a b') + column('done', ''));
    const footer = rect('todo-add');
    await pickUp('b');
    expectSameRect(rect('todo-add'), footer);
    await moveTo(at('done', 0.5, 0.9));
    await expectNoJumpAtDrop('done', 'b', ['done-add', 'todo-add']);
    await drag('a').to(at('done', 0.5, 0.97));
    expect([tags('todo'), tags('done')]).to.eql(['h3 button', 'h3 b a button']);
    await drag('a').to('todo');
    expect(tags('todo')).to.equal('h3 a button');
  });

  it('opens a gap in the shape of the items that are there, when that is another', async () => {
    await mount(undefined, {
      css: '[dropzone-id=done] { width: 500px } [dropzone-id=todo] > * { height: 100px }',
    });
    await pickUp('a');
    await moveTo(above('y'));
    await expectNoJumpAtDrop('done', 'a', ['x', 'y']);
  });

  it('leaves a sticky footer where it is', async () => {
    await mount(
      zone('todo', 'a') + zone('done', `${items(numbered('n', 9))}<footer id="foot">Add</footer>`),
      {
        css: '[dropzone-id=done] { height: 200px; overflow: auto } footer { position: sticky; bottom: 0 }',
      },
    );
    const footer = rect('foot');
    await pickUp('a');
    await moveTo(above('n1'));
    expectSameRect(rect('foot'), footer);
  });

  it('keeps items in the wrapper that they share', async () => {
    const column = (id, ids) =>
      zone(id, `<h3>${id}</h3><div class="cards" id="${id}-cards">${items(ids)}</div>`);
    await mount(column('todo', 'a b') + column('done', ''));
    await drag('a').to('done');
    await drag('b').to(above('a'));
    await drag('a').to('todo');
    expect([$('todo-cards').textContent, $('done-cards').textContent]).to.eql(['a', 'b']);
  });

  it('moves the wrapper that each item has to itself', async () => {
    const wrapped = (ids) =>
      `<ul>${ids
        .split(' ')
        .map((id) => `<li>${items(id)}</li>`)
        .join('')}</ul>`;
    const context = await mount(zone('todo', wrapped('a b')) + zone('done', wrapped('x')));
    await drag('a').to(above('x'));
    expect([...context.querySelectorAll('li')].map(({ textContent }) => textContent)).to.eql(['b', 'a', 'x']);
    expect(orderOf(context)).to.eql({ todo: 'b', done: 'a x' });
  });

  it('counts hidden items in the index', async () => {
    const context = await mount(
      zone('todo', 'a') +
        zone('done', items('h1 h2', 'hidden') + items('x') + items('h3', 'hidden') + items('y')),
    );
    await drag('a').to(above('y'));
    expect(lastDetail('dropped').destination.index).to.equal(4);
    expect(orderOf(context).done).to.equal('h1 h2 x h3 a y');
    await drag('x').to(at('x', 0.7, 0.9));
    expect(lastDetail('returned').reason).to.equal('unchanged');
  });

  it("uses the app's indexes in a filtered list", async () => {
    const indexed = (entries) =>
      Object.entries(entries)
        .map(([id, index]) => items(id, `index="${index}"`))
        .join('');
    await mount(zone('todo', indexed({ a: 2, b: 5, c: 9 })), { attributes: 'controlled' });
    on('droppable:dropped', (event) => event.cancel());
    await drag('a').to(below('b'));
    expect(lastDetail('dropped')).to.deep.include({
      source: { dropzoneId: 'todo', index: 2 },
      destination: { dropzoneId: 'todo', index: 8 },
    });
    await drag('c').to(above('b'));
    expect(lastDetail('dropped').destination.index).to.equal(5);
    await drag('b').to(at('b', 0.7, 0.9));
    expect(lastDetail('returned').reason).to.equal('unchanged');
  });

  it('slides only what can be seen of a long list', async () => {
    await mount(zone('todo', numbered('n', 2000)), {
      css: 'dnd-droppable { height: 300px; overflow: auto }',
    });
    $('todo').scrollTop = 48 * 1000;
    const target = below('n1004');
    await pickUp('n1001');
    await moveTo(target);
    expect(document.getAnimations().length).to.be.within(1, 30);
    await release();
    expect(lastDetail('dropped').destination.index).to.equal(1004);
    expect($('todo').scrollTop).to.equal(48 * 1000);
  });
});
