import { ANIMATION_TIME } from '../gesture.mjs';
import { Mouse } from '../mouse.mjs';
import { medianTable } from '../report.mjs';
import { between } from '../tab.mjs';

const COLUMNS = 20;
const MOVES = 60;

function mount(rows, columns) {
  const repeat = (count, write) => Array.from({ length: count }, (_, number) => write(number)).join('');
  document.body.innerHTML = `
    <style>
      dnd-context { display: block; height: 700px; overflow: auto }
      th, td { padding: 6px 8px; min-width: 44px }
    </style>
    <dnd-context><table>
      <thead><tr data-dropzone-id="columns" data-columns>
        ${repeat(columns, (column) => `<th data-draggable-id="c${column}">${column}</th>`)}
      </tr></thead>
      <tbody>${repeat(rows, (row) => `<tr>${repeat(columns, (column) => `<td>${row}.${column}</td>`)}</tr>`)}</tbody>
    </table></dnd-context>`;
}

function centerOf(id) {
  const { x, y, width, height } = document.querySelector(`[data-draggable-id=${id}]`).getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

const countMovingCells = () =>
  document.getAnimations().filter(({ effect }) => effect.target.localName === 'td').length;

/** Carries the second column past six others. */
async function measure(tab, { rows }) {
  const { page } = tab;
  await page.evaluate(mount, rows, COLUMNS);
  const [from, to] = [await page.evaluate(centerOf, 'c1'), await page.evaluate(centerOf, 'c7')];
  const mouse = new Mouse(tab);
  await mouse.hover(from);
  const ready = await tab.readWhenQuiet();
  await mouse.press();
  await mouse.moveTo({ x: from.x + 8, y: from.y }, 2);
  const lifted = await tab.readWhenQuiet();
  await mouse.moveTo(to, MOVES);
  const carried = await tab.readWhenQuiet(ANIMATION_TIME);
  const cells = await page.evaluate(countMovingCells);
  const held = await tab.read();
  await mouse.release();
  const landed = await tab.readWhenQuiet(ANIMATION_TIME);

  const moved = await page.$eval('tbody > :last-child > :nth-child(8)', (cell) => cell.textContent);
  if (moved !== `${rows - 1}.1`) throw new Error('the column did not land');
  return {
    pickUp: between(ready, lifted).task,
    move: between(lifted, carried).task / MOVES,
    moveScript: between(lifted, carried).script / MOVES,
    cells,
    drop: between(held, landed).task,
  };
}

const [short, long] = [100, 1000].map((rows) => ({ name: `${rows.toLocaleString('en-US')} rows`, rows }));

export default {
  keys: ['full'],
  layouts: [short, long],
  runs: 3,
  timeout: 60,
  measure,
  report: medianTable(`One of a table's ${COLUMNS} columns`, [
    ['Pick-up', 'pickUp', 1],
    ['Each move', 'move', 2],
    ['Its script', 'moveScript', 2],
    ['Animations on cells', 'cells', 0],
    ['Drop', 'drop', 1],
  ]),
  targets: (median, ratio) =>
    [
      ['Animations on cells', 'cells', 1],
      ['Script for a move of a column', 'moveScript', 2],
      ['A move of a column', 'move', 2],
      ['Drop of a column', 'drop', 14],
    ].map(([words, figure, limit]) => [
      `${words}, 1,000 rows ÷ 100`,
      ratio(['full', long.name, figure], ['full', short.name, figure]),
      limit,
    ]),
};
