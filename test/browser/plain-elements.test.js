import { expect } from '@open-wc/testing';
import { itIn, mouse, press, touch, until } from '../support/input.js';
import {
  $,
  above,
  at,
  below,
  drag,
  eventsNamed,
  expectClean,
  expectSameRect,
  hasState,
  items,
  lastDetail,
  lifecycle,
  mount,
  mountPage,
  moveTo,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../support/board.js';

const entries = (ids, extra = '') =>
  ids
    .split(' ')
    .filter(Boolean)
    .map((id) => `<li data-draggable-id="${id}" ${extra}>${id}</li>`)
    .join('');
const list = (id, content, extra = '') => `<ul data-dropzone-id="${id}" ${extra}>${content}</ul>`;
const lists = list('todo', entries('a b c')) + list('done', entries('x y'));

describe('plain elements', () => {
  it('move by mouse, with states in data-dnd-state, and nothing that jumps', async () => {
    const context = await mount(lists, { css: '[data-dropzone-id] { min-height: 0 }' });
    const todo = rect('todo');
    await pickUp('a');
    await moveTo(above('y'));
    expect([hasState('a', 'dragging'), hasState('done', 'over'), hasState('todo', 'active')]).to.eql([
      true,
      true,
      true,
    ]);
    expectSameRect(rect('todo'), todo);
    const [gap, done] = [rect(part(context, 'placeholder')), rect('done')];
    await release();
    expectSameRect(rect('a'), gap);
    expectSameRect(rect('done'), done);
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x a y' });
    expect([$('a').getAttributeNames(), $('done').dataset.dndState]).to.eql([
      ['data-draggable-id'],
      'occupied',
    ]);
    expectClean();
  });

  it('move by keyboard', async () => {
    const context = await mount(lists);
    await press('Tab', 'ArrowDown', 'Space', 'ArrowRight', 'Space');
    await stopped();
    expect([orderOf(context).done, document.activeElement]).to.eql(['x b y', $('b')]);
  });

  itIn('chromium')('move by touch', async () => {
    const context = await mount(lists);
    await touch.down(at('a'));
    await until(() => context.isDragging);
    await touch.move(above('x'));
    await touch.up();
    await stopped();
    expect(orderOf(context).done).to.equal('a x y');
  });

  it('take a button as a handle, for the pointer, clicks and keys', async () => {
    const context = await mount(
      list(
        'todo',
        `<li data-draggable-id="a"><button id="grip" data-drag-handle>≡</button></li>${entries('b')}`,
      ),
    );
    await drag(at('a', 0.9)).to(below('b'));
    expect(lifecycle()).to.eql([]);
    await drag('grip').to(below('b'));
    await mouse.click($('grip'));
    await mouse.click(above('b'));
    await stopped();
    $('grip').focus();
    await press('Space', 'ArrowDown', 'Space');
    await stopped();
    expect(eventsNamed('dropped').map(({ detail }) => detail.input)).to.eql(['mouse', 'click', 'keyboard']);
    expect([orderOf(context).todo, context.isDragging]).to.eql(['b a', false]);
  });

  it('obey the data- twins of the rules', async () => {
    const targets = {
      shut: 'data-disabled',
      open: 'data-disabled="false"',
      dogs: 'data-groups="dog"',
      full: 'data-capacity="0"',
      unlisted: '',
    };
    const item = entries('a', 'data-groups="cat" data-drop-targets="shut open dogs full"');
    await mount(
      list('todo', item) +
        Object.entries(targets)
          .map(([id, extra]) => list(id, '', extra))
          .join(''),
    );
    await pickUp('a');
    expect(Object.keys(targets).filter((id) => hasState(id, 'active'))).to.eql(['open']);
  });

  it('mix with the custom elements', async () => {
    const context = await mount(
      zone('todo', `${items('a')}<p data-draggable-id="p">p</p>`) + '<div data-dropzone-id="done"></div>',
    );
    await drag('a').to('done');
    await drag('p').to(below('a'));
    await drag('a').to('todo');
    expect(orderOf(context)).to.eql({ todo: 'a', done: 'p' });
  });

  it('can be dropped into when a plain zone is empty and has no height', async () => {
    const context = await mount(list('todo', entries('a')) + list('done', ''), {
      css: '[data-dropzone-id] { min-height: 0 }',
    });
    await pickUp('a');
    await moveTo('done');
    await release();
    expect(orderOf(context).done).to.equal('a');
  });

  for (const collapse of ['collapse', 'separate']) {
    it(`keep a lifted row's look and cell widths in a table with ${collapse} borders`, async () => {
      const row = (id, text) => `<tr data-draggable-id="${id}"><td>${id}</td><td>${text}</td></tr>`;
      const context = await mount(
        `<table><thead><tr><th>Id</th><th>Text</th></tr></thead><tbody data-dropzone-id="rows">${row('a', 'by far the widest cell')}${row('b', 'b')}${row('c', 'c')}</tbody><tfoot><tr id="foot"><td>Sum</td></tr></tfoot></table>`,
        {
          css: `table { width: 400px; border-collapse: ${collapse} } td { padding: 8px } tbody tr { background: rgb(1, 2, 3) }`,
        },
      );
      const widths = (id) => [...$(id).cells].map((cell) => Math.round(rect(cell).width));
      const [before, foot, b] = [widths('a'), rect('foot'), rect('b')];
      await pickUp('a');
      expect([widths('a'), widths('b')]).to.eql([before, before]);
      expect(getComputedStyle($('a')).backgroundColor).to.equal('rgb(1, 2, 3)');
      expectSameRect(rect('foot'), foot);
      expectSameRect(rect('b'), b);
      await moveTo(below('b'));
      await release();
      expect(orderOf(context).rows).to.equal('b a c');
      expectClean();
    });
  }
});

describe('adopted markup', () => {
  const markup =
    '<ol id="todo" class="lane"><li id="a" class="card"><i id="grip">≡</i> a</li></ol><ol id="done" class="lane"></ol>';
  const options = {
    attributes: 'draggable-selector=".card" handle-selector="i"',
    css: '.lane { width: 150px; height: 100px }',
  };
  const ways = {
    'a selector': () => '.lane',
    elements: () => document.querySelectorAll('.lane'),
    'a function': () => () => [$('todo'), $('done')],
  };
  for (const [name, dropzones] of Object.entries(ways)) {
    it(`takes dropzones as ${name}`, async () => {
      const context = await mount(markup, options);
      context.dropzones = dropzones();
      await drag('grip').to('done');
      expect(orderOf(context)).to.eql({ todo: '', done: 'a' });
    });
  }

  it('calls a dropzones function as each drag starts', async () => {
    const context = await mount(markup, options);
    let open = [$('todo')];
    context.dropzones = () => open;
    await drag('grip').to('done');
    open = [$('todo'), $('done')];
    await drag('grip').to('done');
    expect(lifecycle()).to.eql(['start', 'returned', 'stop', 'start', 'dropped', 'stop']);
  });
});

describe('forms', () => {
  const mountForm = (content) => mountPage(`<form id="form"><dnd-context>${content}</dnd-context></form>`);
  const posted = () => [...new FormData($('form'))].map((pair) => pair.join('=')).join(' ');

  it("get each named zone's ids in order, disabled and plain ones too", async () => {
    await mountForm(
      zone('todo', 'a b', 'name="todo" disabled') +
        list('done', entries('x'), 'data-name="done"') +
        zone('other', 'z'),
    );
    await drag('b').to(above('x'));
    expect(posted()).to.equal('todo=a done=b done=x');
  });

  it('get nothing from a disabled fieldset', async () => {
    await mountForm(`<fieldset disabled>${zone('todo', 'a', 'name="todo"')}</fieldset>`);
    expect(posted()).to.equal('');
  });

  it('restore the first order on reset, without the copies made since', async () => {
    const context = await mountForm(
      zone('todo', 'a b', 'name="todo"') + zone('other', 'z') + zone('palette', 'p', 'copy'),
    );
    await context.move('a', { dropzoneId: 'other' });
    await context.move('z', { dropzoneId: 'todo', index: 0 });
    await context.move('p', { dropzoneId: 'todo' });
    $('form').reset();
    expect(orderOf(context)).to.eql({ todo: 'a b', other: 'z', palette: 'p' });
  });
});

describe('data- twins', () => {
  it('data-unordered sends a drop to the end', async () => {
    const context = await mount(list('todo', entries('a')) + list('done', entries('x y'), 'data-unordered'));
    await drag('a').to(above('x'));
    expect(orderOf(context).done).to.equal('x y a');
  });

  it('data-swap exchanges two items', async () => {
    const context = await mount(list('todo', entries('a b')) + list('done', entries('x y'), 'data-swap'));
    await drag('a').to('y');
    expect(orderOf(context)).to.eql({ todo: 'y b', done: 'x a' });
  });

  it('data-copy leaves the original, and gives the copy its own id', async () => {
    const context = await mount(list('todo', entries('a'), 'data-copy') + list('done', ''));
    await drag('a').to('done');
    expect([orderOf(context).todo, $('done').textContent]).to.eql(['a', 'a']);
    expect(orderOf(context).done).to.match(/^a-\w+$/);
  });

  it('data-index reports places in the data', async () => {
    const filtered = entries('a', 'data-index="10"') + entries('b', 'data-index="20"');
    await mount(list('todo', filtered) + list('done', entries('x', 'data-index="7"')));
    await drag('b').to(above('x'));
    const { source, destination } = lastDetail('dropped');
    expect([source.index, destination.index]).to.eql([20, 7]);
  });

  it('data-selected takes items along', async () => {
    const selected = entries('a c', 'data-selected') + entries('b');
    const context = await mount(list('todo', selected) + list('done', ''), { attributes: 'multiple' });
    await drag('c').to('done');
    expect(orderOf(context)).to.eql({ todo: 'b', done: 'a c' });
  });

  itIn('chromium')('data-long-press has a finger hold its handle', async () => {
    const entry = '<li data-draggable-id="a"><b id="grip" data-drag-handle data-long-press>Grip</b></li>';
    const context = await mount(list('todo', entry) + list('done', ''), {
      attributes: 'touch-delay="20000"',
    });
    await touch.down(at('grip'));
    await touch.move(at('todo', 0.3, 0.9));
    await touch.up();
    expect(lifecycle()).to.eql([]);
    context.touchDelay = 50;
    await touch.down(at('grip'));
    await until(() => context.isDragging);
  });
});
