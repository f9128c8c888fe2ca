import { expect } from '@open-wc/testing';
import { dragContext } from '../../../src/index.ts';
import { hasState, items, mountPage, on, orderOf, takeWarnings, zone } from '../../support/board.js';
import { describeSlow, frame, mouse, press, until } from '../../support/input.js';
import { carry, count, expectTidy, find, mountRow, over, pointAt, throwTo, topOf } from './support.js';

const board = (attributes = '') =>
  `<dnd-context id="board" ${attributes}>${zone('todo', 'a b')}</dnd-context>`;
const portal = (content = 'x y') => `<aside>${zone('later', content, 'context="board"')}</aside>`;
const plainPortal = `<aside><ul data-dropzone-id="later" data-context="board"><li data-draggable-id="x">x</li></ul></aside>`;

describe('a zone that names its context', () => {
  it('trades items with it, and the context and the page each hear an event once', async () => {
    const context = await mountRow(board() + portal());
    const heard = [];
    for (const type of ['droppable:start', 'droppable:dropped', 'droppable-dropped', 'droppable:stop'])
      context.addEventListener(type, ({ detail }) => heard.push(`${type} ${detail.dropzone.dropzoneId}`));
    await carry('a', topOf('y'));
    expect(heard).to.eql([
      'droppable:start todo',
      'droppable:dropped later',
      'droppable-dropped later',
      'droppable:stop later',
    ]);
    await carry('x', topOf('b'));
    expect(orderOf(context)).to.eql({ todo: 'x b', later: 'a y' });
    expect([count('start'), count('dropped'), heard.length]).to.eql([2, 2, 8]);
    await expectTidy();
  });
});

describeSlow('a portal', () => {
  it('joins whichever comes first, plain or not, and leaves when it goes', async () => {
    for (const markup of [portal('x'), plainPortal]) {
      for (const [first, second] of [
        [board(), markup],
        [markup, board()],
      ]) {
        await mountRow(first);
        const main = document.querySelector('main:has(> style)');
        main.insertAdjacentHTML('beforeend', second);
        await frame();
        await carry('x', topOf('b'));
        expect(orderOf(find('board'))).to.eql({ todo: 'a x b', later: '' });
        find('later').parentElement.remove();
        await frame();
        expect(orderOf(find('board'))).to.eql({ todo: 'a x b' });
        main.replaceChildren();
      }
    }
  });

  it('joins a context that is given its id later', async () => {
    const context = await mountRow(board().replace('id="board"', '') + plainPortal);
    context.id = 'board';
    await until(() => context.order.later);
    expect(getComputedStyle(find('x')).cursor).to.equal('grab');
  });

  it('lets the context refuse a drop in it, or wait on one', async () => {
    const context = await mountRow(board() + portal());
    context.addEventListener('droppable:dropped', (event) => event.preventDefault(), { once: true });
    await carry('a', topOf('y'));
    expect(orderOf(context)).to.eql({ todo: 'a b', later: 'x y' });

    const save = Promise.withResolvers();
    context.addEventListener('droppable:dropped', (event) => event.waitUntil(save.promise), { once: true });
    await throwTo('a', topOf('y'));
    await until(() => hasState('a', 'pending'));
    save.reject(new Error('no'));
    await over();
    expect(orderOf(context)).to.eql({ todo: 'a b', later: 'x y' });
  });

  it('takes keys and clicks on its own items', async () => {
    const handled = `<dnd-draggable draggable-id="x"><dnd-handle></dnd-handle>x</dnd-draggable>${items('y')}`;
    const context = await mountRow(board() + portal(handled));
    find('y').focus();
    await press('Space', 'ArrowLeft', 'Home', 'Space');
    await over();
    await mouse.click(pointAt(find('x').firstChild));
    await mouse.click(topOf('b'));
    await over();
    expect(orderOf(context)).to.eql({ todo: 'y a x b', later: '' });
  });

  it('leaves the context that it lies in, and follows its attribute', async () => {
    const own = await mountRow(
      `${board()}<dnd-context id="other">${zone('later', 'x', 'context="board"')}</dnd-context>`,
    );
    await carry('x', topOf('b'));
    expect([orderOf(own), orderOf(find('other')), count('start')]).to.eql([
      { todo: 'a x b', later: '' },
      {},
      1,
    ]);
    find('later').context = 'other';
    await until(() => 'later' in find('other').order);
    expect(orderOf(own)).to.eql({ todo: 'a x b' });
  });

  it('has its context’s drag state and look', async () => {
    const context = await mountRow(board('unstyled') + portal());
    const states = [];
    const request = new Event('context-request', { bubbles: true, composed: true });
    const callback = ({ isDragging }) => states.push(isDragging);
    find('x').dispatchEvent(Object.assign(request, { context: dragContext, subscribe: true, callback }));
    await context.move('a', { dropzoneId: 'later' });
    expect([states[0], states[1], states.at(-1)]).to.eql([false, true, false]);

    const paddings = () => ['b', 'x'].map((id) => getComputedStyle(find(id)).padding);
    expect(paddings()).to.eql(['0px', '0px']);
    context.unstyled = false;
    await until(() => paddings()[0] !== '0px');
    expect(paddings()[1]).to.equal(paddings()[0]);
  });

  it('works in a modal dialog outside its context', async () => {
    const context = await mountPage(`${board()}<dialog>${portal()}</dialog>`);
    document.querySelector('dialog').showModal();
    let clicks = 0;
    on('click', () => clicks++);
    await carry('y', topOf('x'));
    expect([orderOf(context), clicks]).to.eql([{ todo: 'a b', later: 'y x' }, 0]);
  });

  it('warns once of a context that never comes', async () => {
    await mountRow(portal());
    const warnings = [];
    await until(() => warnings.push(...takeWarnings()));
    await frame();
    expect(warnings.concat(takeWarnings())).to.eql([
      'dnd-elements: <dnd-droppable> names the context "board", but no <dnd-context> in its document or shadow root has that id.',
    ]);
  });
});
