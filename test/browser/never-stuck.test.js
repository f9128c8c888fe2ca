import { expect, fixtureCleanup } from '@open-wc/testing';
import { applyDrop } from '../../src/index.ts';
import { managerOf } from '../../src/board/settings.ts';
import {
  $,
  above,
  at,
  drag,
  eventsNamed,
  expectClean,
  heard,
  items,
  lifecycle,
  mount,
  on,
  orderOf,
  rect,
  stopped,
  takeErrors,
  takeWarnings,
  twoColumns,
  zone,
} from '../support/board.js';
import { platformMethods, shuffled, withFault } from '../support/faults.js';
import { describeSlow, frame, mouse, press, until } from '../support/input.js';

const quick = 'dnd-context { --dnd-duration: 20ms }';
const plainColumn = `<ul data-dropzone-id="done"><li data-draggable-id="x">x</li><li data-draggable-id="y">y</li></ul>`;

async function dragByMouse(from, to) {
  await mouse.move(from);
  await mouse.down();
  await mouse.move(at(from, 0.6, 0.5));
  await mouse.move(to);
  await mouse.up();
}

/** Each way to drag: its page, what it does, and the order that it leaves when nothing goes wrong. */
const drags = {
  mouse: {
    markup: twoColumns,
    run: () => dragByMouse($('a'), above('y')),
    after: { todo: 'b c', done: 'x a y' },
  },
  'keys, into a plain zone': {
    markup: zone('todo', 'a b c') + plainColumn,
    prepare: () => $('a').focus(),
    run: (context) =>
      press('Space')
        .then(() => context.isDragging && press('ArrowRight'))
        .then(() => context.isDragging && press('Space')),
    after: { todo: 'b c', done: 'a x y' },
  },
  'mouse, with a selection': {
    markup: twoColumns,
    prepare: (context) => Object.assign(context, { multiple: true, selection: 'a b' }),
    run: () => dragByMouse($('a'), above('y')),
    after: { todo: 'c', done: 'x a b y' },
  },
  'script, with a wait': {
    markup: twoColumns,
    prepare: (context) =>
      context.addEventListener('droppable:dropped', (event) => event.waitUntil(frame()), { once: true }),
    run: (context) => context.move('a', { dropzoneId: 'done', index: 1 }),
    after: { todo: 'b c', done: 'x a y' },
  },
};

/** Makes one drag under `sabotage`, and asserts that the page is as its events say, and that the next one works. */
async function expectRecovery({ markup, prepare, run }, sabotage, label) {
  fixtureCleanup();
  heard.events.length = 0;
  const context = await mount(markup, { css: quick });
  prepare?.(context);
  await frame();
  const before = context.order;
  const result = await sabotage(context, async () => {
    await run(context);
    await until(() => eventsNamed('stop').length >= eventsNamed('start').length);
  });
  const errors = takeErrors().map(({ message }) => message);
  const drop = eventsNamed('stop').find(({ detail }) => !detail.reason)?.detail;
  const order = orderOf(context);
  try {
    expect(context.order).to.eql(drop ? applyDrop(before, drop) : before);
    expect(eventsNamed('stop').length).to.equal(eventsNamed('start').length);
    expectClean();
    Object.assign(context, { multiple: false, collision: 'pointer' });
    await dragByMouse($('c'), above($('done').children[0]));
    await stopped();
    expect(context.order.done[0]).to.equal('c');
    expectClean();
  } catch (error) {
    throw new Error(`After a fault in ${label}: ${error.message}`, { cause: error });
  }
  return { result, errors, order };
}

