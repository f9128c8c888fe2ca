import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyDrop, revertDrop } from '../../src/index.ts';
import { $, atRest, expectClean, lastDetail, on, rect, release, stopped } from '../support/board.js';
import { describeSlow, frame, press, until } from '../support/input.js';
import {
  format,
  hold,
  INDENT,
  mountOutline,
  outline,
  parse,
  pull,
  rowsIn,
  shapeOf,
} from '../support/outline.js';

const flat = (text) => parse(text).map(({ id, level }) => ({ id, level }));

function nest(text) {
  const families = [[]];
  for (const { id, level } of parse(text)) families[level - 1].push({ id, children: (families[level] = []) });
  return families[0];
}

const flatten = (nodes, isOpen = () => true, level = 1) =>
  nodes.flatMap((node) => [
    { id: node.id, level },
    ...(isOpen(node) ? flatten(node.children, isOpen, level + 1) : []),
  ]);

/** Renders rows by their keys, as a framework does. */
function render(zoneId, rows) {
  const zone = $(zoneId);
  const known = new Map([...zone.children].map((item) => [item.draggableId, item]));
  const items = rows.map(({ id, level, index }) => {
    const item = known.get(id) ?? Object.assign(document.createElement('dnd-draggable'), { textContent: id });
    known.delete(id);
    item.setAttribute('level', level);
    if (index !== undefined) item.style.top = `${index * 40}px`;
    return Object.assign(item, { draggableId: id, index });
  });
  for (const item of known.values()) item.remove();
  items.forEach(
    (item, at) => zone.children[at] === item || zone.insertBefore(item, zone.children[at] ?? null),
  );
}

/** A controlled app. `rowsOf` says which rows it renders of its data. */
async function mountApp(notes, rowsOf, css) {
  const context = await mountOutline(`<div id="port">${outline('notes', '')}</div>`, {
    attributes: 'controlled',
    css,
  });
  const app = { context, lists: { notes }, draw: () => render('notes', rowsOf(app.lists.notes)) };
  const update = (change) => (event) => {
    app.lists = change(app.lists, event.detail);
    app.draw();
  };
  on('droppable:dropped', update(applyDrop));
  on('droppable:returned', (event) => event.detail.reason === 'rejected' && update(revertDrop)(event));
  app.draw();
  await frame();
  return app;
}

