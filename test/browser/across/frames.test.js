import { expect } from '@open-wc/testing';
import { hasState, heard, lastDetail, numbered, takeWarnings, zone } from '../../support/board.js';
import { describeSlow, itIn, mouse, press, touch, type, until } from '../../support/input.js';
import {
  addFrame,
  carry,
  context,
  count,
  everyElement,
  expectTidy,
  find,
  lift,
  mountRow,
  orders,
  over,
  playApp,
  pointAt,
  rectInPage,
  spoken,
  story,
  throwTo,
  topOf,
} from './support.js';

const BEFORE = { todo: 'a b c', done: 'x y' };
const AFTER = { todo: 'a c', done: 'x b y' };

const page = (attributes) => context('page', zone('todo', 'a b c', 'label="To do"'), attributes);
const inner = (attributes, ids = 'x y') => context('inner', zone('done', ids, 'label="Done"'), attributes);

async function mountWithFrame(options, outer = '', within = '') {
  await mountRow(page(outer));
  return addFrame(inner(within), options);
}

describeSlow('a channel across frames', () => {
  const variants = {
    'that the page renders into': {},
    'with its own copy of the kit': { own: true },
    'that is zoomed': { style: 'zoom: 0.75' },
    'that is scaled': { style: 'scale: 0.5; transform-origin: 30px 90px' },
  };
  for (const [name, options] of Object.entries(variants)) {
    it(`carries an item into and out of a frame ${name}`, async () => {
      await mountWithFrame(options);
      const item = find('b');
      await carry('b', topOf('y'));
      expect(orders()).to.eql(AFTER);
      expect(story()).to.eql([
        'start todo',
        'enter todo',
        'leave todo',
        'enter done',
        'dropped done',
        'stop done',
      ]);
      expect(find('b') === item).to.equal(true);
      await carry('x', topOf('a'));
      expect(orders()).to.eql({ todo: 'x a c', done: 'b y' });
      expect(lastDetail('dropped').source).to.eql({ contextId: 'inner', dropzoneId: 'done', index: 0 });
      expect([await find('page').undo(), await find('inner').undo(), orders()]).to.eql([true, true, BEFORE]);
      await expectTidy();
    });
  }

  it('carries an item between a nested, scaled and scrolled frame and another', async () => {
    await mountRow('');
    await addFrame(page());
    const middle = await addFrame('', { style: 'width: 400px; height: 400px; scale: 0.8' });
    const style = 'margin: 40px; scale: 0.75';
    const nested = await addFrame(inner(), {
      parent: middle.contentDocument.body,
      style,
      css: 'body { padding: 500px 0 }',
    });
    nested.contentWindow.scrollTo(0, 450);
    await carry('b', topOf('y'));
    expect(orders()).to.eql(AFTER);
    await carry('y', topOf('a'));
    expect(orders()).to.eql({ todo: 'y a c', done: 'x b' });
  });

  it('shows the held item beyond its frame, under the pointer and at the frame’s scale', async () => {
    await mountWithFrame({ style: 'scale: 0.5' });
    const before = rectInPage('x');
    const grip = pointAt('x');
    await lift('x');
    await mouse.move({ x: 600, y: 400 });
    const picture = await until(() =>
      everyElement().findLast(
        (each) => each.ownerDocument === document && each.textContent === 'x' && each.checkVisibility(),
      ),
    );
    await until(() => Math.abs(rectInPage(picture).x - (before.x + 600 - grip.x)) < 2);
    expect(rectInPage(picture).y).to.be.closeTo(before.y + 400 - grip.y, 2);
    expect(rectInPage(picture).width).to.be.closeTo(before.width, 2);
    await mouse.up();
    await over();
    await until(() => !picture.isConnected);
    expect([orders(), lastDetail('returned').reason]).to.eql([BEFORE, 'outside']);
  });

  it('scrolls a frame at its edge, and no more once the pointer has left', async () => {
    await mountRow(page());
    const element = await addFrame(inner('', numbered('n', 30)));
    const view = element.contentWindow;
    await lift('b');
    await mouse.move(pointAt(element, 0.5, 0.5));
    await mouse.move(pointAt(element, 0.5, 0.96));
    await until(() => view.scrollY > 100);
    await mouse.move(pointAt(element, 0.5, 1.7));
    const stoppedAt = view.scrollY;
    await mouse.move(pointAt(element, 0.5, 1.8));
    expect([view.scrollY, hasState(find('done'), 'over')]).to.eql([stoppedAt, false]);
    await mouse.move(pointAt(element, 0.5, 0.5));
    await mouse.up();
    await over();
    expect(lastDetail('dropped').destination.index).to.be.above(3);
  });

  it('scrolls the page to a frame that is out of sight', async () => {
    await mountRow(context('page', zone('todo', 'a b c', 'disabled')));
    await addFrame(inner(), { style: `margin-top: ${innerHeight + 20}px` });
    await lift('b');
    await mouse.move({ x: 380, y: innerHeight - 5 });
    await until(() => rectInPage('done').y < innerHeight - 200);
    await mouse.move({ x: 380, y: innerHeight / 2 });
    await mouse.move(topOf('x'));
    await mouse.up();
    await over();
    expect(orders().done).to.equal('b x y');
  });

  it('is crossed by keys, both ways, and focus follows', async () => {
    const element = await mountWithFrame({ own: true, style: 'scale: 0.8' });
    find('b').focus();
    await press('Space', 'ArrowRight', 'Home', 'ArrowDown', 'Space');
    await over();
    expect([orders(), spoken()]).to.eql([AFTER, ['Dropped b in Done, 2 of 3.']]);
    await until(
      () => document.activeElement === element && element.contentDocument.activeElement === find('b'),
    );
    await press('Space', 'Tab', 'Home', 'Space');
    await over();
    expect(orders()).to.eql({ todo: 'b a c', done: 'x y' });
    await until(() => document.activeElement === find('b'));
    await expectTidy();
  });

  it('is crossed by clicks, both ways', async () => {
    await mountWithFrame({}, 'click-to-move', 'click-to-move');
    await mouse.click(pointAt('b'));
    await mouse.click(topOf('y'));
    await over();
    expect(orders()).to.eql(AFTER);
    await mouse.click(pointAt('x'));
    await mouse.click(topOf('a'));
    await over();
    expect([orders(), count('start')]).to.eql([{ todo: 'x a c', done: 'b y' }, 2]);
    await expectTidy();
  });

  itIn('chromium')('is crossed by touch, both ways', async () => {
    await mountWithFrame();
    for (const [id, next] of ['by', 'xa']) {
      const [point, started] = [topOf(next), count('start')];
      await touch.down(pointAt(id));
      await until(() => count('start') > started);
      await touch.move(point);
      await touch.up();
      await over();
    }
    expect(orders()).to.eql({ todo: 'x a c', done: 'b y' });
  });

  it('scrolls a frame into view for the keys, and goes on when another frame is removed', async () => {
    await mountRow(page());
    const other = await addFrame(context('other', zone('later')));
    await addFrame(inner(), { style: `margin-top: ${innerHeight + 20}px` });
    find('b').focus();
    await press('Space');
    other.remove();
    await press('Tab', 'Home', 'ArrowDown', 'Space');
    await over();
    expect(orders()).to.eql(AFTER);
    expect(rectInPage('b').y).to.be.within(0, innerHeight - 40);
  });

  it('rolls back a rejected drop in a controlled frame', async () => {
    const { contentWindow } = await mountWithFrame({ own: true }, '', 'controlled');
    playApp([window, contentWindow]);
    const save = Promise.withResolvers();
    contentWindow.addEventListener('droppable:dropped', (event) => event.waitUntil(save.promise));
    await throwTo('b', topOf('y'));
    await until(() => hasState(find('b'), 'pending'));
    expect(orders()).to.eql(AFTER);
    save.reject(new Error('no'));
    await over();
    expect(orders()).to.eql(BEFORE);
    await expectTidy();
  });

  const endings = {
    'is removed': (element) => element.remove(),
    navigates: (element) => (element.srcdoc = 'Another page'),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`returns the item when the frame under it ${name}`, async () => {
      const element = await mountWithFrame({ own: name === 'navigates' });
      const point = topOf('y');
      await lift('b');
      await mouse.move(point);
      end(element);
      await over();
      await mouse.up();
      expect([orders(), lastDetail('returned').reason]).to.eql([{ todo: 'a b c' }, 'cancelled']);
      await expectTidy();
    });

    it(`leaves the page as it was when the frame that an item comes from ${name}`, async () => {
      const element = await mountWithFrame();
      const point = topOf('b');
      await lift('x');
      await mouse.move(point);
      end(element);
      await until(() => !find('page').isDragging);
      await mouse.up();
      expect(orders()).to.eql({ todo: 'a b c' });
      await expectTidy();
      heard.events.length = 0;
      await carry('c', topOf('a'));
      expect(orders()).to.eql({ todo: 'c a b' });
    });
  }

  it('takes an item back from a frame that has gone while its drop was being saved', async () => {
    const element = await mountWithFrame({ own: true });
    const save = Promise.withResolvers();
    element.contentWindow.addEventListener('droppable:dropped', (event) => event.waitUntil(save.promise));
    await throwTo('b', topOf('y'));
    await until(() => hasState(find('b'), 'pending'));
    element.remove();
    save.reject(new Error('no'));
    await over();
    expect(orders()).to.eql({ todo: 'a b c' });
    await expectTidy();
  });

  it('finishes a saved drop whose item came from a frame that has since gone', async () => {
    const element = await mountWithFrame({ own: true });
    const save = Promise.withResolvers();
    find('page').addEventListener('droppable:dropped', (event) => event.waitUntil(save.promise), {
      once: true,
    });
    await throwTo('x', topOf('b'));
    await until(() => hasState(find('x'), 'pending'));
    element.remove();
    save.resolve();
    await over();
    expect(orders()).to.eql({ todo: 'a x b c' });
    await expectTidy();
    await carry('x', topOf('a'));
    expect(orders()).to.eql({ todo: 'x a b c' });
  });

  it('rolls back its own half of a drop whose item came from a frame that has since gone', async () => {
    const element = await mountWithFrame({ own: true });
    const save = Promise.withResolvers();
    find('page').addEventListener('droppable:dropped', (event) => event.waitUntil(save.promise));
    await throwTo('x', topOf('b'));
    await until(() => hasState(find('x'), 'pending'));
    element.remove();
    save.reject(new Error('no'));
    await over();
    expect([orders(), lastDetail('returned').reason]).to.eql([{ todo: 'a b c' }, 'rejected']);
    expect(takeWarnings().join()).to.include('nowhere to return "x"');
    expect(lastDetail('returned').draggable.textContent).to.equal('x');
    await expectTidy();
  });

  it('has no target in a cross-origin frame, and tells it nothing', async () => {
    await mountRow(page());
    const said = [];
    const listen = ({ data }) => said.push(data);
    addEventListener('message', listen);
    const element = document.createElement('iframe');
    element.sandbox = 'allow-scripts';
    element.srcdoc = `${inner()}<script>
      const heard = [];
      for (const type of ['dnd-elements:peer-request', 'droppable:enter', 'droppable:dropped', 'message'])
        addEventListener(type, (event) => event.data === 'report' ? parent.postMessage(heard, '*') : heard.push(type));
      parent.postMessage('ready', '*');
    </script>`;
    document.querySelector('main').append(element);
    await until(() => said.length);
    await carry('b', pointAt(element, 0.7, 0.3));
    element.contentWindow.postMessage('report', '*');
    await until(() => said.length > 1);
    removeEventListener('message', listen);
    expect([said[1], orders(), lastDetail('returned').reason]).to.eql([[], { todo: 'a b c' }, 'outside']);
  });
});

