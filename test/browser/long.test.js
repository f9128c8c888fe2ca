import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { canSkipContent } from '../../src/board/slotting.ts';
import '../../src/long.ts';
import { applyDrop } from '../../src/index.ts';
import {
  announced,
  atRest,
  expectClean,
  expectSameRect,
  hasState,
  mount,
  part,
  stopped,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, engine, frame, itIn, mouse, pointIn, press, until } from '../support/input.js';

const COUNT = 1200;

/** Elsewhere it is an ordinary zone. */
const skips = canSkipContent();

const CSS = `
  dnd-droppable { height: 400px; overflow: auto }
  dnd-droppable > * { height: 40px }
`;

/** The first hundred are a poor model of the rest. */
const unevenHeight = (number) => (number < 100 ? 40 : 40 + ((number * 7) % 5) * 12);

function card(id, tag = 'dnd-draggable') {
  const element = document.createElement(tag);
  element.setAttribute(tag === 'div' ? 'data-draggable-id' : 'draggable-id', id);
  element.id = element.textContent = id;
  return element;
}

const byId = (id) => document.getElementById(id);
const top = (element) => element.getBoundingClientRect().top;
const isRendered = (element) => element.checkVisibility({ contentVisibilityAuto: true });
const settle = async () => (await frame(), await frame(), await frame());

async function mountLong({ css = '', attributes = '', heightOf, tag, count = COUNT } = {}) {
  const context = await mount(zone('list', '', 'long label="List"') + zone('other', 'x y'), {
    attributes,
    css: CSS + css,
  });
  const list = context.firstElementChild;
  const cards = Array.from({ length: count }, (_, number) => card(`n${number}`, tag));
  if (heightOf) cards.forEach(({ style }, number) => (style.height = `${heightOf(number)}px`));
  list.append(...cards);
  await settle();
  return { context, list, cards };
}

async function goTo(element) {
  element.scrollIntoView({ block: 'center' });
  await settle();
}

function inView(list) {
  const { top, bottom } = list.getBoundingClientRect();
  return [...list.children].filter((each) => {
    const box = isRendered(each) && each.getBoundingClientRect();
    return box && box.bottom > Math.max(0, top) && box.top < Math.min(bottom, innerHeight);
  });
}

/** The first item of a chunk, from `start` on. */
const seamAfter = (cards, start) =>
  cards.findIndex(
    (each, number) => number > start && (!skips || each.assignedSlot !== cards[number - 1].assignedSlot),
  );

const shownOrder = (list) =>
  [...list.shadowRoot.querySelectorAll('slot')].flatMap((slot) =>
    slot.assignedElements().map(({ id }) => id),
  );

async function carry(item, point) {
  const from = pointIn(item);
  await mouse.move(from);
  await mouse.down();
  await mouse.move({ x: from.x + 6, y: from.y });
  await mouse.move(point);
}

async function letGo() {
  await mouse.up();
  await stopped();
  await settle();
}

describe('a long zone', () => {
  it('skips what is far from view, and is as high as its items', async () => {
    const { context, list, cards } = await mountLong();
    expect(skips || engine === 'firefox').to.equal(true);
    expect(cards.filter(isRendered).length).to.be.within(...(skips ? [1, COUNT / 3] : [COUNT, COUNT]));
    expect(list.scrollHeight).to.be.closeTo(8 + COUNT * 48, 2);
    expect(context.order.list).to.have.length(COUNT);
    list.scrollTop = 450 * 48;
    await settle();
    expect([list.scrollTop, inView(list)[0].id]).to.eql([450 * 48, 'n450']);
    list.scrollTop = 0;
    await until(() => isRendered(cards[450]) === !skips);
  });

  it('sorts across a seam, and lands where the gap was', async () => {
    const { context, list, cards } = await mountLong({ heightOf: unevenHeight });
    const seam = seamAfter(cards, 400);
    await goTo(cards[seam]);
    const [item, { scrollTop }] = [cards[seam - 2], list];
    await carry(item, pointIn(cards[seam + 1]));
    const gap = part(list, 'placeholder').getBoundingClientRect();
    await letGo();
    expect(context.order.list.indexOf(item.id)).to.equal(seam + 1);
    expect(shownOrder(list)).to.eql(context.order.list);
    expectSameRect(item.getBoundingClientRect(), gap);
    expect(list.scrollTop).to.be.closeTo(scrollTop, 1);
    expectClean();
  });
});