describeSlow('whatever throws in a drag', () => {
  for (const [name, how] of Object.entries(drags)) {
    it(`is reported, and the next drag works: each of the platform calls, by ${name}`, async function () {
      this.timeout(500_000);
      const faultAt = (site) => (_, action) => withFault(platformMethods, site, action);
      const { result: sites, order } = await expectRecovery(how, faultAt(), 'nothing');
      expect([order, sites.length > 30]).to.eql([how.after, true]);
      for (const site of shuffled(sites, 13)) {
        const { result, errors } = await expectRecovery(how, faultAt(site), site);
        // These two are known to fail in some browsers, and a drag does without them.
        const isOptional = /setPointerCapture|< lift\.ts/.test(site);
        if (result.includes(site) && !isOptional) expect(errors, site).to.eql([`broken ${site}`]);
      }
    });
  }

  /** Puts a feature ahead of the others, which calls `onHook` with the name of each hook. */
  const withFeature = (onHook) => async (context, action) => {
    const { sets } = context[managerOf].hooks;
    sets.unshift(new Proxy({}, { get: (_, name) => () => void onHook(name) }));
    await action();
    sets.shift();
  };

  const brokenHooks = new Set();
  for (const [name, how] of Object.entries(drags)) {
    it(`is reported, and the drag goes on: each of a feature's hooks, by ${name}`, async () => {
      const hooks = new Set();
      await expectRecovery(
        how,
        withFeature((hook) => hooks.add(hook)),
        'nothing',
      );
      expect([...hooks]).to.include.members(['isLocked', 'change', 'beforeDrop', 'beforeStop']);
      for (const hook of [...hooks].filter((each) => !brokenHooks.has(each))) {
        brokenHooks.add(hook);
        const broken = withFeature((each) => {
          if (each === hook) throw new Error('broken hook');
        });
        const { errors, order } = await expectRecovery(how, broken, hook);
        expect([errors[0], order], hook).to.eql(['broken hook', how.after]);
      }
    });
  }

  const callbacks = {
    canDrop: (_, broken) => ($('done').canDrop = broken),
    canDropAt: (_, broken) => ($('done').canDropAt = broken),
    collision: (context, broken) => (context.collision = broken),
    canScroll: (context, broken) => {
      $('done').style.cssText = 'height: 90px; min-height: 0; overflow: auto';
      context.autoScroll = { canScroll: broken };
    },
    dropzones: (context, broken) => (context.dropzones = broken),
    'a message': (context, broken) => (context.messages = { lifted: () => broken() ?? '' }),
    "a getter among the context's classes": (context, broken) =>
      (context.classes = Object.defineProperty({}, 'droppable:over', { get: broken })),
    'a consumer of the drag state': (context, broken) =>
      $('a').dispatchEvent(
        Object.assign(new Event('context-request', { bubbles: true }), {
          context: Symbol.for('dnd-elements:drag'),
          subscribe: true,
          callback: ({ isDragging }) => isDragging && broken(),
        }),
      ),
  };
  for (const name of ['start', 'enter', 'over', 'move', 'leave', 'dropped', 'stop'])
    callbacks[`a listener for ${name}`] = (_, broken) => on(`droppable:${name}`, broken);

  for (const [name, install] of Object.entries(callbacks)) {
    it(`is reported, and the next drag works: ${name}`, async () => {
      const sabotage = async (context, action) => {
        let isBroken = true;
        install(context, () => {
          if (isBroken) throw new Error('broken callback');
        });
        await action();
        isBroken = false;
      };
      expect((await expectRecovery(drags.mouse, sabotage, name)).errors[0]).to.equal('broken callback');
    });
  }
});

describe('odd items and values', () => {
  it('warns once of a shape inside an <svg>, and drags the next card', async () => {
    const shape =
      '<svg width="80" height="80"><circle data-draggable-id="dot" cx="40" cy="40" r="30"/></svg>';
    const context = await mount(twoColumns + shape);
    const place = rect('dot');
    for (let tries = 0; tries < 2; tries++) await dragByMouse($('dot'), above('x'));
    expect(takeWarnings()).to.eql([
      'dnd-elements: <circle> cannot be dragged out of its <svg>. Make an <svg> of its own the item.',
    ]);
    expect([lifecycle(), rect('dot')]).to.eql([[], place]);
    await drag('a').to(above('x'));
    expect(orderOf(context).done).to.equal('a x y');
  });

  for (const [name, value] of Object.entries({
    'a number': 7,
    'a set': new Set([7]),
    'an array of numbers': [7],
  })) {
    it(`takes ${name} for groups as its text`, async () => {
      const context = await mount(twoColumns + zone('other', items('z'), 'groups="8"'));
      $('a').groups = value;
      $('done').groups = 7;
      expect(await context.move('a', { dropzoneId: 'other' })).to.equal(false);
      await drag('a').to(above('x'));
      expect(orderOf(context).done).to.equal('a x y');
    });
  }
});
