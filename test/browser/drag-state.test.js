import { ContextEvent } from '@lit/context';
import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { dragContext, DragController } from '../../src/index.ts';
import { shifted } from '../support/aim.js';
import {
  $,
  above,
  drag,
  mount,
  mountPage,
  moveTo,
  on,
  pickUp,
  release,
  stopped,
  twoColumns,
} from '../support/board.js';
import { mouse, press, until } from '../support/input.js';

customElements.define(
  'drag-status',
  class extends LitElement {
    drag = new DragController(this);

    render() {
      const { isDragging, draggableIds, canUndo } = this.drag.value;
      return html`${isDragging ? `holding ${draggableIds}` : canUndo ? 'moved' : 'idle'}`;
    }
  },
);

const idle = {
  isDragging: false,
  draggableIds: [],
  source: null,
  destination: null,
  input: null,
  selection: [],
  canUndo: false,
  canRedo: false,
};

/** Every value that the context provides from now on. */
function subscribe(element = $('a')) {
  const values = [];
  element.dispatchEvent(new ContextEvent(dragContext, element, (value) => values.push(value), true));
  return values;
}

describe('the drag state', () => {
  it('is new for each change, and not for each move of the pointer', async () => {
    await mount();
    const values = subscribe();
    await pickUp('a');
    const point = above('y');
    await moveTo(point);
    const count = values.length;
    await moveTo(shifted(point, 30, 0));
    expect(values).to.have.length(count);
    expect(values.at(-1)).to.eql({
      ...idle,
      isDragging: true,
      draggableIds: ['a'],
      source: { dropzoneId: 'todo', index: 0 },
      destination: { dropzoneId: 'done', index: 1 },
      input: 'mouse',
    });
    await moveTo({ x: 700, y: 500 });
    expect(values.at(-1)).to.include({ isDragging: true, destination: null });
    await moveTo(point);
    await release();
    expect([values[0], values.at(-1)]).to.eql([idle, { ...idle, canUndo: true }]);
  });

  it('cannot be changed', async () => {
    await mount();
    const values = subscribe();
    $('a').focus();
    await press('Space');
    const value = values.at(-1);
    expect(value.input).to.equal('keyboard');
    for (const part of [value, value.draggableIds, value.source, value.destination])
      expect(part).to.be.frozen;
  });

  it('follows undo and redo, as the context does', async () => {
    const context = await mount();
    const values = subscribe();
    const seen = [];
    for (const step of [
      () => context.move('a', { dropzoneId: 'done' }),
      () => context.undo(),
      () => context.redo(),
    ]) {
      await step();
      seen.push([context.canUndo, context.canRedo]);
      expect(values.at(-1)).to.eql({ ...idle, canUndo: context.canUndo, canRedo: context.canRedo });
    }
    expect(seen).to.eql([
      [true, false],
      [false, true],
      [true, false],
    ]);
    $('a').remove();
    await context.undo();
    expect(values.at(-1).canUndo).to.equal(false);
  });

  it('has nothing to undo once a drop is rejected', async () => {
    await mount();
    const values = subscribe();
    on('droppable:dropped', (event) => event.waitUntil(Promise.reject(new Error('offline'))));
    await drag('a').to(above('x'));
    expect(values.at(-1)).to.eql(idle);
  });

  it("has its own context's selection, and not that of one inside it", async () => {
    const context = await mount(
      `${twoColumns}<dnd-context id="inner" multiple><dnd-draggable id="i">i</dnd-draggable></dnd-context>`,
      {
        attributes: 'multiple',
      },
    );
    const values = subscribe();
    context.selection = ['b', 'c'];
    await mouse.click($('i'));
    expect([values.at(-1).selection, subscribe($('i'))[0].selection]).to.eql([['b', 'c'], ['i']]);
  });
});

describe('DragController', () => {
  const shows = (text) => until(() => $('status').shadowRoot.textContent === text);

  it('renders its element again', async () => {
    await mount(`${twoColumns}<drag-status id="status"></drag-status>`);
    await shows('idle');
    await pickUp('a');
    await shows('holding a');
    await moveTo(above('x'));
    await mouse.up();
    await shows('moved');
    await stopped();
  });

  it('is idle outside a context', async () => {
    await mountPage('<drag-status id="status"></drag-status>');
    expect($('status').drag.value).to.eql(idle);
  });
});
