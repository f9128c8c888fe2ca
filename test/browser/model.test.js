import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { describeSlow, mouse, press } from '../support/input.js';
import {
  $,
  at,
  atRest,
  below,
  expectClean,
  hasState,
  heard,
  items,
  lifecycle,
  mount,
  moveTo,
  pickUp,
  stopped,
  zone,
} from '../support/board.js';

const CAPACITY = 2;
const ZONES = ['todo', 'done', 'small'];

const step = fc.record({
  input: fc.constantFrom('mouse', 'keyboard', 'script'),
  item: fc.nat(),
  zone: fc.constantFrom(...ZONES),
  index: fc.nat(),
  meanwhile: fc.constantFrom('nothing', 'nothing', 'add', 'removeOther', 'removeHeld', 'disable'),
  ending: fc.constantFrom('drop', 'drop', 'drop', 'escape', 'refuse', 'reject'),
});

/** Steers the held item to an index as a person would: by watching where the gap is. */
const steer = {
  async mouse(zoneId, index, others) {
    await moveTo(at(zoneId, 0.5, 0.01));
    if (index > 0) await moveTo(below(others[index - 1]));
  },
  async keyboard(zoneId, index) {
    for (let tries = 0; tries < ZONES.length && !hasState(zoneId, 'over'); tries++) await press('Tab');
    if (hasState(zoneId, 'over')) await press('Home', ...Array(index).fill('ArrowDown'));
    else await press('Escape');
  },
};

async function play(context, model, { input, item, zone: zoneId, index, meanwhile, ending }, freshId) {
  const all = Object.values(model).flat();
  if (!all.length) return;
  const id = all[item % all.length];
  const remove = (gone) =>
    ZONES.forEach((each) => (model[each] = model[each].filter((other) => other !== gone)));
  const listeners = new AbortController();
  const onDrop = {
    refuse: (event) => event.cancel(),
    reject: (event) => event.waitUntil(Promise.reject(new Error('no'))),
  };
  context.addEventListener('droppable:dropped', onDrop[ending], { signal: listeners.signal });

  if (input === 'mouse') await pickUp(id);
  if (input === 'keyboard') await ($(id).focus(), press('Space'));
  const victim = { removeOther: all.find((each) => each !== id), removeHeld: input !== 'script' && id }[
    meanwhile
  ];
  if (victim) ($(victim).remove(), remove(victim));
  if (meanwhile === 'add')
    ($('todo').insertAdjacentHTML('afterbegin', items(freshId)), model.todo.unshift(freshId));
  $(zoneId).disabled = meanwhile === 'disable';
  await atRest();

  const others = model[zoneId].filter((each) => each !== id);
  const position = index % (others.length + 1);
  const accepts = meanwhile !== 'disable' && (zoneId !== 'small' || others.length < CAPACITY);
  const escapes = ending === 'escape' && input !== 'script';
  if (input === 'script') await context.move(id, { dropzoneId: zoneId, index: position });
  else if (victim !== id) await steer[input](zoneId, position, others);
  if (context.isDragging && (escapes || input === 'keyboard')) await press(escapes ? 'Escape' : 'Space');
  if (input === 'mouse') await mouse.up();
  await stopped();
  listeners.abort();
  $(zoneId).disabled = false;

  if (!accepts || escapes || victim === id || ending in onDrop) return;
  remove(id);
  model[zoneId].splice(position, 0, id);
}

describeSlow('against a model', () => {
  it('keeps the order, pairs each start with a stop, and leaves nothing behind', async function () {
    this.timeout(300_000);
    const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
      document.querySelector('main')?.remove();
      heard.events.length = 0;
      const model = { todo: ['a', 'b', 'c'], done: ['x', 'y'], small: ['s'] };
      const context = await mount(
        zone('todo', 'a b c') + zone('done', 'x y') + zone('small', 's', `capacity="${CAPACITY}"`),
      );
      for (const [count, each] of steps.entries()) {
        await play(context, model, each, `new${count}`);
        expect(context.order).to.eql(model);
        expect(lifecycle().join(' ')).to.match(/^(start (dropped )?(returned )?stop ?)*$/);
        expectClean();
      }
    });
    await fc.assert(property, { seed: 20, numRuns: 7, endOnFailure: true });
  });
});