describeSlow('a long zone, in depth', () => {
  const LAYOUTS = {
    'collapsing margins': 'dnd-draggable { margin: 8px 0 }',
    'a flex gap':
      'dnd-droppable { display: flex; flex-direction: column; gap: 8px } dnd-draggable { margin: 0; flex: none }',
    'a grid gap': 'dnd-droppable { display: grid; gap: 8px } dnd-draggable { margin: 0 }',
    'a page that scrolls': 'dnd-droppable { height: auto; overflow: visible }',
  };
  for (const [name, css] of Object.entries(LAYOUTS)) {
    it(`scrolls through uneven items with no jump, with ${name}`, async () => {
      const { list, cards } = await mountLong({ css, heightOf: unevenHeight, count: 800 });
      const scroller = list.scrollHeight > list.clientHeight ? list : document.scrollingElement;
      await goTo(cards[260]);
      expect(inView(list).map(({ id }) => id)).to.include('n260');
      for (const step of [...Array(19).fill(-800), ...Array(16).fill(800)]) {
        const witness = inView(list).at(step > 0 ? -1 : 0);
        const expected = top(witness) - step;
        scroller.scrollTop += step;
        await frame();
        await frame();
        expect(top(witness), witness.id).to.be.closeTo(expected, 1.5);
        const shown = inView(list);
        for (const [number, each] of shown.slice(1).entries())
          expect(top(each) - shown[number].getBoundingClientRect().bottom, each.id).to.be.closeTo(8, 0.5);
      }
      expect(isRendered(cards[600])).to.equal(!skips);
    });
  }

  it('keeps a scroll position that is set, and reaches its very end', async () => {
    const { list, cards } = await mountLong({ heightOf: unevenHeight });
    list.scrollTop = 30_000;
    await settle();
    expect(list.scrollTop).to.be.closeTo(30_000, 1);
    list.scrollTop = list.scrollHeight;
    await settle();
    expect(inView(list).at(-1).id).to.equal(cards.at(-1).id);
  });

  /** A zone with uneven items, which is scrolled in the task that first shows it. */
  async function showAnd(scroll) {
    const context = await mount(zone('list', '', 'long hidden'), { css: CSS });
    const list = context.firstElementChild;
    const cards = Array.from({ length: COUNT }, (_, number) => card(`n${number}`));
    cards.forEach(({ style }, number) => (style.height = `${unevenHeight(number)}px`));
    list.append(...cards);
    list.hidden = false;
    scroll(list, cards);
    await until(() => !list.shadowRoot.querySelector('.unmeasured') && inView(list).length);
    return { list, cards };
  }

  // WebKit does not scroll to an item whose chunk has yet to get its styles.
  itIn('chromium', 'firefox')('holds an item that is scrolled to before it is measured', async () => {
    const { list, cards } = await showAnd((_, all) => all[1020].scrollIntoView({ block: 'center' }));
    expect(pointIn(cards[1020]).y).to.be.closeTo(pointIn(list).y, 2);
  });

  it('keeps a scroll position that is set before it is measured', async () => {
    const { list } = await showAnd((list) => (list.scrollTop = 30_000));
    expect(list.scrollTop).to.be.closeTo(30_000, 1);
  });

  it('brings a far item into view by focus, and by find in page', async () => {
    const { list, cards } = await mountLong({ heightOf: unevenHeight });
    cards[700].focus();
    await settle();
    expect(inView(list).map(({ id }) => id)).to.include('n700');
    expect(document.activeElement.id).to.equal('n700');
    cards[333].style.cssText += 'user-select: text; -webkit-user-select: text';
    await goTo(cards[0]);
    expect(window.find('n333', true, false, true)).to.equal(true);
    expect(getSelection().anchorNode.parentElement.id).to.equal('n333');
    getSelection().removeAllRanges();
  });

  it('gives an item that is added its box at once, in its place', async () => {
    const { list, cards } = await mountLong();
    for (const next of [cards[2], cards[500], cards[seamAfter(cards, 600)], null]) {
      const added = list.insertBefore(card(`before-${next?.id}`), next);
      expect(added.getBoundingClientRect().height).to.equal(40);
      expect(top(added) - top(added.previousElementSibling)).to.be.closeTo(48, 0.5);
    }
  });

  it('shows its children in order, however they are added, moved and removed', async () => {
    const { list } = await mountLong({ count: 300 });
    let serial = 0;
    const at = (place) => list.childNodes[place % (list.childNodes.length + 1)] ?? null;
    const fresh = (count) =>
      Array.from({ length: count }, () => card(`new${serial++}`, serial % 2 ? 'div' : undefined));
    const edits = [
      (a, b) => fresh(b % 150).forEach((each) => list.insertBefore(each, at(a))),
      (a, b) => (at(a) ?? list.appendChild(new Comment())).before(...fresh(b % 300), ' '),
      (a, b) => at(a) && at(a) !== at(b) && list.insertBefore(at(a), at(b)),
      (a, b) => [...list.childNodes].slice(a, a + b).forEach((each) => each.remove()),
      () => list.replaceChildren(...[...list.childNodes].reverse()),
    ];
    const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(400), fc.nat(400)), { maxLength: 4 });
    for (const batch of fc.sample(steps, { seed: 18, numRuns: 15 })) {
      for (const [edit, a, b] of batch) edits[edit](a, b);
      await frame();
      expect(shownOrder(list)).to.eql([...list.children].map(({ id }) => id));
    }
  });

  for (const tag of ['dnd-draggable', 'div']) {
    it(`carries a <${tag}> far down, while the app adds and removes items`, async () => {
      const { context, list, cards } = await mountLong({ heightOf: unevenHeight, tag });
      await goTo(cards[200]);
      await carry(cards[200], pointIn(list));
      await goTo(cards[700]);
      cards[400].remove();
      cards[800].after(card('late', tag));
      await settle();
      await mouse.move({ ...pointIn(list), y: pointIn(list).y + 30 });
      await atRest();
      const gap = part(list, 'placeholder').getBoundingClientRect();
      await letGo();
      expect(context.order.list.indexOf('n200')).to.be.within(696, 702);
      expectSameRect(cards[200].getBoundingClientRect(), gap);
      expect(shownOrder(list)).to.eql(context.order.list);
    });
  }

  it('takes an item from another zone, under control', async () => {
    const { context, list, cards } = await mountLong({ heightOf: unevenHeight, attributes: 'controlled' });
    context.addEventListener('droppable:dropped', ({ detail }) => {
      const { index } = detail.destination;
      const id = applyDrop(context.order, detail).list[index];
      detail.draggable.remove();
      list.insertBefore(card(id), list.children[index]);
    });
    await goTo(cards[600]);
    const before = top(cards[599]);
    await carry(context.lastElementChild.firstElementChild, pointIn(cards[600], 0.5, 0.2));
    await letGo();
    expect(context.order.list.indexOf('x')).to.equal(600);
    expect(top(cards[599])).to.be.closeTo(before, 1);
    expect(top(byId('x'))).to.be.within(before, top(cards[600]));
  });

  it('goes over a seam and to either end by keyboard', async () => {
    const { context, list, cards } = await mountLong({ heightOf: unevenHeight });
    const start = seamAfter(cards, 400) - 1;
    const item = cards[start];
    item.focus();
    await settle();
    await press('Space', 'ArrowDown', 'ArrowDown');
    expect(announced()).to.contain(`${start + 3} of ${COUNT}`);
    await press('End', 'ArrowUp', 'Space');
    await stopped();
    expect(context.order.list.indexOf(item.id)).to.equal(COUNT - 2);
    expect(inView(list).map(({ id }) => id)).to.include(item.id);
    expect(document.activeElement.id).to.equal(item.id);
  });

  it('scrolls back to its item when a keyboard drag is cancelled', async () => {
    const { cards } = await mountLong({ heightOf: unevenHeight });
    await goTo(cards[500]);
    cards[500].focus();
    const before = top(cards[500]);
    await press('Space', 'End', 'Home', 'Escape');
    await stopped();
    await settle();
    expect(top(cards[500])).to.be.closeTo(before, 1.5);
  });

  it('leaves the view as it is when a script moves a far item, and undoes that', async () => {
    const { context, cards } = await mountLong({ heightOf: unevenHeight });
    await goTo(cards[700]);
    const before = top(cards[700]);
    expect(await context.move('n202', { dropzoneId: 'list', index: 400 })).to.equal(true);
    await settle();
    expect(context.order.list.indexOf('n202')).to.equal(400);
    expect(top(cards[700])).to.be.closeTo(before, 1.5);
    await context.undo();
    await settle();
    expect(context.order.list.indexOf('n202')).to.equal(202);
    expect(top(cards[700])).to.be.closeTo(before, 1.5);
  });

  it('leaves the view as it is when a far drop is taken back', async () => {
    const { context, cards } = await mountLong({ heightOf: unevenHeight });
    await goTo(cards[700]);
    const before = top(cards[700]);
    let reject;
    context.addEventListener('droppable:dropped', (event) =>
      event.waitUntil(new Promise((_, fail) => (reject = fail))),
    );
    const moved = context.move('n202', { dropzoneId: 'list', index: 400 });
    await until(() => !hasState(cards[202], 'dragging'));
    await settle();
    reject(new Error('Not saved'));
    expect(await moved).to.equal(false);
    await settle();
    expect(context.order.list.indexOf('n202')).to.equal(202);
    expect(top(cards[700])).to.be.closeTo(before, 1.5);
  });

  it('gives focus and a marquee only the items that are seen, though skipped ones overflow their room', async () => {
    const heightOf = (number) => (number < 128 ? 40 : 100);
    const { context, list, cards } = await mountLong({ heightOf, attributes: 'multiple' });
    await goTo(cards[700]);
    const seen = inView(list).map(({ id }) => id);
    context.lastElementChild.firstElementChild.focus();
    await press('ArrowLeft');
    expect(seen).to.include(document.activeElement.id);
    const { x, y } = pointIn(list);
    await mouse.move({ x: list.getBoundingClientRect().left + 3, y: y - 60 });
    await mouse.down();
    await mouse.move({ x, y: y + 60 });
    await mouse.up();
    expect(context.selection).to.have.length.within(2, 3);
    expect(seen).to.include.members(context.selection);
  });

  it('is only as high as the items that are not hidden', async () => {
    const { list, cards } = await mountLong();
    cards.forEach((each, number) => (each.hidden = number % 10 > 0));
    await settle();
    expect(list.scrollHeight).to.be.closeTo(8 + (COUNT / 10) * 48, 2);
  });

  it('skips nothing in a grid of several columns, or once it is no longer long', async () => {
    const { list, cards } = await mountLong({ count: 600 });
    list.long = false;
    await until(() => cards.every(isRendered));
    list.long = true;
    await until(() => cards.every(isRendered) === !skips);
    list.style.cssText = 'display: grid; grid-template-columns: 1fr 1fr; width: 300px';
    await until(() => cards.every(isRendered));
    expect(top(cards[301])).to.equal(top(cards[300]));
  });

  (skips ? it : it.skip)('warns once where it cannot apply, and works as any other zone', async () => {
    const context = await mount(`${zone('late', 'a b')}<ul data-dropzone-id="plain" data-long></ul>`);
    context.firstElementChild.long = true;
    expect(await context.move('a', { dropzoneId: 'plain' })).to.equal(true);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.contain('Use <dnd-droppable long>').and.contain('before it is added');
  });
});