describeSlow("an outline's data", () => {
  it('may be flat, and only the values that move are new', async () => {
    const notes = flat('a b -c');
    const app = await mountApp(notes, (rows) => rows);
    await pull('b', 1);
    expect(app.lists.notes).to.eql(flat('a -b --c'));
    expect(app.lists.notes[0]).to.equal(notes[0]);
    expect(notes).to.eql(flat('a b -c'));
    expect(rect('c').x - rect('a').x).to.equal(2 * INDENT);
    expectClean();
  });

  it('may be nested, with collapsed branches that are not rendered', async () => {
    const closed = new Set(['a', 'd']);
    const app = await mountApp(nest('a -b -c d -e f -g h'), (nodes) =>
      flatten(nodes, ({ id }) => !closed.has(id)),
    );
    await app.context.move('d', { dropzoneId: 'notes', index: 3, level: 2 });
    expect(app.lists.notes).to.eql(nest('a -b -c f -g -d --e h'));
    await app.context.move('f', { dropzoneId: 'notes' });
    closed.add('f').delete('a');
    app.draw();
    await app.context.undo();
    expect(app.lists.notes).to.eql(nest('a -b -c f -g -d --e h'));
    await app.context.move('h', { dropzoneId: 'notes', parentId: 'f' });
    expect(app.lists.notes).to.eql(nest('a -b -c f -g -d --e -h'));
  });

  it('is put back when a drop is rejected', async () => {
    const app = await mountApp(nest('a -b c -d e'), (nodes) => flatten(nodes, ({ id }) => id === 'e'));
    on('droppable:dropped', (event) => event.waitUntil(Promise.reject()));
    expect(await app.context.move('c', { dropzoneId: 'notes', level: 2 })).to.equal(false);
    expect(lastDetail('dropped').destination.parentId).to.equal('e');
    expect(app.lists.notes).to.eql(nest('a -b c -d e'));
  });

  it('may name its own properties, and comes back from a bin', async () => {
    const context = await mountOutline(outline('notes', 'a b -c') + outline('bin', ''));
    await context.move('b', { dropzoneId: 'notes', level: 2 });
    const indent = JSON.parse(JSON.stringify(lastDetail('dropped')));
    const rows = [
      { key: 'a', depth: 1 },
      { key: 'b', depth: 1, parentId: null },
      { key: 'c', depth: 2 },
    ];
    expect(applyDrop({ notes: rows }, indent, { getId: ({ key }) => key, level: 'depth' }).notes).to.eql([
      { key: 'a', depth: 1 },
      { key: 'b', depth: 2, parentId: 'a' },
      { key: 'c', depth: 3 },
    ]);
    const nodes = [{ id: 'a' }, { id: 'b', items: [{ id: 'c' }] }];
    const nested = applyDrop({ notes: nodes }, indent, { children: 'items' });
    expect(nested.notes).to.eql([{ id: 'a', items: [nodes[1]] }]);

    await context.move('b', { dropzoneId: 'bin' });
    const binned = applyDrop(nested, lastDetail('dropped'), { children: 'items' });
    expect(binned.notes).to.eql([{ id: 'a', items: [] }]);
    expect(revertDrop(binned, lastDetail('dropped'), { children: 'items' })).to.eql(nested);
  });

  it('gets copies of the descendants that are not rendered', async () => {
    const context = await mountOutline(outline('palette', 'p -q', 'copy') + outline('notes', 'a'));
    await context.move('p', { dropzoneId: 'notes', level: 2 });
    const lists = { palette: nest('p -q --r'), notes: nest('a') };
    const copied = applyDrop(lists, lastDetail('dropped'));
    expect(format(flatten(copied.notes))).to.match(/^a -p-\w+ --q-\w+ ---p-\w+-r$/);
    expect(copied.palette).to.eql(lists.palette);
    expect(revertDrop(copied, lastDetail('dropped'))).to.eql(lists);
  });
});

describeSlow('a virtual outline', () => {
  const children = (stem, count) => Array.from({ length: count }, (_, n) => `-${stem}${n}`).join(' ');
  const NOTES = `a ${children('a', 14)} b ${children('b', 14)} c d`;

  async function mountVirtual() {
    const inView = (rows) => {
      const first = Math.max(0, Math.floor($('port').scrollTop / 40) - 2);
      return rows.map((row, index) => ({ ...row, index })).slice(first, first + 10);
    };
    const app = await mountApp(
      flat(NOTES),
      inView,
      `#port { height: 200px; overflow: auto } dnd-droppable { height: ${32 * 40}px; margin: 0; padding: 0 }
       dnd-draggable { position: absolute; width: 100%; height: 40px; margin: 0 }`,
    );
    // The last scroll event may come after the test has removed its page.
    $('port').addEventListener('scroll', ({ target }) => target.isConnected && app.draw());
    app.scrollTo = async (...rows) => {
      for (const row of rows) {
        $('port').scrollTop = row * 40;
        await until(() => $(app.lists.notes[row].id));
        await atRest();
      }
    };
    return app;
  }

  it('names a parent that has scrolled out of the page', async () => {
    const app = await mountVirtual();
    await app.scrollTo(5, 9);
    await pull('a10', 1);
    const { source, destination } = lastDetail('dropped');
    expect([source.parentId, destination.parentId, destination.index]).to.eql(['a', 'a9', 11]);
    expect(format(app.lists.notes)).to.equal(NOTES.replace('-a10', '--a10'));
  });

  it('takes along the descendants that are rendered during the drag', async () => {
    const app = await mountVirtual();
    $('a').focus();
    await press('Space');
    await until(async () => {
      await press('ArrowDown');
      await atRest();
      return lastDetail('over').destination.index > 0;
    });
    await press('Space');
    await stopped();
    expect(lastDetail('dropped').draggableIds).to.have.length(15);
    expect(format(app.lists.notes)).to.equal(
      `b -a ${children('a', 14).replaceAll('-', '--')} ${children('b', 14)} c d`,
    );
  });

  it('keeps a parent out of its own branch after a jump', async () => {
    const app = await mountVirtual();
    const moveBy = await hold('a');
    await moveBy(0, 70);
    await app.scrollTo(13);
    await moveBy(1, 70);
    await release();
    const { destination } = lastDetail('dropped');
    expect(destination.parentId).to.equal('b');
    expect(format(app.lists.notes)).to.match(/^b -a( --a\d+){14}( -b\d+){14} c d$/);
  });
});

