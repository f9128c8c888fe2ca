import { expect } from '@open-wc/testing';
import '../../src/columns.ts';
import { applyDrop } from '../../src/index.ts';
import {
  $,
  announced,
  at,
  atRest,
  drag,
  expectClean,
  hasState,
  lastDetail,
  mount,
  mountPage,
  moveTo,
  numbered,
  on,
  orderOf,
  pickUp,
  rect,
  release,
  stopped,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, itIn, mouse, press, touch, until } from '../support/input.js';

const STYLES = `
  dnd-context { display: block }
  tr[data-dropzone-id], tbody[data-dropzone-id] { width: auto; min-height: 0 }
  td, th { padding: 10px 30px; white-space: nowrap }
  [data-draggable-id=b] { padding-inline: 60px }
`;

const each = (names, write) => names.split(' ').map(write).join('');
const header = (ids = 'a b c d', attributes = {}) =>
  `<tr data-dropzone-id="head" data-label="Columns" data-columns>${each(ids, (id) => `<th data-draggable-id="${id}" ${attributes[id] ?? ''}>${id}</th>`)}</tr>`;
/** `b1:colspan=2` is a cell with that attribute. */
const row = (cells, attributes = '') =>
  `<tr ${attributes}>${each(cells, (cell) => `<td id="${cell.split(':')[0]}" ${cell.split(':')[1] ?? ''}>${cell.split(':')[0]}</td>`)}</tr>`;
const full = (number, attributes) => row([...'abcd'].map((id) => id + number).join(' '), attributes);
const table = ({ head = header(), body = full(1) + full(2), rest = '', attributes = '' } = {}) =>
  `<table ${attributes}>${rest}<thead>${head}</thead><tbody>${body}</tbody></table>`;

const mountTable = (parts, { attributes, css = '' } = {}) =>
  mount(table(parts), { attributes, css: STYLES + css });

/** Each row's texts, in the order of the DOM. */
const texts = () =>
  [...document.querySelectorAll('tr, [role=row]')].map(({ children }) =>
    [...children].map((cell) => cell.textContent || '_').join(' '),
  );
const cells = () => [...document.querySelectorAll('td, th, [role=row] > *')];
const move = (context, id, index) => context.move(id, { dropzoneId: 'head', index });

const isInLine = (head, cell) => Math.abs(rect(head).x - rect(cell).x) < 1;

/** Waits until every cell is where `rects` has it, and otherwise says which is not. */
async function expectCellsAt(all, rects) {
  await atRest();
  all.forEach((cell, number) => {
    for (const side of ['x', 'y', 'width', 'height'])
      expect(rect(cell)[side], `${side} of ${cell.textContent}`).to.be.closeTo(rects[number][side], 1.1);
  });
}

/** Moves a column by keys. Nothing may jump at the pick-up, or at the drop. */
async function expectSmoothMove(id, ...keys) {
  const all = cells();
  const before = all.map(rect);
  $(id).tabIndex = 0;
  $(id).focus();
  await press('Space');
  await expectCellsAt(all, before);
  await press(...keys);
  await atRest();
  const shown = all.map(rect);
  await press('Space');
  await stopped();
  await expectCellsAt(all, shown);
  expectClean();
}

describe('a header cell in a row with data-columns', () => {
  it('carries its column, for a pointer anywhere over the table, and an undo brings it back', async () => {
    const context = await mountTable({ rest: `<tfoot>${full(3)}</tfoot>` });
    const [before, start, target] = [texts(), rect('a'), at('c3')];
    await pickUp('a');
    await moveTo(target);
    expect(rect('a').y).to.be.closeTo(start.y, 1);
    expect(rect('b').x).to.be.closeTo(start.x, 1);
    for (const id of 'abcd') for (const number of '123') await until(() => isInLine(id, id + number));
    expect(document.elementFromPoint(target.x, target.y).id).to.equal('a3');
    expect(texts()).to.eql(before);
    await release();
    expect(texts()).to.eql(['b3 c3 a3 d3', 'b c a d', 'b1 c1 a1 d1', 'b2 c2 a2 d2']);
    expectClean();
    await context.undo();
    expect(texts()).to.eql(before);
  });
});

