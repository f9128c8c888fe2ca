import { expect } from '@open-wc/testing';
import '../../../src/tree.ts';
import { hasState, heard, lastDetail, on, part, takeWarnings, zone } from '../../support/board.js';
import { describeSlow, itIn, itSlow, mouse, press, touch, until } from '../../support/input.js';
import {
  carry,
  context,
  count,
  expectTidy,
  find,
  lift,
  mountRow,
  orders,
  over,
  playApp,
  pointAt,
  spoken,
  story,
  throwTo,
  topOf,
} from './support.js';

const BEFORE = { todo: 'a b c', done: 'x y' };
const AFTER = { todo: 'a c', done: 'x b y' };

const mountPair = ({ left = '', right = '', todo = '', done = '' } = {}) =>
  mountRow(
    context('left', zone('todo', 'a b c', `label="To do" ${todo}`), left) +
      context('right', zone('done', 'x y', `label="Done" ${done}`), right),
  );

describe('contexts on a channel', () => {
  it('exchange an item by pointer, and fire each event once, on its zone', async () => {
    await mountPair();
    const item = find('b');
    const changed = [];
    on('order-change', ({ target, detail }) => changed.push([target.id, detail.order]));
    const point = topOf('y');
    await lift('b');
    expect([hasState('done', 'active'), find('right').isDragging]).to.eql([true, true]);
    await mouse.move(point);
    expect([hasState('todo', 'over'), hasState('done', 'over')]).to.eql([false, true]);
    expect(part('done', 'placeholder').checkVisibility()).to.equal(true);
    await mouse.up();
    await over();

    expect(orders()).to.eql(AFTER);
    expect(find('b') === item).to.equal(true);
    expect(story()).to.eql([
      'start todo',
      'enter todo',
      'leave todo',
      'enter done',
      'dropped done',
      'stop done',
    ]);
    const from = { contextId: 'left', dropzoneId: 'todo', index: 1 };
    const to = { contextId: 'right', dropzoneId: 'done', index: 1 };
    expect(lastDetail('start').source).to.eql(from);
    expect(lastDetail('dropped')).to.deep.include({
      source: from,
      destination: to,
      changes: [{ id: 'b', from, to }],
    });
    expect(changed).to.have.deep.members([
      ['left', { todo: ['a', 'c'] }],
      ['right', { done: ['x', 'b', 'y'] }],
    ]);
    await expectTidy();
  });
});

