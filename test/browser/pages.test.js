import { expect } from '@open-wc/testing';
import { frame, itIn, press, until } from '../support/input.js';
import {
  $,
  above,
  at,
  below,
  drag,
  expectClean,
  expectSameRect,
  findAll,
  hasState,
  items,
  lastDetail,
  lifecycle,
  mount,
  mountPage,
  moveTo,
  numbered,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  twoColumns,
  zone,
} from '../support/board.js';

const board = `<dnd-context>${twoColumns}</dnd-context>`;
const shadowed = (inside, light = '') =>
  `<div><template shadowrootmode="open"><style>dnd-droppable { width: 200px; min-height: 120px }</style>${inside}</template>${light}</div>`;

/** Whether an element is what is painted at its own centre. A lifted item lets the pointer through, so that is undone. */
function isOnTop(element) {
  const { x, y } = at(element);
  element.style.setProperty('pointer-events', 'auto', 'important');
  const top = element.getRootNode().elementFromPoint(x, y);
  element.removeAttribute('style');
  return top === element;
}

describe('shadow roots', () => {
  it("works with zones and items inside components' shadow roots", async () => {
    const context = await mount(
      shadowed(zone('todo', shadowed(items('a')) + shadowed(items('b')))) + shadowed(zone('done', 'x')),
    );
    const { host } = $('a').getRootNode();
    await drag('a').to(above('x'));
    expect(orderOf(context)).to.eql({ todo: 'b', done: 'a x' });
    expect(host.parentNode).to.equal($('done'));
    expect(lifecycle()).to.eql(['start', 'dropped', 'stop']);
  });

  it('works with items slotted into zones, empty ones too', async () => {
    const column = (id, ids) => shadowed(zone(id, '<slot></slot>'), items(ids));
    const context = await mount(column('todo', 'a b') + column('done', ''));
    await drag('a').to('done');
    await drag('b').to(below('a'));
    expect(orderOf(context)).to.eql({ todo: '', done: 'a b' });
    expect($('a').parentNode).to.equal($('done').getRootNode().host);
  });

  it('moves items between named slots, with the context in the shadow root too', async () => {
    const inside = `<dnd-context>${zone('todo', '<slot name="todo"></slot>')}${zone('done', '<slot name="done"></slot>')}</dnd-context>`;
    const context = await mountPage(shadowed(inside, items('a b', 'slot="todo"')));
    await drag('a').to('done');
    expect(orderOf(context)).to.eql({ todo: 'b', done: 'a' });
    expect($('a').slot).to.equal('done');
  });
});

describe('scaled pages', () => {
  const scalings = [
    'transform: scale(0.5); transform-origin: 0 0',
    'transform: translate(30px, 20px) scale(1.25); transform-origin: 0 0',
    'zoom: 0.5',
    'zoom: 1.5',
  ];
  for (const scaling of scalings) {
    it(`keeps the grabbed point, the size and the index under ${scaling}`, async () => {
      const context = await mount(undefined, { css: `main { ${scaling} }` });
      const zoom =
        scaling.startsWith('zoom') && !('currentCSSZoom' in context) ? parseFloat(scaling.slice(5)) : 1;
      // An engine with no `currentCSSZoom` reports rectangles in zoomed pixels.
      const seen = (target) =>
        new DOMRect(...['x', 'y', 'width', 'height'].map((side) => rect(target)[side] * zoom));
      const [a, y] = [seen('a'), seen('y')];
      const from = await pickUp({ x: a.x + 20, y: a.y + 10 });
      const to = { x: Math.round(y.x + 30), y: Math.round(y.y + 3) };
      await moveTo(to);
      expectSameRect(seen('a'), new DOMRect(a.x + to.x - from.x + 6, a.y + to.y - from.y, a.width, a.height));
      const [gap, shifted] = [seen(part('done', 'placeholder')), seen('y')];
      await release();
      expect(orderOf(context).done).to.equal('x a y');
      expectSameRect(seen('a'), gap);
      expectSameRect(seen('y'), shifted);
    });
  }
});

