import { expect } from '@open-wc/testing';
import { $, above, at, drag, items, mount, mountPage, on, zone } from '../support/board.js';
import { itSlow } from '../support/input.js';

const markup = (attributes) =>
  zone(
    'todo',
    `<h3>1</h3>${items('a b')}<h3>2</h3>${items('c d')}<h3>3</h3>${items('e')}<p>.</p>`,
    attributes,
  ) + zone('done', 'x');
const FIRST = '1ab2cd3e.';
const shown = () => $('todo').textContent;
const away = { dropzoneId: 'done' };

describe('an item among headings', () => {
  for (const id of 'abcde') {
    it(`goes back to its section on undo: ${id}`, async () => {
      const context = await mount(markup());
      await context.move(id, away);
      await context.undo();
      expect(shown()).to.equal(FIRST);
    });

    it(`goes back to its section when a save fails: ${id}`, async () => {
      const context = await mount(markup());
      on('droppable:dropped', (event) => event.waitUntil(Promise.reject(new Error('offline'))));
      expect(await context.move(id, away)).to.equal(false);
      expect(shown()).to.equal(FIRST);
    });
  }

  itSlow('retraces several moves, back and forth', async () => {
    const context = await mount(markup());
    const seen = [shown()];
    for (const target of ['d', 'e', 'x']) {
      await drag('b').to(at(target, 0.5, -0.6));
      seen.push(shown());
    }
    expect(seen).to.eql([FIRST, '1a2cbd3e.', '1a2cd3be.', '1a2cd3e.']);
    for (const expected of seen.slice(0, -1).reverse()) {
      await context.undo();
      expect(shown()).to.equal(expected);
    }
    for (const expected of seen.slice(1)) {
      await context.redo();
      expect(shown()).to.equal(expected);
    }
  });

  it('goes back with the rest of a selection', async () => {
    const context = await mount(markup(), { attributes: 'multiple' });
    context.selection = 'a b c d e';
    await drag('b').to(above('x'));
    expect(shown()).to.equal('123.');
    await context.undo();
    expect(shown()).to.equal(FIRST);
  });

  it('minds the headings it was between, though the page has added another', async () => {
    const context = await mount(markup());
    await context.move('a', away);
    $('todo').insertAdjacentHTML('afterbegin', '<h3>0</h3>');
    await context.undo();
    expect(shown()).to.equal(`0${FIRST}`);
  });

  it('goes back to its section when its form is reset', async () => {
    const context = await mountPage(
      `<form id="form"><dnd-context>${markup('name="todo"')}</dnd-context></form>`,
    );
    for (const id of 'bde') await context.move(id, away);
    await context.move('b', { dropzoneId: 'todo', index: 1 });
    expect(shown()).to.equal('1a2bc3.');
    $('form').reset();
    expect(shown()).to.equal(FIRST);
  });
});
