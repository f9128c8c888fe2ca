import { expect, fixtureSync } from '@open-wc/testing';
import { frame, until } from '../support/input.js';

const MARKUP = `<dnd-context>
  <dnd-droppable dropzone-id="todo">
    <dnd-draggable draggable-id="a"><dnd-handle></dnd-handle></dnd-draggable><dnd-draggable draggable-id="b"></dnd-draggable>
  </dnd-droppable>
  <dnd-droppable dropzone-id="done"></dnd-droppable>
</dnd-context>`;
const CLASSES = {
  context: 'DndContext',
  droppable: 'DndDroppable',
  draggable: 'DndDraggable',
  handle: 'DndHandle',
};

/** A page of its own, as an element can be defined only once in each. */
async function freshPage() {
  const iframe = fixtureSync('<iframe src="/test/support/blank.html"></iframe>');
  await new Promise((resolve) => iframe.addEventListener('load', resolve));
  const page = iframe.contentWindow;
  const warnings = [];
  page.console.warn = (...parts) => warnings.push(parts.join(' '));
  page.document.body.innerHTML = MARKUP;
  return { page, warnings, find: (selector) => page.document.querySelector(selector) };
}

describe('definition', () => {
  const orders = [
    'context droppable draggable handle',
    'handle draggable droppable context',
    'droppable context handle draggable',
    'draggable context droppable handle',
  ];
  for (const order of orders) {
    it(`works in the order ${order}`, async () => {
      const { page, warnings, find } = await freshPage();
      const kit = await page.load('/src/pure.ts');
      for (const name of order.split(' ')) {
        expect(page.customElements.get(`dnd-${name}`)).to.equal(undefined);
        page.customElements.define(`dnd-${name}`, kit[CLASSES[name]]);
        await frame();
      }
      expect(find('dnd-droppable').matches(':state(occupied)')).to.equal(true);
      expect(await find('dnd-context').move('a', { dropzoneId: 'done' })).to.equal(true);
      find('dnd-droppable').capacity = 1;
      await until(() => find('dnd-droppable').matches(':state(full)'));
      expect(warnings).to.eql([]);
    });
  }

  it('keeps properties that are set before the upgrade', async () => {
    const { page, find } = await freshPage();
    Object.assign(find('dnd-context'), { order: { todo: ['b', 'a'] }, multiple: true, selection: ['a'] });
    find('[dropzone-id=done]').canDrop = () => false;
    await page.load('/src/index.ts');
    await frame();
    expect([find('dnd-context').order.todo.join(), find('dnd-context').selection.join()]).to.eql([
      'b,a',
      'a',
    ]);
    expect(await find('dnd-context').move('a', { dropzoneId: 'done' })).to.equal(false);
  });

  it('works for subclasses under other tags', async () => {
    const { page, find } = await freshPage();
    const kit = await page.load('/src/pure.ts');
    page.document.body.innerHTML = MARKUP.replaceAll('dnd-', 'my-');
    for (const [name, type] of Object.entries(CLASSES))
      page.customElements.define(`my-${name}`, class extends kit[type] {});
    expect(await find('my-context').move('b', { dropzoneId: 'done' })).to.equal(true);
    expect(page.getComputedStyle(find('my-draggable')).display).to.equal('block');
  });
});