describeSlow('table columns', () => {
  for (const align of ['middle', 'bottom']) {
    it(`keep the text of a tall header at its ${align} while it is held`, async () => {
      await mountTable({}, { css: `th { height: 80px; vertical-align: ${align} }` });
      const text = new Range();
      text.selectNodeContents($('a'));
      const offset = () => text.getBoundingClientRect().y - rect('a').y;
      const before = offset();
      await pickUp('a');
      expect(offset()).to.be.closeTo(before, 1.5);
      await release();
    });
  }

  const LAYOUTS = {
    'right to left': 'table { direction: rtl }',
    'with collapsed borders': 'table { border-collapse: collapse } td, th { border: 1px solid }',
    'with a fixed layout': `table { table-layout: fixed; width: 600px } [data-draggable-id=a] { width: 200px }
      td { overflow: hidden } #d1::after { content: ' is far longer than its column' }`,
    'when scaled': 'table { scale: 0.8 }',
  };
  for (const [name, css] of Object.entries(LAYOUTS)) {
    it(`land as they are shown, ${name}`, async () => {
      await mountTable({}, { css });
      await expectSmoothMove('b', 'End');
      expect(texts()).to.eql(['a c d b', 'a1 c1 d1 b1', 'a2 c2 d2 b2']);
      expect(announced()).to.equal('Dropped b in Columns, 4 of 4.');
    });
  }

  it('pass a pinned column, which stays', async () => {
    await mountTable({ head: header('a b c d', { b: 'data-pinned' }) });
    await expectSmoothMove('a', 'ArrowRight');
    expect(texts()).to.eql(['c b a d', 'c1 b1 a1 d1', 'c2 b2 a2 d2']);
  });

  it('count the cells that reach down from earlier rows', async () => {
    await mountTable({ body: row('a1 b1:rowspan=2 c1 d1') + row('a2 c2 d2') });
    await expectSmoothMove('c', 'Home');
    expect(texts()).to.eql(['c a b d', 'c1 a1 b1 d1', 'c2 a2 d2']);
  });

  it('carry the sub-headers and columns of a header that spans them', async () => {
    await mountTable({
      head: header('a b d', { a: 'rowspan=2', b: 'colspan=2', d: 'rowspan=2' }) + row('b0 c0'),
    });
    await expectSmoothMove('b', 'Home');
    expect(texts()).to.eql(['b a d', 'b0 c0', 'b1 c1 a1 d1', 'b2 c2 a2 d2']);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`stay inside their group, beside a corner cell from above, ${direction}`, async () => {
      const head = row('corner:rowspan=2 left:colspan=2 right') + header('b c d');
      await mountTable({ head, attributes: `dir=${direction}` });
      await expectSmoothMove('b', 'End');
      expect(texts()).to.eql(['corner left right', 'c b d', 'a1 c1 b1 d1', 'a2 c2 b2 d2']);
    });
  }

  it('skip the places that would split a colspan', async () => {
    const context = await mountTable({ body: row('a1 bc:colspan=2 d1') + row('all:colspan=4') + full(2) });
    expect(await move(context, 'a', 1)).to.equal(false);
    expect(await move(context, 'b', 3)).to.equal(false);
    await expectSmoothMove('a', 'ArrowRight');
    expect(texts()).to.eql(['b c a d', 'bc a1 d1', 'all', 'b2 c2 a2 d2']);
    context.order = { head: ['b', 'a', 'c', 'd'] };
    expect(takeWarnings()).to.have.length(1);
    expect(texts()).to.eql(['b c a d', 'bc a1 d1', 'all', 'b2 c2 a2 d2']);
  });

  it('keep the cells of a short row under their headers', async () => {
    const context = await mountTable({ body: row('a1 b1') });
    await move(context, 'a', 2);
    expect(texts()).to.eql(['b c a d', 'b1 _ a1']);
  });

  it('take their <col> along, and split one that spans several', async () => {
    const rest =
      '<colgroup><col class="one"><col class="two" span="2"></colgroup><colgroup class="last"></colgroup>';
    const context = await mountTable({ rest });
    const cols = () =>
      [...document.querySelectorAll('col, colgroup:empty')]
        .map(({ className, span }) => className + span)
        .join(' ');
    await move(context, 'a', 2);
    expect(cols()).to.equal('two2 one1 last1');
    await move(context, 'd', 1);
    expect(cols()).to.equal('two1 last1 two1 one1');
  });

  it('take hidden cells in step, and count them in no colspan', async () => {
    const body = row('a1 b1:class=off c1:rowspan=2 d1') + row('a2 b2:hidden d2') + row('a3 c3 d3');
    const context = await mountTable(
      { head: header('a b c d', { b: 'class="off"' }), body: body + full(4) + row('total:colspan=3') },
      { css: '.off, #b4 { display: none }' },
    );
    await expectSmoothMove('a', 'End');
    expect(texts()).to.eql(['b c d a', 'b1 c1 d1 a1', 'b2 d2 a2', 'c3 d3 a3', 'b4 c4 d4 a4', 'total']);
    await move(context, 'd', 0);
    expect(texts()).to.eql(['d b c a', 'd1 b1 c1 a1', 'd2 b2 a2', 'd3 c3 a3', 'd4 b4 c4 a4', 'total']);
  });

  for (const [cols, expected] of [
    ['a c d', 'd a c'],
    ['a b c d', 'd a b c'],
  ]) {
    it(`take their <col> past a hidden column, of ${cols}`, async () => {
      await mountTable(
        { rest: `<colgroup>${each(cols, (id) => `<col class="${id}">`)}</colgroup>` },
        { css: 'col.b, [data-draggable-id=b], td[id^=b] { display: none }' },
      );
      await expectSmoothMove('d', 'Home');
      const groups = [...document.querySelectorAll('colgroup')];
      expect(groups.map(({ children }) => [...children].map((col) => col.className).join(' '))).to.eql([
        expected,
      ]);
    });
  }

  it('and rows keep out of each other’s zones, and of other lists', async () => {
    const rows = full(1, 'data-draggable-id=one') + full(2, 'data-draggable-id=two');
    const markup =
      table({ body: rows }).replace('<tbody', '<tbody data-dropzone-id=rows') + zone('list', 'x');
    const context = await mount(markup, { css: STYLES });
    await drag('a').to(at('b2'));
    await drag('c2').to(at('c', 0.5, 0.8));
    expect(texts()).to.eql(['b a c d', 'b2 a2 c2 d2', 'b1 a1 c1 d1']);
    for (const [id, dropzoneId] of [
      ['a', 'rows'],
      ['one', 'head'],
      ['a', 'list'],
      ['x', 'head'],
    ])
      expect(await context.move(id, { dropzoneId })).to.equal(false);
    context.multiple = true;
    context.selection = ['a', 'one'];
    await drag('c1').to(at('c2', 0.5, 0.2));
    expect(lastDetail('returned').draggableIds).to.eql(['a', 'one']);
    expect(texts()).to.eql(['b a c d', 'b2 a2 c2 d2', 'b1 a1 c1 d1']);
  });

  it('go back on Escape', async () => {
    await mountTable();
    const before = cells().map(rect);
    await pickUp('a');
    await moveTo(at('d1'));
    await press('Escape');
    await release();
    await expectCellsAt(cells(), before);
    expect(hasState('a1', 'carried')).to.equal(false);
    expectClean();
  });

  it('move by two clicks, with tags in the header cells', async () => {
    const tag = (id) => `<th><dnd-draggable draggable-id="${id}">${id}</dnd-draggable></th>`;
    const head = `<tr data-dropzone-id="head" data-columns>${each('a b c d', tag)}</tr>`;
    await mountTable({ head }, { attributes: 'click-to-move' });
    const target = at('d2', 0.9);
    await mouse.click($('a'));
    await mouse.click(target);
    await stopped();
    expect(texts()).to.eql(['b c d a', 'b1 c1 d1 a1', 'b2 c2 d2 a2']);
  });

  itIn('chromium')('move by a finger', async () => {
    await mountTable();
    const target = at('c1');
    await touch.down($('a'));
    await until(() => hasState('a1', 'carried'));
    await touch.move(target);
    await touch.up();
    await stopped();
    expect(texts()[1]).to.equal('b1 c1 a1 d1');
  });

  it('move as a selection', async () => {
    const context = await mountTable({}, { attributes: 'multiple' });
    context.selection = ['a', 'c'];
    await pickUp('a');
    await moveTo(at('d', 1.4));
    await until(() => isInLine('b', 'b1') && isInLine('d', 'd1'));
    await release();
    expect(texts()[1]).to.equal('b1 d1 a1 c1');
    expectClean();
  });

  it('move in a table of roles, whose header row is a tag', async () => {
    const body = `<div role="row">${each('a1 b1 c1', (id) => `<div role="cell" id="${id}">${id}</div>`)}</div>`;
    const css = `[role=row] { display: flex; width: 300px; min-height: 0; padding: 0 }
      [role=row] > * { width: 100px; margin: 0 }`;
    await mount(`<div role="table">${zone('head', 'a b c', 'role="row" data-columns')}${body}</div>`, {
      css,
    });
    await expectSmoothMove('a', 'ArrowRight');
    expect(texts()).to.eql(['b a c', 'b1 a1 c1']);
  });

  it('are left to a controlled app', async () => {
    const context = await mountTable({}, { attributes: 'controlled' });
    let seen;
    on('droppable:dropped', ({ detail }) => {
      const { head } = applyDrop(context.order, detail);
      requestAnimationFrame(() => {
        seen = texts()[1];
        context.innerHTML = table({
          head: header(head.join(' ')),
          body: row(head.map((id) => `${id}1`).join(' ')),
        });
      });
    });
    await drag('a').to(at('c'));
    expect(seen).to.equal('a1 b1 c1 d1');
    expect(texts()).to.eql(['b c a d', 'b1 c1 a1 d1']);
    expect([...'abcd'].every((id) => isInLine(id, `${id}1`))).to.equal(true);
    expectClean();
  });

  it('go back when the drop is rejected', async () => {
    const context = await mountTable();
    const [before, saving] = [texts(), Promise.withResolvers()];
    on('droppable:dropped', (event) => event.waitUntil(saving.promise));
    const moving = move(context, 'a', 3);
    await until(() => hasState('a', 'pending') && !hasState('a', 'dragging'));
    expect(texts()[1]).to.equal('b1 c1 d1 a1');
    expect(hasState('a1', 'carried')).to.equal(false);
    saving.reject(new Error('offline'));
    expect(await moving).to.equal(false);
    expect(texts()).to.eql(before);
    expectClean();
  });

  it('follow `order`, and a form’s reset', async () => {
    const markup = table().replace('data-columns', 'data-columns data-name="column"');
    const context = await mountPage(`<form><dnd-context>${markup}</dnd-context></form>`, STYLES);
    context.order = { head: ['d', 'c', 'a', 'b'] };
    expect(texts()[1]).to.equal('d1 c1 a1 b1');
    document.querySelector('form').reset();
    expect(texts()[1]).to.equal('a1 b1 c1 d1');
  });

  it('slide only the rows in view of a long table, whose header cells are sticky', async () => {
    const body = each(numbered('', 300), (number) => full(number));
    const css = 'dnd-context { height: 300px; padding: 0; overflow: auto } th { position: sticky; top: 0 }';
    const context = await mountTable({ body }, { css });
    $('a100').scrollIntoView({ block: 'center' });
    const [start, { scrollTop }] = [rect('b'), context];
    await pickUp('a');
    await moveTo(at('b100'));
    await moveTo({ x: at('c').x, y: start.y + 5 });
    await until(() => isInLine('a', 'a100') && isInLine('b', 'b100'));
    expect([rect('b').y, context.scrollTop]).to.eql([start.y, scrollTop]);
    expect(cells().filter((cell) => cell.getAnimations().length).length).to.be.below(120);
    context.scrollTop += 4000;
    await until(() => isInLine('a', 'a195') && isInLine('b', 'b195') && !$('b100').getAnimations().length);
    await release();
    expect(new Set(texts().map((text) => text.replace(/\d/g, '')))).to.eql(new Set(['b c a d']));
    expectClean();
  });

  it('warn once of a zone that is no row, which still sorts', async () => {
    const context = await mount(zone('head', 'a b', 'data-columns'));
    await drag('a').to(at('b'));
    expect(lastDetail('dropped').destination.index).to.equal(1);
    await move(context, 'a', 0);
    expect(orderOf(context).head).to.equal('a b');
    expect(takeWarnings()).to.have.length(1);
  });
});
