import { expect } from '@open-wc/testing';
import { frame, press } from '../../support/input.js';
import {
  $,
  below,
  expectClean,
  expectSameRect,
  hasState,
  mount,
  moveTo,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
} from '../../support/board.js';
import { plainItems } from './support.js';

const list = `<ul data-dropzone-id="todo">${plainItems('a b c')}</ul>`;
const everyIn = (root) => [...root.querySelectorAll('*')];

/** Does what a morph to the first markup does to attributes. */
async function strip(context) {
  for (const element of everyIn(context)) {
    for (const name of element.getAttributeNames()) if (!name.endsWith('-id')) element.removeAttribute(name);
  }
  await frame();
}

describe('when a morph strips attributes', () => {
  it('a drag goes on, with its states, its classes and no toggle', async () => {
    const context = await mount(list, { css: 'li { position: relative !important }' });
    context.classes = { 'source:dragging': 'held', 'droppable:over': 'hot' };
    let toggles = 0;
    $('a').addEventListener('toggle', () => toggles++);
    const end = below('c');
    await pickUp('a');
    await moveTo(end);
    const held = rect('a');
    await strip(context);
    expectSameRect(rect('a'), held);
    expect($('a').matches('.held:popover-open') && $('todo').matches('.hot')).to.equal(true);
    expect([hasState('a', 'dragging'), hasState('todo', 'over')]).to.eql([true, true]);
    await release();
    expect([orderOf(context).todo, toggles]).to.eql(['b c a', 0]);
    expectClean();
  });

  it('the focused item keeps its focus, and the zone its state', async () => {
    const context = await mount(list);
    await press('Tab', 'ArrowDown');
    const before = context.innerHTML.length;
    await strip(context);
    expect(document.activeElement).to.equal($('b'));
    expect([context.innerHTML.length, $('todo').dataset.dndState]).to.eql([before, 'occupied']);
  });

  it('a keyboard drag goes on', async () => {
    const context = await mount(list);
    await press('Tab', 'Space', 'ArrowDown');
    await strip(context);
    await press('ArrowDown', 'Space');
    await stopped();
    expect([orderOf(context).todo, document.activeElement]).to.eql(['b c a', $('a')]);
  });
});

describe('when a copy of the markup comes back', () => {
  const attributesIn = (root) => everyIn(root).flatMap((element) => element.getAttributeNames());

  it("loses what was lent, and keeps the page's own", async () => {
    const context = await mount(list.replace('id="b"', '$& role="option" class="own"'));
    context.classes = { 'source:dragging': 'held' };
    const own = attributesIn(context);
    await press('Tab', 'ArrowDown', 'Space');
    const snapshot = context.outerHTML;
    await press('Escape');
    const { parentNode } = context;
    context.outerHTML = snapshot;
    await frame();
    expect(attributesIn(parentNode.lastChild)).to.have.members(own);
    expect([$('todo').dataset.dndState, $('b').className, rect('b').height]).to.eql(['occupied', 'own', 40]);
  });

  it('is cleaned inside a context that stays, too', async () => {
    const context = await mount(list);
    await press('Tab', 'End');
    context.replaceChildren($('todo').cloneNode(true));
    await frame();
    expect(context.querySelectorAll('[tabindex="0"]')).to.have.length(1);
  });

  it('takes no attribute that the kit never lends', async () => {
    await mount('<iframe id="embed" sandbox data-dnd-lent="sandbox ."></iframe>');
    expect($('embed').getAttributeNames()).to.eql(['id', 'sandbox']);
  });
});
