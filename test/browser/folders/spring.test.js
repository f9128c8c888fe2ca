import { expect } from '@open-wc/testing';
import {
  $,
  announced,
  at,
  atRest,
  expectClean,
  hasState,
  items,
  mount,
  moveTo,
  numbered,
  on,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  zone,
} from '../../support/board.js';
import { describeSlow, frame, itIn, mouse, press, touch, until } from '../../support/input.js';
import { finish, folder, hold, nested } from './support.js';

const mountList = (middle, attributes) =>
  mount(zone('list', items('a') + middle + items('b')), { css: nested, attributes });

const isOpen = (id) => $(`${id}-details`).open;

async function holdOver(id) {
  await mouse.move($(`${id}-name`));
  await until(() => isOpen(id));
  await atRest();
}

describeSlow('an item with spring', () => {
  it('opens under a held drag, and what appears takes the drop', async () => {
    const context = await mountList(folder('f', 'x y', 'spring'));
    const heard = [];
    for (const type of ['droppable:spring', 'droppable-spring'])
      on(type, ({ target, detail }) =>
        heard.push([target.draggableId, detail.onto, detail.draggableId, isOpen('f')]),
      );
    await pickUp('b');
    await holdOver('f');
    expect(heard).to.eql(Array(2).fill(['f', 'f', 'b', false]));
    await moveTo(at('y', 0.5, 0.2));
    await release();
    expect([orderOf(context)['in-f'], isOpen('f')]).to.eql(['x b y', true]);
    expectClean();
  });

  for (const closer of ['the kit', 'an app that renders later']) {
    it(`keeps the gap in its place when ${closer} closes it above the view`, async () => {
      await mount(
        zone('list', items('a') + folder('f', numbered('x', 8), 'spring') + items(numbered('n', 20))),
        {
          css: `${nested} [dropzone-id=list] { height: 300px; overflow: auto; overflow-anchor: none }`,
        },
      );
      if (closer !== 'the kit')
        on('droppable:spring', (event) => {
          event.preventDefault();
          $('f-details').open = true;
          event.onClose(() => queueMicrotask(() => ($('f-details').open = false)));
        });
      await pickUp('a');
      await holdOver('f');
      $('n8').scrollIntoView({ block: 'center' });
      await moveTo(at('list'));
      const seen = () => ['n6', 'n10'].map((id) => Math.round(rect(id).y));
      const before = seen();
      await release();
      await frame();
      expect([isOpen('f'), seen()]).to.eql([false, before]);
      expect(rect('a').y).to.be.within(...before);
      expectClean();
    });
  }

  it('closes again if it took no drop, and stays open around one that did', async () => {
    const both = 'spring receives';
    const context = await mountList(folder('f', folder('g', '', both), both) + folder('h', '', both));
    await pickUp('b');
    for (const id of ['h', 'f', 'g']) await holdOver(id);
    expect(hasState('g', 'over')).to.equal(true);
    await release();
    expect([orderOf(context)['in-g'], ...['f', 'g', 'h'].map(isOpen)]).to.eql(['b', true, true, false]);
  });

  it('closes again when the drop is taken back', async () => {
    await mountList(folder('f', '', 'spring receives'));
    let reject;
    on('droppable:dropped', (event) => event.waitUntil(new Promise((_, fail) => (reject = fail))));
    await pickUp('a');
    await holdOver('f');
    await mouse.up();
    await until(() => hasState('a', 'pending'));
    expect(isOpen('f')).to.equal(true);
    reject();
    await stopped();
    expect(isOpen('f')).to.equal(false);
  });

  it('opens a plain <details>, and leaves open the one of its name that the drag is from', async () => {
    const section = (
      id,
      content,
    ) => `<details data-draggable-id="${id}" id="${id}-details" name="one" data-spring>
      <summary id="${id}-name">${id}</summary><div data-dropzone-id="in-${id}">${items(content)}</div></details>`;
    const context = await mount(
      `<div data-dropzone-id="list">${section('f', 'a b') + section('g', 'x')}</div>`,
    );
    $('f').open = true;
    await pickUp('a');
    await holdOver('g');
    expect(isOpen('f')).to.equal(true);
    await moveTo(at('x', 0.5, 0.2));
    await release();
    expect([orderOf(context)['in-g'], isOpen('f'), isOpen('g'), $('g').name]).to.eql([
      'a x',
      false,
      true,
      'one',
    ]);
    expectClean();
  });

  it('stays closed if the event is cancelled', async () => {
    await mountList(folder('f', '', 'spring'));
    let count = 0;
    on('droppable-spring', (event) => event.preventDefault(count++));
    await pickUp('a');
    await mouse.move($('f'));
    await until(() => count);
    await atRest();
    expect([isOpen('f'), count]).to.eql([false, 1]);
    await release();
  });

  it('lets an app render the zone, and tells it when to close', async () => {
    const context = await mountList(items('f', 'spring'));
    on('droppable:spring', async (event) => {
      event.onClose(() => $('in-f').remove());
      await Promise.resolve();
      $('f').insertAdjacentHTML('beforeend', zone('in-f', 'x'));
    });
    await pickUp('b');
    await mouse.move($('f'));
    await until(() => $('in-f') && hasState('in-f', 'active'));
    await atRest();
    await moveTo('x');
    expect(hasState('in-f', 'over')).to.equal(true);
    await finish('Escape');
    expect(orderOf(context)).to.eql({ list: 'a f b' });
  });

  it('opens when keys rest on it, and says so', async () => {
    const context = await mountList(folder('f', 'x', 'spring receives'));
    await hold('a', 'ArrowDown');
    await until(() => isOpen('f'));
    expect(announced()).to.equal('Opened f.');
    await press('ArrowDown');
    expect(announced()).to.equal('a: in-f, 1 of 2.');
    await finish();
    expect([orderOf(context)['in-f'], isOpen('f')]).to.eql(['a x', true]);
  });

  it('opens at once by the arrow that leads into it', async () => {
    await mountList(folder('f', 'x', 'spring'));
    await hold('b', 'ArrowRight');
    expect([isOpen('f'), announced()]).to.eql([true, 'Opened f.']);
    await press('ArrowRight');
    expect(announced()).to.equal('b: in-f, 2 of 2.');
    await finish('Escape');
    expect(isOpen('f')).to.equal(false);
  });

  it('opens under the pointer between two clicks', async () => {
    const context = await mountList(folder('f', 'x', 'spring receives'), 'click-to-move');
    await mouse.click($('b'));
    await holdOver('f');
    await mouse.click(at('x', 0.5, 0.2));
    await stopped();
    expect(orderOf(context)['in-f']).to.equal('b x');
  });

  itIn('chromium')('opens under a finger', async () => {
    const context = await mountList(folder('f', 'x', 'spring'));
    await touch.down($('a'));
    await until(() => context.isDragging);
    await touch.move($('f'));
    await until(() => isOpen('f'));
    await touch.cancel();
    await stopped();
    expect(isOpen('f')).to.equal(false);
  });
});
