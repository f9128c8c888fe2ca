import { expect } from '@open-wc/testing';
import { itSlow, mouse, press } from '../support/input.js';
import {
  $,
  above,
  announced,
  at,
  drag,
  expectClean,
  expectSameRect,
  hasState,
  items,
  lastDetail,
  mount,
  moveTo,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';

describe('copy', () => {
  const field =
    '<dnd-draggable draggable-id="p" id="own"><label for="name">p</label><input id="name" size="1"></dnd-draggable>';
  const palette = zone('palette', field + items('q'), 'copy') + zone('canvas', 'x');

  it('leaves the original in place and lands a copy with fresh ids', async () => {
    const context = await mount(palette);
    const [original, q] = [rect('p'), rect('q')];
    $('p').data = { type: 'text' };
    await pickUp(at('p', 0.8));
    await moveTo(above('x'));
    expectSameRect(rect('p'), original);
    expectSameRect(rect('q'), q);
    await release();
    const [copy] = $('canvas').children;
    expect(orderOf(context)).to.eql({ palette: 'p q', canvas: `${copy.draggableId} x` });
    expect(lastDetail('dropped').effect).to.equal('copy');
    expect(lastDetail('dropped').changes[0]).to.include({ id: copy.draggableId, copyOf: 'p' });
    expect([copy.draggableId, copy.id]).not.to.include.members(['p']).and.not.to.include('own');
    expect([copy.data, copy.querySelector('label').control]).to.eql([
      { type: 'text' },
      copy.querySelector('input'),
    ]);
    expectClean();
  });

  itSlow('points the references inside a copy at its own ids', async () => {
    const content = `<svg width="20" height="20"><style>#shape { stroke: url(#paint) }</style>
        <linearGradient id="paint"/><path id="shape" fill="url(#paint)" style="mask: url('#paint')" clip-path="url(#other)"/>
        <use href="#shape"/><use xlink:href="#shape"/><set begin="shape.click; 1.5s"/></svg>
      <form id="own" aria-owns="shape other"></form><input form="own" hidden><img usemap="#areas"><map name="areas"></map>`;
    await mount(
      zone('palette', `<dnd-draggable draggable-id="p">${content}</dnd-draggable>`, 'copy') +
        zone('canvas', 'x'),
    );
    await drag(at('p', 0.8)).to(above('x'));
    const [copy] = $('canvas').children;
    const ending = copy.draggableId.slice(-8);
    // A style that is set from script is written out anew.
    $('p').querySelector('path').style.cssText += '';
    expect(copy.innerHTML).to.equal($('p').innerHTML.replace(/\b(paint|shape|own|areas)\b/g, `$1-${ending}`));
  });

  it('carries a picture of the item, with its generated content', async () => {
    const context = await mount(palette, {
      css: '[draggable-id=q]::before { content: "★"; color: rgb(1, 2, 3) }',
    });
    await pickUp('q');
    const icon = context.shadowRoot.querySelector(':popover-open div div');
    expect([icon.parentNode.textContent, getComputedStyle(icon).color]).to.eql(['★q', 'rgb(1, 2, 3)']);
  });

  it('reorders within the palette without copying', async () => {
    const context = await mount(palette);
    await drag('q').to(at('p', 0.8, 0.2));
    expect([orderOf(context).palette, lastDetail('dropped').effect]).to.eql(['q p', 'move']);
  });

  it('focuses the copy after a keyboard drop, and can undo and redo it', async () => {
    const context = await mount(palette);
    await press('Tab', 'Space', 'ArrowRight', 'Space');
    await stopped();
    const after = orderOf(context);
    expect(document.activeElement).to.equal($('canvas').children[0]);
    await context.undo();
    expect(orderOf(context)).to.eql({ palette: 'p q', canvas: 'x' });
    await context.redo();
    expect(orderOf(context)).to.eql(after);
  });

  it('can redo a move into a zone that came with a copy', async () => {
    const box = `<dnd-draggable draggable-id="box">${zone('inside', 'i')}</dnd-draggable>`;
    const context = await mount(zone('palette', box, 'copy') + zone('canvas', 'x'));
    await context.move('box', { dropzoneId: 'canvas' });
    const { dropzoneId } = $('canvas').querySelector('dnd-droppable');
    await context.move('x', { dropzoneId });
    const after = orderOf(context);
    for (const step of ['undo', 'undo', 'redo', 'redo']) expect(await context[step](), step).to.equal(true);
    expect(orderOf(context)).to.eql(after);
    expect(after[dropzoneId]).to.match(/^i-\w+ x$/);
  });
});

describe('swap', () => {
  it('exchanges two items, though the zone is full', async () => {
    const context = await mount(zone('todo', 'a b c') + zone('slot', 'x', 'swap capacity="1"'));
    await drag('b').to('slot');
    expect(orderOf(context)).to.eql({ todo: 'a x c', slot: 'b' });
    expect(lastDetail('dropped').effect).to.equal('swap');
    await context.undo();
    expect(orderOf(context)).to.eql({ todo: 'a b c', slot: 'x' });
  });

  it('exchanges within one zone, by mouse and keyboard', async () => {
    const context = await mount(zone('todo', 'a b c d', 'swap'));
    await drag('a').to('c');
    expect(orderOf(context).todo).to.equal('c b a d');
    $('d').focus();
    await press('Space', 'ArrowUp', 'ArrowUp');
    expect(announced()).to.equal('d: swap with b in todo, 2 of 4.');
    await press('Space');
    await stopped();
    expect(orderOf(context).todo).to.equal('c d a b');
  });

  it('needs both zones to accept', async () => {
    const context = await mount(
      zone('todo', 'a', 'groups="cat"') + zone('slot', items('x', 'groups="dog"'), 'swap capacity="1"'),
    );
    await pickUp('a');
    expect(hasState('slot', 'active')).to.equal(false);
    await moveTo('x');
    await release();
    expect(orderOf(context)).to.eql({ todo: 'a', slot: 'x' });
  });

  it('moves as usual onto empty space', async () => {
    const context = await mount(zone('todo', 'a') + zone('done', 'x', 'swap'));
    await drag('a').to(at('done', 0.5, 0.9));
    expect(orderOf(context)).to.eql({ todo: '', done: 'x a' });
  });
});

describe('free layouts', () => {
  const css =
    'dnd-droppable { width: 500px; height: 400px; border: 3px solid } dnd-draggable { position: absolute; left: 40px; top: 30px; width: 80px; rotate: 3deg }';

  it("report the item's corner, also for a move within the zone", async () => {
    await mount(zone('board', 'note', 'unordered'), { css });
    const { x, y } = await pickUp('note');
    await mouse.move({ x: x + 94, y: y + 50 });
    await release();
    expect(lastDetail('dropped').position.x).to.be.closeTo(140, 0.5);
    expect(lastDetail('dropped').position.y).to.be.closeTo(80, 0.5);
  });

  it('are nudged by arrow keys', async () => {
    await mount(zone('board', 'note', 'unordered'), { css });
    await press('Tab', 'Space', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Space');
    await stopped();
    expect(lastDetail('dropped').position.x).to.be.closeTo(60, 0.5);
    expect(lastDetail('dropped').position.y).to.be.closeTo(40, 0.5);
  });
});

describe('a copy of a form field', () => {
  it('has the same choices, and leaves the original its own', async () => {
    const fields = `<select><option>one</option><option>two</option></select>
      <input type="radio" name="size" checked><input type="radio" name="size">`;
    const context = await mount(
      zone('palette', `<dnd-draggable draggable-id="a">${fields}</dnd-draggable>`, 'copy') + zone('form'),
    );
    $('a').querySelector('select').value = 'two';
    await context.move('a', { dropzoneId: 'form' });
    const values = (id) =>
      [...$(id).querySelectorAll('select, input')].map((each) => each.checked ?? each.value);
    expect([values('palette'), values('form')]).to.eql(Array(2).fill(['two', true, false]));
    $('form').querySelector('input:not(:checked)').checked = true;
    expect([values('palette'), values('form')]).to.eql([
      ['two', true, false],
      ['two', false, true],
    ]);
  });
});
