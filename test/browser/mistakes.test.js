import { expect } from '@open-wc/testing';
import { frame, press, until } from '../support/input.js';
import {
  $,
  above,
  announced,
  below,
  drag,
  findAll,
  heard,
  items,
  mount,
  mountPage,
  stopped,
  takeWarnings,
  zone,
} from '../support/board.js';

async function expectOneWarning(pattern) {
  await until(() => heard.warnings.length);
  await frame();
  const warnings = takeWarnings();
  expect(warnings).to.have.length(1);
  expect(warnings[0]).to.match(pattern);
}

const itemCount = () => document.querySelectorAll('dnd-draggable').length;

describe('mistakes in the markup', () => {
  it('warns once of zones that share an id, and loses no item', async () => {
    const context = await mount(zone('todo', 'a b') + zone('todo', 'x'));
    await drag('a').to(above('x'));
    await expectOneWarning(/<dnd-droppable> shares dropzone-id="todo".*its own/);
    expect([...context.children].map(({ textContent }) => textContent)).to.eql(['b', 'ax']);
  });

  it('warns once of items that share an id, and moves the one that was grabbed', async () => {
    await mount(zone('todo', 'a a') + zone('done'));
    const second = $('todo').children[1];
    await drag(second).to('done');
    await expectOneWarning(/<dnd-draggable> shares draggable-id="a"/);
    expect([second.parentNode, itemCount()]).to.eql([$('done'), 2]);
  });

  it('warns of an id that comes to be shared, by property or by attribute', async () => {
    await mount(zone('todo', 'a b c'));
    await drag('c').to(above('a'));
    $('b').draggableId = 'a';
    await expectOneWarning(/shares draggable-id="a"/);
    $('todo').children[1].setAttribute('draggable-id', 'c');
    await expectOneWarning(/shares draggable-id="c"/);
  });

  const mistakes = [
    [zone('done', '', 'capacity="many"'), '', /<dnd-droppable> has capacity="many".*whole number/],
    [zone('done', '', 'capacity="-1"'), '', /capacity="-1"/],
    [zone('done', '', 'indicator="dots"'), '', /indicator="dots".*gap or line or none/],
    ['<dnd-droppable id="done"></dnd-droppable><dnd-droppable></dnd-droppable>', '', /Give it a dropzone-id/],
    [zone('done', items('x', 'index="first"')), '', /<dnd-draggable> has index="first"/],
    [`${zone('done')}<dnd-handle></dnd-handle>`, '', /<dnd-handle>.*inside a <dnd-draggable>/],
    [zone('done'), 'axis="z"', /<dnd-context> has axis="z".*x or y/],
    [zone('done'), 'constrain="page"', /constrain="page"/],
    [zone('done'), 'distance="far"', /distance="far"/],
    [zone('done'), 'draggable-selector="..card"', /cannot use "..card"/],
  ];
  for (const [markup, attributes, pattern] of mistakes) {
    it(`warns once with ${pattern}, and still drags`, async () => {
      const context = await mount(zone('todo', 'a') + markup, { attributes });
      await drag('a').to('done');
      await expectOneWarning(pattern);
      expect(context.order.done).to.include('a');
    });
  }

  it('warns once of a zone outside any context', async () => {
    await mountPage(zone('todo', 'a b'));
    await drag('a').to(below('b'));
    await expectOneWarning(/<dnd-droppable>.*inside a <dnd-context>/);
    expect(itemCount()).to.equal(2);
  });

  it('keeps ids and labels as text', async () => {
    const context = await mount();
    const odd = `"'] <img src=x> {zone} $& %s`;
    Object.assign($('done'), { label: odd, dropzoneId: '__proto__' });
    Object.assign($('a'), { label: odd, draggableId: odd });
    await press('Tab', 'Space', 'ArrowRight', 'Space');
    await stopped();
    expect(Object.entries(context.order)).to.eql([
      ['todo', ['b', 'c']],
      ['__proto__', [odd, 'x', 'y']],
    ]);
    expect(announced()).to.equal(`Dropped ${odd} in ${odd}, 1 of 3.`);
    const saved = JSON.stringify(context.order);
    await context.undo();
    context.order = JSON.parse(saved);
    expect(JSON.stringify(context.order)).to.equal(saved);
    expect(findAll((element) => element.localName === 'img')).to.eql([]);
  });

  it('names an item by its id attribute, or else by a made-up id', async () => {
    const context = await mount(
      zone('todo', '<dnd-draggable id="own"></dnd-draggable><dnd-draggable></dnd-draggable>'),
    );
    const [own, made] = context.order.todo;
    expect(own).to.equal('own');
    await context.move(made, { dropzoneId: 'todo', index: 0 });
    expect(context.order.todo).to.eql([made, own]);
  });
});