describeSlow('a channel', () => {
  it('keeps out contexts with another channel, or none', async () => {
    await mountRow(
      context('left', zone('todo', 'a')) +
        `<dnd-context channel="other">${zone('done', 'x')}</dnd-context><dnd-context>${zone('later', 'p')}</dnd-context>`,
    );
    await carry('a', topOf('x'));
    await carry('a', topOf('p'));
    await carry('p', topOf('a'));
    expect(orders()).to.eql({ todo: 'a', done: 'x', later: 'p' });
    expect(count('returned')).to.equal(3);
  });

  itIn('chromium')('is crossed by touch', async () => {
    await mountPair();
    const point = topOf('y');
    await touch.down(pointAt('b'));
    await until(() => count('start'));
    await touch.move(point);
    await touch.up();
    await over();
    expect(orders()).to.eql(AFTER);
  });

  it('is crossed by arrows and by Tab, with one voice, and focus follows', async () => {
    await mountPair();
    find('b').focus();
    await press('Space', 'ArrowRight', 'Home', 'ArrowDown');
    expect(heard.events.at(-1).detail.destination).to.eql({
      contextId: 'right',
      dropzoneId: 'done',
      index: 1,
    });
    await press('ArrowLeft');
    expect(hasState('todo', 'over')).to.equal(true);
    await press('Tab', 'End', 'ArrowUp', 'Space');
    await over();
    expect(orders()).to.eql(AFTER);
    expect(spoken()).to.eql(['Dropped b in Done, 2 of 3.']);
    await until(() => document.activeElement === find('b'));

    await press('Space', 'Shift+Tab', 'Escape');
    await over();
    expect(orders()).to.eql(AFTER);
    expect(story().slice(-4)).to.eql(['enter todo', 'leave todo', 'returned done', 'stop done']);
    await expectTidy();
  });

  it('is crossed by clicks', async () => {
    await mountPair({ left: 'click-to-move' });
    await mouse.click(pointAt('b'));
    await mouse.click(topOf('y'));
    await over();
    expect(orders()).to.eql(AFTER);
    expect([count('start'), count('dropped')]).to.eql([1, 1]);
    await expectTidy();
  });

  it('is crossed by move(), on either context, and contextId tells zones of one name apart', async () => {
    await mountRow(context('left', zone('list', 'a b')) + context('right', zone('list', 'x') + zone('done')));
    const [left, right] = [find('left'), find('right')];
    expect(await left.move('a', { contextId: 'right', dropzoneId: 'list', index: 0 })).to.equal(true);
    expect(await right.move('b', { dropzoneId: 'done' })).to.equal(true);
    expect([left.order, right.order]).to.eql([{ list: [] }, { list: ['a', 'x'], done: ['b'] }]);

    expect(await right.move('x', { contextId: 'middle', dropzoneId: 'list' })).to.equal(false);
    expect(await right.move('x', { contextId: 'left', dropzoneId: 'done' })).to.equal(false);
    expect(takeWarnings()).to.eql([
      'dnd-elements: <dnd-context> cannot move "x": no context on its channel has id="middle".',
      'dnd-elements: <dnd-context> cannot move "x": no zone of "left" has dropzone-id="done".',
    ]);
  });

  it('carries a selection, plain elements with their wrappers, and a pin stays put', async () => {
    const rows = (ids) => ids.map((id) => `<li><div data-draggable-id="${id}">${id}</div></li>`).join('');
    await mountRow(
      context('left', `<ul data-dropzone-id="todo">${rows(['a', 'b', 'c', 'd'])}</ul>`, 'multiple') +
        context('right', `<ul data-dropzone-id="done">${rows(['x', 'y'])}</ul>`),
    );
    find('c').dataset.pinned = find('y').dataset.pinned = '';
    find('left').selection = ['a', 'd'];
    await carry('a', topOf('x'));
    expect(orders()).to.eql({ todo: 'b c', done: 'a y d x' });
    expect([find('todo').children.length, find('done').children.length]).to.eql([2, 4]);
    expect(await find('left').undo()).to.equal(true);
    expect(orders()).to.eql({ todo: 'a b c d', done: 'x y' });
  });

  it('applies the rules of the zone that is aimed at, and of the item', async () => {
    await mountPair();
    const [done, item] = [find('done'), find('b')];
    const asked = [];
    const refusals = [
      [done, 'capacity', 2],
      [done, 'disabled', true],
      [item, 'dropTargets', 'elsewhere'],
      [done, 'canDrop', ({ draggable, source }) => !asked.push([draggable === item, source.contextId])],
      [find('left'), 'constrain', 'context'],
    ];
    for (const [element, name, value] of refusals) {
      const was = element[name];
      element[name] = value;
      await carry('b', topOf('y'));
      expect(orders(), name).to.have.property('done', 'x y');
      if (name !== 'constrain') expect(lastDetail('returned').reason, name).to.equal('refused');
      element[name] = was;
    }
    expect(asked[0]).to.eql([true, 'left']);
  });

  itSlow('keeps as an item what only the source’s selector matches', async () => {
    const cards =
      '<div data-dropzone-id="todo"><p class="card" id="a">a</p><p class="card" id="b">b</p></div>';
    await mountRow(
      context('left', cards, 'draggable-selector=".card"') + context('right', zone('done', 'x y')),
    );
    await carry('a', topOf('y'));
    expect(orders()).to.eql({ todo: 'b', done: 'x a y' });
    expect(await find('left').undo()).to.equal(true);
    expect(orders()).to.eql({ todo: 'a b', done: 'x y' });
  });

  it('refuses an id that the destination has, with one warning', async () => {
    await mountRow(context('left', zone('todo', 'a b')) + context('right', zone('done', 'b')));
    await carry(find('todo').children[1], topOf(find('done').children[0]));
    expect(await find('left').move('b', { dropzoneId: 'done' })).to.equal(false);
    expect(orders()).to.eql({ todo: 'a b', done: 'b' });
    expect(lastDetail('returned').reason).to.equal('refused');
    expect(takeWarnings()).to.have.length(1);
  });

  it('copies, and either context undoes and redoes that', async () => {
    await mountPair({ todo: 'copy' });
    await carry('b', topOf('y'));
    const [{ id, copyOf }] = lastDetail('dropped').changes;
    const copied = { todo: 'a b c', done: `x ${id} y` };
    expect([orders(), copyOf, lastDetail('dropped').effect]).to.eql([copied, 'b', 'copy']);
    for (const each of [find('left'), find('right')]) {
      expect([await each.undo(), orders()]).to.eql([true, BEFORE]);
      expect([await each.redo(), orders()]).to.eql([true, copied]);
    }
    await expectTidy();
  });

  it('returns the item when the context that it is over is removed, or cancels', async () => {
    await mountPair();
    for (const end of ['cancel', 'remove']) {
      const point = topOf('y');
      await lift('b');
      await mouse.move(point);
      find('right')[end]();
      await over();
      await mouse.up();
      expect([orders().todo, lastDetail('returned').reason]).to.eql(['a b c', 'cancelled']);
    }
    await expectTidy();
  });

  it('gives a nested context what it accepts, and the outer one the rest', async () => {
    const inner = context('inner', zone('in', 'x', 'groups="small" style="width: 120px"'));
    await mountRow(
      context(
        'left',
        zone(
          'todo',
          `<dnd-draggable draggable-id="a" groups="small">a</dnd-draggable><dnd-draggable draggable-id="b" groups="big">b</dnd-draggable>`,
        ),
      ) + context('outer', zone('out', `<dnd-draggable draggable-id="box">${inner}</dnd-draggable>`)),
    );
    await carry('a', topOf('x'));
    await carry('b', topOf('a'));
    expect(orders()).to.eql({ todo: '', out: 'b box', in: 'a x' });
  });

  it('drops onto an item of another context, and into its tree', async () => {
    const rows = `<dnd-draggable draggable-id="x" level="1">x</dnd-draggable>`;
    const chute = `<dnd-draggable draggable-id="chute" receives style="margin-left: 100px">Chute</dnd-draggable>`;
    await mountRow(
      context('left', zone('todo', 'a b')) + context('right', zone('done', rows, 'tree') + chute),
    );
    await carry('a', pointAt('chute'));
    expect(lastDetail('dropped')).to.include({ effect: 'combine', onto: 'chute' });
    expect([orders(), count('dropped'), find('left').canUndo]).to.eql([{ todo: 'a b', done: 'x' }, 1, false]);

    expect(await find('left').move('b', { dropzoneId: 'done', parentId: 'x' })).to.equal(true);
    expect([orders(), find('b').level]).to.eql([{ todo: 'a', done: 'x b' }, 2]);
    expect(await find('right').move('x', { dropzoneId: 'todo' })).to.equal(true);
    expect(orders()).to.eql({ todo: 'a x b', done: '' });
    expect([await find('right').undo(), orders(), find('b').level]).to.eql([
      true,
      { todo: 'a', done: 'x b' },
      2,
    ]);
    await expectTidy();
  });

  describeSlow('with folders in a zone that takes nothing', () => {
    const folder = `<dnd-draggable draggable-id="trips" receives>Trips${zone('inside', '', 'hidden')}</dnd-draggable>`;
    const mountMail = () =>
      mountRow(
        context('left', zone('mail', 'a b')) + context('right', zone('folders', folder, 'capacity="1"')),
      );

    for (const key of ['Tab', 'ArrowRight']) {
      it(`reaches a folder by ${key}`, async () => {
        await mountMail();
        find('a').focus();
        await press('Space', key, 'Space');
        await over();
        expect(lastDetail('dropped').onto).to.equal('trips');
        expect(orders()).to.eql({ mail: 'b', folders: 'trips', inside: 'a' });
        await expectTidy();
      });
    }

    it('asks the folder again for a redo', async () => {
      await mountMail();
      const left = find('left');
      expect([await left.move('a', { onto: 'trips' }), await left.undo()]).to.eql([true, true]);
      find('trips').canDrop = () => false;
      expect([await left.redo(), orders().mail]).to.eql([false, 'a b']);
      find('trips').canDrop = undefined;
      expect([await left.redo(), orders().inside]).to.eql([true, 'a']);
      await expectTidy();
    });
  });

  it('fires droppable:move once a frame at most, in the context that has the aim', async () => {
    await mountPair();
    const point = topOf('y');
    await lift('b');
    await mouse.move(point);
    await until(() => hasState('done', 'over'));
    const moves = [];
    on('droppable:move', ({ target, detail }) => moves.push([target.dropzoneId, detail.pointer.x - point.x]));
    await mouse.move({ x: point.x + 9, y: point.y });
    await until(() => moves.some(([, travel]) => travel));
    await mouse.up();
    await over();
    expect(moves.filter(([, travel]) => travel)).to.eql([['done', 9]]);
  });

  it('restores a controlled app that renders a frame late', async () => {
    await mountPair({ left: 'controlled', right: 'controlled' });
    const data = playApp([window], requestAnimationFrame);
    const [left, right] = [find('left'), find('right')];
    const moves = [
      left.move('b', { dropzoneId: 'done', index: 1 }),
      right.move('b', { dropzoneId: 'done', index: 0 }),
    ];
    expect([await Promise.all(moves), orders()]).to.eql([[true, true], { todo: 'a c', done: 'b x y' }]);
    expect([await right.undo(), await left.undo(), orders(), data()]).to.eql([true, true, BEFORE, BEFORE]);
  });

  for (const [left, right] of [
    ['', ''],
    ['controlled', ''],
    ['', 'controlled'],
    ['controlled', 'controlled'],
  ]) {
    it(`restores both sides, from ${left || 'uncontrolled'} to ${right || 'uncontrolled'}`, async () => {
      await mountPair({ left, right });
      const data = playApp();
      const original = find('b');
      const expectBoth = (wanted) => expect([orders(), data()]).to.eql([wanted, wanted]);

      find('right').addEventListener('droppable:dropped', (event) => event.cancel(), { once: true });
      await carry('b', topOf('y'));
      expect(story().slice(-3)).to.eql(['dropped done', 'returned todo', 'stop todo']);
      expectBoth(BEFORE);

      const save = Promise.withResolvers();
      on('droppable:dropped', (event) => event.waitUntil(save.promise), { once: true });
      await throwTo('b', topOf('y'));
      await until(() => spoken().includes('Moved b to Done, 2 of 3. Saving.') || hasState('b', 'pending'));
      expectBoth(AFTER);
      save.reject(new Error('no'));
      await over();
      expect(story().slice(-3)).to.eql(['dropped done', 'returned todo', 'stop todo']);
      expectBoth(BEFORE);
      expect([find('left').canUndo, find('right').canUndo]).to.eql([false, false]);

      await carry('b', topOf('y'));
      expectBoth(AFTER);
      for (const [one, other] of [
        [find('left'), find('right')],
        [find('right'), find('left')],
      ]) {
        expect([await one.undo(), other.canUndo]).to.eql([true, false]);
        expectBoth(BEFORE);
        if (!left) expect(find('b') === original).to.equal(true);
        expect([await one.redo(), other.canUndo]).to.eql([true, true]);
        expectBoth(AFTER);
      }
      await expectTidy();
    });
  }
});

describeSlow('a saved order on a channel', () => {
  const left = (name) => context('left', zone('todo', 'a b c', name));
  const right = context('right', zone('done', 'x y', 'name="done"'));
  const forms = {
    'both contexts': `<form id="form" style="display: flex">${left('name="todo"')}${right}</form>`,
    'one context': `${left()}<form id="form">${right}</form>`,
  };
  for (const [name, markup] of Object.entries(forms)) {
    it(`comes back with the reset of a form around ${name}, and goes again when it is set`, async () => {
      await mountRow(markup);
      await carry('b', topOf('y'));
      await find('right').move('x', { dropzoneId: 'todo', index: 0 });
      const saved = ['left', 'right'].map((id) => [find(id), find(id).order]);
      find('form').reset();
      expect(orders()).to.eql(BEFORE);
      for (const [each, order] of saved) each.order = order;
      expect(orders()).to.eql({ todo: 'x a c', done: 'b y' });
    });
  }

  it('takes nothing from a controlled context', async () => {
    await mountPair({ right: 'controlled' });
    find('left').order = { todo: ['x', 'c'] };
    expect(orders()).to.eql({ todo: 'c a b', done: 'x y' });
  });
});
