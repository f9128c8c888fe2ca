import { expect } from '@open-wc/testing';
import { mouse, press, until } from '../support/input.js';
import {
  $,
  above,
  atRest,
  below,
  drag,
  eventsNamed,
  expectClean,
  expectSameRect,
  items,
  lastDetail,
  lifecycle,
  mount,
  mountPage,
  numbered,
  on,
  orderOf,
  part,
  rect,
  stopped,
  twoColumns,
  zone,
} from '../support/board.js';

const focused = () => document.activeElement.draggableId ?? document.activeElement.id;
const grid = 'dnd-droppable { width: 300px; display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px }';

async function move(id, ...keys) {
  $(id).focus();
  await press('Space', ...keys, 'Space');
  await stopped();
}

async function focusTrail(...keys) {
  const trail = [];
  for (const key of keys) {
    await press(key);
    trail.push(focused());
  }
  return trail.join(' ');
}

describe('keyboard focus', () => {
  const between = (content) =>
    mountPage(`<input id="before"><dnd-context>${content}</dnd-context><input id="after">`);

  it('has one tab stop in each zone, which remembers its item', async () => {
    await between(twoColumns + zone('empty'));
    $('before').focus();
    const keys = ['Tab', 'ArrowDown', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab'];
    expect(await focusTrail(...keys)).to.equal('a b x after x b before');
  });

  it('has one tab stop in a zone that scrolls', async () => {
    const scrolling = 'style="height: 120px; overflow: auto"';
    await between(zone('todo', `<h3>To do</h3>${items(numbered('n', 20))}`, scrolling));
    $('before').focus();
    expect(await focusTrail('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('n0 after n0 before');
    expect($('todo').hasAttribute('tabindex')).to.equal(false);
  });

  it("does not pass over a button in a scrolling zone's header", async () => {
    const header = '<header><button id="add">Add</button></header>';
    await between(zone('todo', header + items(numbered('n', 20)), 'style="height: 120px; overflow: auto"'));
    $('before').focus();
    expect(await focusTrail('Tab', 'Tab', 'Tab')).to.contain('add n0');
  });

  it('lets focus enter a zone before any key has been seen', async () => {
    await mount();
    $('done').shadowRoot.querySelector('[tabindex="0"]').focus();
    expect(focused()).to.equal('x');
  });

  it('moves with arrows, Home and End, past disabled and hidden items', async () => {
    await mount(
      zone('todo', items('a') + items('off', 'disabled') + items('gone', 'hidden') + items('b c')) +
        zone('done', 'x y'),
    );
    const keys = ['Tab', 'ArrowDown', 'End', 'ArrowDown', 'ArrowRight', 'Home', 'ArrowLeft'];
    expect(await focusTrail(...keys)).to.equal('a b c c y x a');
  });

  it('moves through a grid as it lies', async () => {
    await mount(zone('todo', 'a b c d e f'), { css: grid });
    expect(await focusTrail('Tab', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp')).to.equal('a b e d a');
  });

  it('reaches components that pass focus inwards, though their list has taken them out of the tab order', async () => {
    const component = (id) =>
      `<div id="${id}" data-draggable-id="${id}" tabindex="-1"><template shadowrootmode="open" shadowrootdelegatesfocus>
        <li tabindex="-1">${id}</li></template></div>`;
    const context = await between(`<div data-dropzone-id="todo">${component('a') + component('b')}</div>`);
    $('before').focus();
    expect(await focusTrail('Tab', 'ArrowDown', 'Tab', 'Shift+Tab', 'Enter')).to.equal('a b after b b');
    expect(context.isDragging).to.equal(false);
    await press('Space', 'ArrowUp', 'Space');
    await stopped();
    expect([orderOf(context).todo, focused()]).to.eql(['b a', 'b']);
  });

  it('stops at the item itself when its handle is a link', async () => {
    await between(
      zone(
        'todo',
        '<dnd-draggable draggable-id="a"><a id="link" href="#" data-drag-handle>a</a></dnd-draggable>',
      ),
    );
    $('before').focus();
    expect(await focusTrail('Tab', 'Tab', 'Tab')).to.equal('a link after');
  });

  it('keeps a tab stop when its item is removed', async () => {
    await between(twoColumns);
    $('a').focus();
    $('before').focus();
    $('a').remove();
    expect(await focusTrail('Tab')).to.equal('b');
  });
});

describe('keyboard drags', () => {
  it('sorts a list, and focus follows the item', async () => {
    const context = await mount();
    await move('a', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    expect(orderOf(context).todo).to.equal('b a c');
    expect([focused(), lastDetail('dropped').input]).to.eql(['a', 'keyboard']);
    expectClean();
  });

  it('crosses to the place level with it in the next column, and shows the item there', async () => {
    const context = await mount();
    $('b').focus();
    await press('Space', 'ArrowRight');
    await atRest();
    expectSameRect(rect('b'), rect(part('done', 'placeholder')));
    await press('Enter');
    await stopped();
    expect([orderOf(context).done, focused()]).to.eql(['x b y', 'b']);
  });

  it('goes to the ends with Home and End', async () => {
    const context = await mount();
    await move('a', 'End');
    await move('c', 'Home');
    expect(orderOf(context).todo).to.equal('c b a');
  });

  it('passes over zones that refuse, by arrows and by Tab', async () => {
    const context = await mount(zone('todo', 'a b') + zone('shut', '', 'disabled') + zone('done'));
    await move('a', 'ArrowRight');
    await move('b', 'Tab', 'Tab', 'Shift+Tab');
    expect(orderOf(context)).to.eql({ todo: '', shut: '', done: 'b a' });
  });

  for (const [kind, style] of Object.entries({ plain: '', scaled: 'scale: 0.9' })) {
    it(`enters a zone at the same place while its ${kind} items are still sliding`, async () => {
      const css = `dnd-context { --dnd-duration: 200ms } [draggable-id='x'] { ${style} }`;
      await mount(zone('todo', 'a') + zone('done', 'x'), { css });
      await move('a', ...Array(24).fill('Tab'));
      const entered = eventsNamed('enter').map(({ detail }) => detail.destination.index);
      expect(entered).to.eql(Array(25).fill(0));
    });
  }

  it('cancels on Escape', async () => {
    const context = await mount();
    await press('Tab', 'Space', 'ArrowRight', 'Escape');
    await stopped();
    expect([orderOf(context).todo, focused(), lastDetail('returned').reason]).to.eql([
      'a b c',
      'a',
      'cancelled',
    ]);
  });

  it('picks up by Enter on a handle, but not on an item', async () => {
    const context = await mount(
      zone(
        'todo',
        `<dnd-draggable draggable-id="a"><dnd-handle id="grip"></dnd-handle></dnd-draggable>${items('b')}`,
      ),
    );
    await press('Tab', 'Enter', 'ArrowDown', 'Enter');
    await stopped();
    expect([orderOf(context).todo, focused()]).to.eql(['b a', 'grip']);
    await press('ArrowUp', 'Enter');
    expect([focused(), context.isDragging]).to.eql(['b', false]);
  });

  it('follows a right-to-left row', async () => {
    const context = await mount(zone('todo', 'a b c'), {
      css: 'dnd-droppable { display: flex; direction: rtl }',
    });
    await move('a', 'ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect(orderOf(context).todo).to.equal('b a c');
  });

  it('follows a grid', async () => {
    const context = await mount(zone('todo', 'a b c d e f g h'), { css: grid });
    await move('b', 'ArrowDown');
    expect(orderOf(context).todo).to.equal('a c d e b f g h');
    await move('h', 'ArrowUp', 'ArrowUp', 'ArrowLeft');
    expect(orderOf(context).todo).to.equal('h a c d e b f g');
  });

  it('goes on into a list that lies below', async () => {
    const context = await mount(undefined, { css: 'dnd-context { flex-direction: column }' });
    await move('c', 'ArrowDown');
    expect(orderOf(context).done).to.equal('c x y');
    await move('c', 'ArrowUp', 'ArrowUp');
    expect(orderOf(context).todo).to.equal('a c b');
  });

  it('crosses a board of slots as they lie', async () => {
    const squares = numbered('s', 9)
      .split(' ')
      .map((id) => zone(id, { s0: 'piece', s1: 'blocker' }[id] ?? '', 'capacity="1"'));
    const context = await mount(squares.join(''), {
      css: 'dnd-context { display: grid; grid-template-columns: repeat(3, 200px) }',
    });
    await move('piece', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowRight');
    expect(orderOf(context).s8).to.equal('piece');
  });

  it('scrolls the target into view', async () => {
    const context = await mount(zone('todo', numbered('n', 60)), {
      css: 'dnd-droppable { height: 200px; overflow: auto }',
    });
    const isInView = () => rect('n0').top >= rect('todo').top && rect('n0').bottom <= rect('todo').bottom;
    await press('Tab', 'Space', ...Array(7).fill('ArrowDown'));
    await atRest();
    expect(isInView()).to.equal(true);
    await press('End');
    await atRest();
    expect(isInView()).to.equal(true);
    await press('ArrowUp', 'Space');
    await stopped();
    expect([context.order.todo.indexOf('n0'), isInView()]).to.eql([58, true]);
  });

  it('shows the item again after Escape far from home', async () => {
    await mount(zone('todo', numbered('n', 60)), { css: 'dnd-droppable { height: 200px; overflow: auto }' });
    await press('Tab', 'Space', 'End', 'Escape');
    await stopped();
    expect(rect('n0').top).to.be.within(rect('todo').top, rect('todo').bottom);
  });

  it('is cancelled by a press elsewhere, and the mouse then works', async () => {
    const context = await mount();
    await press('Tab', 'Space', 'ArrowDown');
    await drag('y').to(above('x'));
    expect(eventsNamed('returned')[0].detail.reason).to.equal('cancelled');
    expect(orderOf(context)).to.eql({ todo: 'a b c', done: 'y x' });
  });

  it('hands focus to a neighbour when the item goes into a bin', async () => {
    await mount(zone('todo', 'a b c') + zone('bin', '', 'unordered'));
    on('droppable:dropped', ({ detail }) => detail.draggable.remove());
    await move('b', 'ArrowRight');
    expect(focused()).to.equal('c');
  });
});

describe('click to move', () => {
  const handled = (id) =>
    `<dnd-draggable draggable-id="${id}"><dnd-handle id="${id}-grip"></dnd-handle>${id}</dnd-draggable>`;

  it('picks up by a handle and puts down at the next click', async () => {
    const context = await mount(zone('todo', handled('a')) + zone('done', 'x y'));
    await mouse.click($('a'));
    expect(context.isDragging).to.equal(false);
    await mouse.click($('a-grip'));
    await mouse.click(above('y'));
    await stopped();
    expect([orderOf(context).done, lastDetail('dropped').input, focused()]).to.eql([
      'x a y',
      'click',
      'a-grip',
    ]);
    expectClean();
  });

  it('picks up whole items with click-to-move', async () => {
    const context = await mount(undefined, { attributes: 'click-to-move' });
    await mouse.click($('a'));
    await mouse.click(below('c'));
    await stopped();
    expect(orderOf(context).todo).to.equal('b c a');
    expect(context.isDragging).to.equal(false);
  });

  for (const [reason, act] of [
    ['unchanged', () => mouse.click($('a'))],
    ['outside', () => mouse.click({ x: 700, y: 500 })],
    ['cancelled', () => press('Escape')],
  ]) {
    it(`returns the item as ${reason}`, async () => {
      await mount(undefined, { attributes: 'click-to-move' });
      await mouse.click($('a'));
      await act();
      await stopped();
      expect([lifecycle(), lastDetail('returned').reason]).to.eql([['start', 'returned', 'stop'], reason]);
    });
  }

  it('takes clicks that have no point, as a screen reader sends them', async () => {
    const context = await mount(zone('todo', handled('a') + handled('b')) + zone('done', '', 'label="Done"'));
    $('b-grip').click();
    $('a-grip').click();
    await stopped();
    expect(orderOf(context).todo).to.equal('b a');
    $('a-grip').click();
    (
      await until(() => $('done').shadowRoot.querySelector('[role=button][aria-label="Move to Done"]'))
    ).click();
    await stopped();
    expect(orderOf(context).done).to.equal('a');
    expect($('done').shadowRoot.querySelector('[role=button]')).to.equal(null);
  });
});