describeSlow('a frame with its own copy of the kit', () => {
  it('takes an item that has no id', async () => {
    const outer = await mountRow(context('page', zone('todo', '<dnd-draggable>a</dnd-draggable>')));
    await addFrame(inner(), { own: true });
    const [id] = outer.order.todo;
    await carry(find('todo').children[0], topOf('y'));
    expect(orders()).to.eql({ todo: '', done: `x ${id} y` });
    expect(await outer.undo()).to.equal(true);
    expect(orders()).to.eql({ todo: id, done: 'x y' });
  });

  it('gives focus back to an item whose drop in it is rejected', async () => {
    await mountWithFrame({ own: true });
    const save = Promise.withResolvers();
    find('inner').addEventListener('droppable:dropped', (event) => event.waitUntil(save.promise));
    await mouse.click(pointAt('b'));
    await press('Space', 'ArrowRight', 'Space');
    await until(() => hasState(find('b'), 'pending') && !hasState(find('b'), 'dragging'));
    save.reject(new Error('no'));
    await over();
    expect([orders(), document.activeElement === find('b')]).to.eql([BEFORE, true]);
  });

  it('removes the page’s copies when its form is reset', async () => {
    await mountRow(context('page', zone('todo', 'a', 'copy')));
    const field = context('inner', zone('done', 'x y', 'name="done"'));
    await addFrame(`<form id="form">${field}</form>`, { own: true });
    await carry('a', topOf('y'));
    expect(find('inner').order.done).to.have.length(3);
    find('form').reset();
    expect(orders()).to.eql({ todo: 'a', done: 'x y' });
  });
});

describeSlow('a dialog in the page around a frame', () => {
  const dialog = '<dialog id="dialog"><input id="field"></dialog>';

  async function expectToKeepFocus() {
    await over();
    await type('hi');
    expect(find('field').value).to.equal('hi');
    find('dialog').close();
  }

  it('keeps the focus that it takes from a drag by keys in the frame', async () => {
    await mountRow(dialog);
    await addFrame(inner(), { own: true });
    await mouse.click(pointAt('x'));
    await press('Space', 'ArrowDown');
    await until(() => count('start'));
    find('dialog').showModal();
    await expectToKeepFocus();
    expect(orders()).to.eql({ done: 'x y' });
  });

  it('keeps the focus that it takes at a drop into the frame', async () => {
    await mountRow(page() + dialog);
    await addFrame(inner(), { own: true });
    find('inner').addEventListener('droppable:dropped', () => find('dialog').showModal());
    await mouse.click(pointAt('b'));
    await press('Space', 'ArrowRight', 'Space');
    await until(() => count('dropped'));
    await expectToKeepFocus();
  });
});
