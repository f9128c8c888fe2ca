import { expect } from '@open-wc/testing';
import { mouse, until } from '../support/input.js';
import {
  $,
  above,
  announced,
  atRest,
  drag,
  eventsNamed,
  expectClean,
  hasState,
  lastDetail,
  lifecycle,
  mount,
  moveTo,
  on,
  orderOf,
  pickUp,
  stopped,
  zone,
} from '../support/board.js';

/** Makes every drop wait, and returns each one's resolvers by the grabbed id. */
function holdDrops() {
  const saves = {};
  on('droppable:dropped', (event) =>
    event.waitUntil((saves[event.detail.draggableId] = Promise.withResolvers()).promise),
  );
  return saves;
}

async function dropPending(id, target) {
  await pickUp(id);
  await mouse.move(target);
  await mouse.up();
  await until(() => hasState(id, 'pending') && !hasState(id, 'dragging'));
}

const permutations = (all) =>
  all.length
    ? all.flatMap((first) =>
        permutations(all.filter((each) => each !== first)).map((rest) => [first, ...rest]),
      )
    : [[]];

describe('waitUntil', () => {
  it('lands the item at once as pending, and stops when the promise resolves', async () => {
    const context = await mount();
    const saves = holdDrops();
    await dropPending('a', above('x'));
    expect([orderOf(context).done, lifecycle(), context.isDragging]).to.eql([
      'a x y',
      ['start', 'dropped'],
      false,
    ]);
    expect(announced()).to.equal('Moved a to Done, 1 of 3. Saving.');
    expect(await context.move('a', { dropzoneId: 'todo' })).to.equal(false);
    saves.a.resolve();
    await stopped();
    expectClean();
  });

  it('sends the item back when the promise rejects, and leaves nothing to undo', async () => {
    const context = await mount();
    const saves = holdDrops();
    await dropPending('b', above('x'));
    saves.b.reject(new Error('offline'));
    await stopped();
    expect([orderOf(context).todo, lifecycle()]).to.eql(['a b c', ['start', 'dropped', 'returned', 'stop']]);
    expect(lastDetail('returned')).to.include({ reason: 'rejected', dropzone: $('todo') });
    expect(await context.undo()).to.equal(false);
    expectClean();
  });

  for (const order of permutations(['a', 'b', 'c'])) {
    it(`restores the first order when three drops are rejected as ${order.join(', ')}`, async () => {
      const context = await mount(zone('todo', 'a b c d') + zone('done', 'x'));
      const saves = holdDrops();
      const moves = [
        context.move('b', { dropzoneId: 'done', index: 0 }),
        context.move('a', { dropzoneId: 'todo', index: 2 }),
        context.move('c', { dropzoneId: 'done' }),
      ];
      await until(() => hasState('c', 'pending'));
      for (const [count, id] of order.entries()) {
        saves[id].reject(new Error('offline'));
        await until(() => eventsNamed('stop').length > count);
      }
      expect(await Promise.all(moves)).to.eql([false, false, false]);
      expect(orderOf(context)).to.eql({ todo: 'a b c d', done: 'x' });
      expectClean();
    });
  }

  it('rolls back in the middle of another drag, which goes on', async () => {
    const context = await mount();
    const saves = holdDrops();
    await dropPending('a', above('x'));
    await pickUp('c');
    saves.a.reject(new Error('offline'));
    await until(() => eventsNamed('stop').length);
    await atRest();
    await moveTo(above('y'));
    await mouse.up();
    saves.c.resolve();
    await stopped();
    expect(orderOf(context)).to.eql({ todo: 'a b', done: 'x c y' });
  });

  it('does not bring back an item that the app has removed meanwhile', async () => {
    const context = await mount();
    const saves = holdDrops();
    await dropPending('a', above('x'));
    $('a').remove();
    saves.a.reject(new Error('offline'));
    await stopped();
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x y' });
  });

  it('takes back a copy and a swap', async () => {
    const context = await mount(
      zone('palette', 'p', 'copy') + zone('left', 'a', 'swap') + zone('right', 'b', 'swap'),
    );
    on('droppable-dropped', (event) => event.waitUntil(Promise.reject(new Error('offline'))));
    await context.move('p', { dropzoneId: 'left' });
    await context.move('a', { dropzoneId: 'right', index: 0 });
    expect(eventsNamed('returned').map(({ detail }) => detail.effect)).to.eql(['copy', 'swap']);
    expect(orderOf(context)).to.eql({ palette: 'p', left: 'a', right: 'b' });
  });

  it('throws when it is called too late', async () => {
    await mount();
    await drag('a').to(above('x'));
    expect(() => eventsNamed('dropped')[0].event.waitUntil(Promise.resolve())).to.throw(/before any await/);
  });
});
