import { expect } from '@open-wc/testing';
import { press } from '../support/input.js';
import {
  $,
  above,
  atRest,
  below,
  drag,
  expectClean,
  items,
  lastDetail,
  mount,
  moveTo,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';

const folder = (id, content) =>
  `<dnd-draggable draggable-id="${id}"><div id="${id}-name">${id}</div>${zone(`in-${id}`, content)}</dnd-draggable>`;
const mountTree = () =>
  mount(zone('root', items('a') + folder('f', items('b') + folder('g', 'c')) + items('z')), {
    css: '[dropzone-id=root] { width: 400px } dnd-draggable dnd-droppable { width: auto; min-height: 40px }',
  });

describe('trees', () => {
  it('move into, between and out of levels by pointer', async () => {
    const context = await mountTree();
    await pickUp('z');
    await moveTo('c');
    await moveTo(below('c'));
    await release();
    expect(orderOf(context)['in-g']).to.equal('c z');
    await drag('c').to(above('b'));
    await drag('b').to(above('a'));
    expect(orderOf(context)).to.eql({ root: 'b a f', 'in-f': 'c g', 'in-g': 'z' });
    expectClean();
  });

  it('move a folder with all that is in it', async () => {
    const context = await mountTree();
    await drag('g-name').to(above('a'));
    expect(orderOf(context)).to.eql({ root: 'g a f z', 'in-f': 'b', 'in-g': 'c' });
  });

  it('are walked in reading order by the arrow keys', async () => {
    await mountTree();
    await press('Tab', 'Space');
    const places = [];
    for (let step = 0; step < 8; step++) {
      await press('ArrowDown');
      places.push(Object.values(lastDetail('over').destination).join(' '));
    }
    expect(places).to.eql(['in-f 0', 'in-f 1', 'in-g 0', 'in-g 1', 'in-f 2', 'root 1', 'root 2', 'root 2']);
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    await atRest();
    expect(lastDetail('over').destination).to.eql({ dropzoneId: 'in-g', index: 1 });
    expect(rect('a').y).to.be.closeTo(rect(part('in-g', 'placeholder')).y, 1);
  });

  it('change level with the arrows across', async () => {
    const context = await mountTree();
    $('z').focus();
    await press('Space', 'ArrowRight', 'ArrowRight', 'Space');
    await stopped();
    expect(orderOf(context)['in-g']).to.equal('c z');
    $('b').focus();
    await press('Space', 'ArrowLeft', 'Space');
    await stopped();
    expect(orderOf(context).root).to.equal('a f b');
  });

  it('move a selected folder once, though what it holds is selected too', async () => {
    const context = await mountTree();
    Object.assign(context, { multiple: true, selection: ['g', 'c', 'z'] });
    await drag('c').to(above('a'));
    expect(orderOf(context)).to.eql({ root: 'g z a f', 'in-f': 'b', 'in-g': 'c' });
  });
});
