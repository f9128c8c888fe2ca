import { expect } from '@open-wc/testing';
import '../../src/files.ts';
import { items, mountPage, numbered, orderOf, twoColumns, zone } from '../support/board.js';
import { describeSlow, frame, mouse, pointIn, press, until } from '../support/input.js';

const STYLES = `body { margin: 0; font: 14px/20px sans-serif }
  dnd-context { display: flex; gap: 20px; padding: 20px; align-items: start; --dnd-duration: 60ms }
  dnd-droppable, ul { width: 160px; min-height: 120px }`;

const OFFSET = { x: 90, y: 70 };

/** A frame that has no copy of the kit. */
async function emptyFrame(extra = '') {
  await mountPage(
    `<iframe style="position: fixed; left: ${OFFSET.x}px; top: ${OFFSET.y}px; width: 500px; height: 300px; border: 0"
      srcdoc="<!doctype html><style>${STYLES}</style><main></main>"></iframe>${extra}`,
  );
  const iframe = document.querySelector('iframe');
  await until(() => iframe.contentDocument.querySelector('main'));
  return iframe.contentDocument;
}

function make(markup) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  return holder.firstElementChild;
}

/** Counts the drags that have stopped, and returns a function that waits for one more. */
function stopsOf(context) {
  let [stops, awaited] = [0, 0];
  context.addEventListener('droppable:stop', () => stops++);
  return () => (awaited++, until(() => stops === awaited));
}

const find = (context, id) =>
  context.querySelector(
    `[draggable-id=${id}], [data-draggable-id=${id}], [dropzone-id=${id}], [data-dropzone-id=${id}]`,
  );

function onScreen(element, across, down) {
  const { x, y } = pointIn(element, across, down);
  const shift = element.ownerDocument === document ? { x: 0, y: 0 } : OFFSET;
  return { x: x + shift.x, y: y + shift.y };
}

async function lift(context, id) {
  const { x, y } = onScreen(find(context, id));
  await mouse.move({ x, y });
  await mouse.down();
  await mouse.move({ x: x + 8, y });
  await until(() => context.isDragging);
}

async function dragAbove(context, id, otherId) {
  const stop = stopsOf(context);
  const target = onScreen(find(context, otherId), 0.5, 0.2);
  await lift(context, id);
  await mouse.move(target);
  await mouse.up();
  await stop();
}

describe('a board that its page renders into a frame', () => {
  it('has its look, and drags by mouse', async () => {
    const page = await emptyFrame();
    const context = page.querySelector('main').appendChild(make(`<dnd-context>${twoColumns}</dnd-context>`));
    await frame();
    expect(getComputedStyle(find(context, 'a')).paddingLeft).to.equal('12px');
    await dragAbove(context, 'a', 'y');
    expect(orderOf(context)).to.eql({ todo: 'b c', done: 'x a y' });
  });
});

describeSlow('a board in another document', () => {
  it('keeps its look and its drags when it is moved there and back', async () => {
    const page = await emptyFrame(
      `<dnd-context style="position: fixed; top: 380px">${twoColumns}<div>${items('loose')}</div></dnd-context>`,
    );
    const context = document.querySelector('dnd-context');
    const [home, place] = [context.parentNode, context.style.cssText];
    const paddings = () => ['a', 'loose'].map((id) => getComputedStyle(find(context, id)).paddingLeft);
    context.style.cssText = '';
    page.querySelector('main').append(context);
    await frame();
    expect(paddings()).to.eql(['12px', '12px']);
    await dragAbove(context, 'b', 'x');
    context.style.cssText = place;
    home.append(context);
    await frame();
    expect(paddings()).to.eql(['12px', '12px']);
    await dragAbove(context, 'c', 'b');
    expect(orderOf(context)).to.eql({ todo: 'a', done: 'c b x y' });
  });

  it("drags the frame's own plain elements by mouse and by keys, and names them", async () => {
    const page = await emptyFrame();
    const context = page.querySelector('main').appendChild(make('<dnd-context></dnd-context>'));
    const list = page.createElement('ul');
    list.dataset.dropzoneId = 'list';
    list.innerHTML = ['a', 'b', 'c'].map((id) => `<li data-draggable-id="${id}">Card ${id}</li>`).join('');
    context.append(list);
    await frame();
    await dragAbove(context, 'c', 'a');
    expect(orderOf(context)).to.eql({ list: 'c a b' });

    const stop = stopsOf(context);
    await mouse.click(onScreen(find(context, 'a')));
    find(context, 'a').focus();
    await press('Space', 'ArrowDown', 'Space');
    await stop();
    expect(orderOf(context)).to.eql({ list: 'c b a' });
    expect(page.activeElement.dataset.draggableId).to.equal('a');
    await until(() => context.shadowRoot.textContent.includes('Dropped Card a'));
  });

  it("scrolls the frame at its edge, and not the frame's page", async () => {
    const page = await emptyFrame('<div style="height: 3000px"></div>');
    const board = make(`<dnd-context>${zone('list', numbered('n', 30))}</dnd-context>`);
    const context = page.querySelector('main').appendChild(board);
    await frame();
    const stop = stopsOf(context);
    await lift(context, 'n0');
    await mouse.move({ x: OFFSET.x + 100, y: OFFSET.y + 295 });
    await until(() => page.scrollingElement.scrollTop > 100);
    await press('Escape');
    await mouse.up();
    await stop();
    expect(scrollY).to.equal(0);
  });

  it('gives a file drop its look', async () => {
    const page = await emptyFrame('<dnd-file-drop></dnd-file-drop>');
    const moved = document.querySelector('dnd-file-drop');
    const { display } = getComputedStyle(moved);
    const rendered = make('<dnd-file-drop></dnd-file-drop>');
    page.body.append(moved, rendered);
    await rendered.updateComplete;
    expect(display).not.to.equal('inline');
    expect([moved, rendered].map((each) => getComputedStyle(each).display)).to.eql([display, display]);
  });
});