describeSlow('outlines with pins, after any moves, undos and redos', () => {
  const START = { notes: 'a -b c! d -e --f g -h! -i j', other: 'k -l m' };
  const ZONES = Object.keys(START);
  const IDS = parse(Object.values(START).join(' ')).map(({ id }) => id);
  const move = fc.record({
    id: fc.constantFrom(...IDS),
    dropzoneId: fc.constantFrom(...ZONES),
    index: fc.nat(10),
    level: fc.integer({ min: 1, max: 4 }),
  });
  const action = fc.oneof({ arbitrary: move, weight: 4 }, fc.constant('undo'), fc.constant('redo'));

  const shapes = () => ZONES.map((id) => shapeOf(id));
  const pins = () => ['c', 'h'].map((pin) => rowsIn('notes').findIndex(({ id }) => id === pin));
  const parents = () =>
    Object.fromEntries(
      ZONES.map(rowsIn).flatMap((rows) =>
        rows.map(({ id, level }, at) => [id, rows.slice(0, at).findLast((row) => row.level < level)?.id]),
      ),
    );

  it('lose no row, skip no level, move no pin, and agree with their data', async () => {
    const context = await mountOutline('<div></div>', { css: 'dnd-context { --dnd-duration: 0ms }' });
    let data;
    let landings = 0;
    on('droppable:dropped', ({ detail }) => (data = data.map((lists) => applyDrop(lists, detail))));

    async function play(actions) {
      const fresh = document.createElement('dnd-context');
      fresh.innerHTML = ZONES.map((id) => outline(id, START[id], 'max-level="4"')).join('');
      context.replaceChildren(fresh);
      data = [flat, nest].map((read) => Object.fromEntries(ZONES.map((id) => [id, read(START[id])])));
      const [past, future] = [[], []];
      for (const each of actions) {
        const before = { shapes: shapes(), parents: parents(), pins: pins() };
        if (typeof each === 'string') {
          const [from, to] = each === 'undo' ? [past, future] : [future, past];
          expect(await fresh[each]()).to.equal(from.length > 0);
          if (from.length) to.push(before.shapes);
          expect(shapes()).to.eql(from.pop() ?? before.shapes);
        } else if (await fresh.move(each.id, each)) {
          landings++;
          past.push(before.shapes);
          future.length = 0;
          // Only a list that has become too short for them brings pins forward.
          const { length } = rowsIn('notes');
          expect(pins()).to.eql([Math.min(before.pins[0], length - 2), Math.min(before.pins[1], length - 1)]);
          expect({ ...parents(), [each.id]: null }).to.eql({ ...before.parents, [each.id]: null });
        } else expect(shapes()).to.eql(before.shapes);

        const rows = ZONES.map(rowsIn);
        expect(
          rows
            .flat()
            .map(({ id }) => id)
            .sort(),
        ).to.eql(IDS);
        for (const list of rows)
          list.forEach(({ level }, at) =>
            expect(level).to.be.within(1, Math.min(4, (list[at - 1]?.level ?? 0) + 1)),
          );
        expect(ZONES.map((id) => format(data[0][id]))).to.eql(shapes());
        expect(ZONES.map((id) => format(flatten(data[1][id])))).to.eql(shapes());
      }
    }

    await fc.assert(fc.asyncProperty(fc.array(action, { minLength: 20, maxLength: 20 }), play), {
      seed: 16,
      numRuns: 10,
      endOnFailure: true,
      includeErrorInReport: true,
    });
    expect(landings).to.be.above(30);
  });
});
