import { expect } from '@open-wc/testing';
import {
  $,
  above,
  at,
  below,
  drag,
  eventsNamed,
  expectClean,
  hasState,
  heard,
  items,
  lastDetail,
  lifecycle,
  mount,
  mountPage,
  moveTo,
  orderOf,
  pickUp,
  release,
  takeErrors,
  twoColumns,
  zone,
} from '../support/board.js';

const cases = [
  ['drop-targets that name it', 'drop-targets="other done"', '', true],
  ['drop-targets that do not', 'drop-targets="other"', '', false],
  ['a disabled zone', '', 'disabled', false],
  ['a shared group', 'groups="cat dog"', 'groups="dog fish"', true],
  ['no shared group', 'groups="cat"', 'groups="dog"', false],
  ['groups on the item alone', 'groups="cat"', '', true],
  ['groups on the zone alone', '', 'groups="dog"', true],
  ['room for one more', '', 'capacity="2"', true],
  ['a full zone', '', 'capacity="1"', false],
];

describe('rules', () => {
  for (const [name, onItem, onZone, accepts] of cases) {
    it(`${accepts ? 'accepts' : 'refuses'} with ${name}`, async () => {
      const context = await mount(zone('todo', items('a', onItem)) + zone('done', 'x', onZone));
      await pickUp('a');
      await moveTo(at('done', 0.5, 0.9));
      expect([hasState('done', 'active'), hasState('done', 'over')]).to.eql([accepts, accepts]);
      await release();
      expect(orderOf(context).done).to.equal(accepts ? 'x a' : 'x');
      expect(heard.events.some(({ event }) => event.target === $('done'))).to.equal(accepts);
      expect(lastDetail('stop').reason).to.equal(accepts ? undefined : 'refused');
    });
  }

  it('takes lists as arrays', async () => {
    const context = await mount();
    $('a').dropTargets = ['elsewhere'];
    $('b').groups = ['two words'];
    $('done').groups = ['two words'];
    expect(await context.move('a', { dropzoneId: 'done' })).to.equal(false);
    expect(await context.move('b', { dropzoneId: 'done' })).to.equal(true);
  });

  it('reorders within a full zone, whatever the drop-targets', async () => {
    const context = await mount(zone('todo', items('a b', 'drop-targets="done"'), 'capacity="2"'));
    await drag('a').to(below('b'));
    expect(orderOf(context).todo).to.equal('b a');
  });

  it('lets items leave a disabled zone, and leaves its clicks alone', async () => {
    const context = await mount(zone('todo', 'a b', 'disabled') + zone('done'));
    await drag('a').to(below('b'));
    expect(orderOf(context).todo).to.equal('a b');
    await drag('a').to('done');
    expect(orderOf(context).done).to.equal('a');
  });

  it('does not drag a disabled item', async () => {
    const context = await mount(zone('todo', items('a', 'disabled')) + zone('done'));
    await drag('a').to('done');
    expect(await context.move('a', { dropzoneId: 'done' })).to.equal(false);
    expect(lifecycle()).to.eql([]);
  });

  it('asks canDrop last, with the detail', async () => {
    const context = await mount(twoColumns + zone('shut', '', 'disabled'));
    const asked = new Set();
    $('done').canDrop = ({ draggableId, dropzone }) => (asked.add(dropzone), draggableId !== 'a');
    $('shut').canDrop = ({ dropzone }) => asked.add(dropzone);
    await drag('a').to(above('x'));
    await drag('b').to(above('x'));
    expect(orderOf(context).done).to.equal('b x y');
    expect([...asked]).to.eql([$('done')]);
  });

  it('asks canDrop again at release, with the real index', async () => {
    const context = await mount();
    $('done').canDrop = ({ destination }) => destination.index > 0;
    await drag('a').to(above('x'));
    expect(lastDetail('returned').reason).to.equal('refused');
    expect(orderOf(context).done).to.equal('x y');
  });

  it('reports a canDrop that throws, and takes it as a refusal', async () => {
    const context = await mount();
    $('done').canDrop = () => {
      throw new Error('broken rule');
    };
    await drag('a').to(above('x'));
    expect(takeErrors()[0].message).to.equal('broken rule');
    expect(orderOf(context).done).to.equal('x y');
    expectClean();
  });

  it('exchanges nothing between contexts, side by side or nested', async () => {
    const inner = `<dnd-context id="inner">${zone('nested', 'n')}</dnd-context>`;
    const outer = await mountPage(
      `<dnd-context>${zone('todo', 'a')}${inner}</dnd-context><dnd-context>${zone('apart', 'z')}</dnd-context>`,
    );
    await drag('a').to('nested');
    await drag('a').to('apart');
    await drag('n').to('todo');
    expect(eventsNamed('returned').map(({ detail }) => detail.reason)).to.eql([
      'outside',
      'outside',
      'outside',
    ]);
    expect([orderOf(outer), orderOf($('inner'))]).to.eql([{ todo: 'a' }, { nested: 'n' }]);
  });

  it('drags only the inner item when a context lies inside an item', async () => {
    const inner = `<dnd-context id="inner">${zone('cards', 'a b')}</dnd-context>`;
    await mount(zone('columns', `<dnd-draggable draggable-id="column">${inner}</dnd-draggable>`), {
      css: '[dropzone-id=columns] { width: 320px }',
    });
    await drag('a').to(below('b'));
    expect(eventsNamed('start').map(({ detail }) => detail.draggableId)).to.eql(['a']);
    expect(orderOf($('inner')).cards).to.equal('b a');
  });
});