describe('the top layer', () => {
  it('shows the item on top in a modal dialog, which Escape leaves open', async () => {
    await mountPage(`<dialog id="dialog">${board}</dialog>`);
    $('dialog').showModal();
    await pickUp('a');
    await moveTo(above('y'));
    expect(isOnTop($('a'))).to.equal(true);
    await press('Escape');
    await stopped();
    expect($('dialog').open).to.equal(true);
  });

  it('drops in a popover, which stays open', async () => {
    const context = await mountPage(`<div popover id="panel">${board}</div>`);
    $('panel').showPopover();
    await drag('a').to(above('y'));
    expect(orderOf(context).done).to.equal('x a y');
    expect($('panel').matches(':popover-open')).to.equal(true);
  });

  it('keeps to a modal dialog inside the context, and announces from within it', async () => {
    await mount(`${zone('behind', '')}<dialog id="dialog">${zone('todo', 'a b')}</dialog>`);
    $('dialog').showModal();
    await pickUp('a');
    expect(hasState('behind', 'active')).to.equal(false);
    const [region] = findAll((element) => element.role === 'status');
    expect($('dialog').contains(region.getRootNode().host)).to.equal(true);
    expect(region.textContent).to.match(/Picked up a/);
  });

  for (const overflow of ['hidden', 'auto']) {
    it(`is not clipped by overflow: ${overflow}`, async () => {
      await mount(undefined, { css: `dnd-droppable { overflow: ${overflow}; transform: translateZ(0) }` });
      await pickUp('a');
      await moveTo({ x: 600, y: 400 });
      expect(isOnTop($('a'))).to.equal(true);
    });
  }

  it("keeps the item's look, whatever the browser and the page give popovers", async () => {
    const names = ['color', 'backgroundColor', 'padding', 'borderTopWidth', 'overflow', 'opacity', 'width'];
    const css = `main { color: rgb(9, 8, 7) } [popover] { opacity: 0.2; padding: 30px; transition: all 5s }
      ::backdrop { background: black } li { width: 60% }`;
    await mount('<ul data-dropzone-id="todo"><li data-draggable-id="a">a</li></ul>', { css });
    const look = () => names.map((name) => getComputedStyle($('a'))[name]);
    const before = look();
    await pickUp('a');
    expect(look()).to.eql(before);
    expect(getComputedStyle($('a'), '::backdrop').visibility).to.equal('hidden');
    await release();
    expect(look()).to.eql(before);
  });

  itIn('chromium', 'firefox')('keeps the state of frames, fields and canvases in the item', async () => {
    const content =
      '<dnd-handle id="grip"></dnd-handle><input id="field" size="2"><iframe id="embed" width="40" height="20"></iframe>';
    await mount(zone('todo', `<dnd-draggable draggable-id="a">${content}</dnd-draggable>`) + zone('done'));
    $('embed').contentWindow.mark = 'kept';
    $('field').value = 'typed';
    await drag('grip').to('done');
    expect([$('a').parentNode, $('embed').contentWindow.mark, $('field').value]).to.eql([
      $('done'),
      'kept',
      'typed',
    ]);
  });
});

describe('zones that overlap, hide and appear', () => {
  const floating =
    '[dropzone-id=bin] { position: fixed; left: 260px; top: 60px; width: 120px; min-height: 50px; z-index: 2 }';

  for (const [name, markup] of [
    ['before', zone('bin') + twoColumns],
    ['after', twoColumns + zone('bin')],
  ]) {
    it(`gives the drop to a bin that floats over a column, and comes ${name} it`, async () => {
      const context = await mount(markup, { css: floating });
      await drag('a').to('bin');
      expect(orderOf(context).bin).to.equal('a');
    });
  }

  it('gives the drop to the column when it is painted over the bin', async () => {
    const context = await mount(twoColumns + zone('bin'), {
      css: `${floating} [dropzone-id=done] { z-index: 3 }`,
    });
    await drag('a').to('bin');
    expect(context.order.done).to.include('a');
  });

  it('finds a bin that only shows during a drag', async () => {
    const css = `${floating} dnd-context:not(:state(dragging)) [dropzone-id=bin] { display: none }`;
    const context = await mount(twoColumns + zone('bin'), { css });
    await drag('a').to('bin');
    expect(orderOf(context).bin).to.equal('a');
    expectClean();
  });

  it('finds a zone that a class shows in the middle of a drag', async () => {
    await mount(twoColumns + zone('bin'), {
      css: `${floating} main:not(.shown) [dropzone-id=bin] { display: none }`,
    });
    await pickUp('a');
    await moveTo(above('x'));
    document.querySelector('main').className = 'shown';
    await frame();
    await moveTo('bin');
    expect(hasState('bin', 'over')).to.equal(true);
  });

  it('gives nothing to a zone that is scrolled out of view', async () => {
    await mount(`${zone('todo', 'a')}<div id="pane">${zone('seen')}${zone('unseen')}</div>`, {
      css: '#pane { height: 125px; overflow: hidden }',
    });
    await drag('a').to('unseen');
    expect(lastDetail('returned').reason).to.equal('outside');
  });

  it('follows a sticky zone as the page scrolls', async () => {
    await mount(zone('todo', numbered('n', 40)) + zone('tray'), {
      css: '[dropzone-id=tray] { position: sticky; top: 100px }',
    });
    await pickUp('n3');
    scrollTo(0, 500);
    await until(() => rect('tray').top === 100);
    await moveTo('tray');
    await release();
    expect(lastDetail('dropped').destination.dropzoneId).to.equal('tray');
  });
});
