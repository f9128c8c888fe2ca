import { expect } from '@open-wc/testing';
import { heard, on, zone } from '../../support/board.js';
import { describeSlow, devtools, itIn, mouse, press, until } from '../../support/input.js';
import {
  addFrame,
  carry,
  context,
  expectTidy,
  find,
  mountRow,
  orders,
  over,
  playApp,
  pointAt,
  topOf,
} from './support.js';

const QUICK = `dnd-context { --dnd-duration: 0ms !important; padding: 10px !important }
  dnd-droppable, [data-dropzone-id] { width: 120px !important }`;

/** Returns a function that picks one of some values, the same ones for the same seed. */
const picker = (seed) => (values) => values[(seed = (seed * 48271) % 2147483647) % values.length];

describeSlow('three contexts and a frame', () => {
  it('lose and double nothing in random moves, refusals, rollbacks, undos and redos', async () => {
    const plain = ['e', 'f'].map((id) => `<div data-draggable-id="${id}">${id}</div>`).join('');
    await mountRow(
      context('one', zone('first', 'a b')) +
        context('two', zone('second', 'c d'), 'controlled') +
        context('three', `<div data-dropzone-id="third">${plain}</div>`),
      QUICK,
    );
    const { contentWindow } = await addFrame(context('four', zone('fourth', 'g h', 'capacity="4"')), {
      own: true,
      css: QUICK,
      style: 'scale: 0.8',
    });
    const contexts = ['one', 'two', 'three', 'four'].map(find);
    const zones = Object.keys(orders());
    const ids = [...'abcdefgh'];
    const pick = picker(17);
    const answers = {
      allow() {},
      refuse: (event) => event.preventDefault(),
      save: (event) => event.waitUntil(Promise.resolve()),
      reject: (event) => event.waitUntil(Promise.reject(new Error('no'))),
    };
    let answer;
    on('droppable:dropped', (event) => answers[answer](event));
    contentWindow.addEventListener('droppable:dropped', (event) => answers[answer](event));
    const data = playApp([window, contentWindow]);

    const move = () => pick(contexts).move(pick(ids), { dropzoneId: pick(zones), index: pick([0, 1, 9]) });
    const actions = [move, move, move, () => pick(contexts).undo(), () => pick(contexts).redo()];
    const byPointer = () => carry(pick(ids), pointAt(pick(zones), 0.5, 0.15));
    let changed = 0;
    for (let step = 0; step < 60; step++) {
      const before = orders();
      answer = pick(['allow', 'allow', 'save', 'refuse', 'reject']);
      await (step % 10 ? pick(actions) : byPointer)();
      await over();
      const now = orders();
      const held = Object.values(now).join(' ').match(/\w+/g);
      expect(held.toSorted(), `step ${step}`).to.eql(ids);
      expect(data(), `step ${step}`).to.eql(now);
      if (answer === 'refuse' || answer === 'reject') expect(now, `step ${step}`).to.eql(before);
      changed += JSON.stringify(now) !== JSON.stringify(before);
    }
    expect(changed).to.be.above(12);
    await expectTidy();
  });

  for (const own of [true, false]) {
    itIn('chromium')(
      `let a removed frame be collected, ${own ? 'with' : 'without'} its own copy of the kit`,
      async () => {
        await mountRow(context('page', zone('todo', 'a b c')));
        const frameDocument = await (async () => {
          const element = await addFrame(context('inner', zone('done', 'x y')), { own });
          await carry('a', topOf('y'));
          await carry('b', topOf('y'));
          await carry('a', topOf('c'));
          await carry('x', topOf('c'));
          find('c').focus();
          await press('Space', 'Tab', 'Escape');
          await over();
          const reference = new WeakRef(element.contentDocument);
          element.remove();
          return reference;
        })();
        heard.events.length = 0;
        await mouse.click({ x: 600, y: 500 });
        await until(async () => {
          await devtools('HeapProfiler.collectGarbage');
          return !frameDocument.deref();
        });
        expect([orders(), await find('page').undo()]).to.eql([{ todo: 'a x c' }, false]);
      },
    );
  }
});
