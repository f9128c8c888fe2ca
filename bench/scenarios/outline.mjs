import { ANIMATION_TIME, pickUp } from '../gesture.mjs';
import { Mouse } from '../mouse.mjs';
import { medianTable } from '../report.mjs';
import { between } from '../tab.mjs';

const MOVES = 40;
const ROW = 32;
const INDENT = 24;

/** A branch of `carried` rows, and then chapters of ten rows, three levels deep. */
function mount({ rows, carried }, row, indent) {
  const levelAt = (index) =>
    index < carried ? 1 + Math.sign(index) : [1, 2, 3, 3, 2, 3, 3, 2, 2, 2][(index - carried) % 10];
  const items = Array.from(
    { length: rows },
    (_, index) =>
      `<dnd-draggable draggable-id="r${index}" level="${levelAt(index)}">Row ${index}</dnd-draggable>`,
  );
  document.body.innerHTML = `<style>
      dnd-droppable { width: 400px; height: 640px; overflow-y: auto; --dnd-indent: ${indent}px }
      dnd-draggable { height: ${row}px; margin: 0 }
    </style>
    <dnd-context><dnd-droppable id="outline" tree>${items.join('')}</dnd-droppable></dnd-context>`;
  addEventListener('droppable:dropped', ({ detail }) => (globalThis.dropped = detail));
}

/** From now on, notes each row that is measured, or whose style or visibility is read. */
function watchRows() {
  const touched = (globalThis.touched = new Set());
  const { prototype } = Element;
  for (const [owner, name] of [
    [prototype, 'getBoundingClientRect'],
    [prototype, 'checkVisibility'],
    [prototype, 'animate'],
    [globalThis, 'getComputedStyle'],
  ]) {
    const original = owner[name];
    owner[name] = function (...parameters) {
      touched.add(owner === prototype ? this : parameters[0]);
      return original.apply(this, parameters);
    };
  }
}

/** Carries the first branch down and sideways, and drops it one level deeper. */
async function measure(tab, layout) {
  const { page } = tab;
  await page.evaluate(mount, layout, ROW, INDENT);
  const mouse = new Mouse(tab);
  await tab.readWhenQuiet();
  await mouse.hover({ x: 100, y: 24 });
  const atRest = await tab.readWhenQuiet();
  await pickUp(mouse);
  const lifted = await tab.readWhenQuiet();
  await page.evaluate(watchRows);
  const start = await tab.read();
  await mouse.moveTo({ x: 100 + 3 * INDENT, y: 24 + 7 * ROW }, MOVES / 2);
  await mouse.moveTo({ x: 100 + INDENT, y: 24 + 14 * ROW }, MOVES / 2);
  const moved = await tab.readWhenQuiet(ANIMATION_TIME);
  const touched = await page.evaluate(
    () => [...globalThis.touched].filter((each) => each.draggableId).length,
  );
  const beforeDrop = await tab.read();
  await mouse.release();
  const landed = await tab.readWhenQuiet(ANIMATION_TIME);

  const level = await page.$eval('[draggable-id=r0]', (item) => item.getAttribute('level'));
  const count = await page.evaluate(() => globalThis.dropped?.changes.length);
  if (level !== '2' || count !== layout.carried) throw new Error('the branch did not land');
  const moves = between(start, moved);
  return {
    pickUp: between(atRest, lifted).task,
    move: moves.task / MOVES,
    moveScript: moves.script / MOVES,
    touched,
    drop: between(beforeDrop, landed).task,
  };
}

const outline = (rows, carried) => ({
  name: `${rows.toLocaleString('en')} rows, ${carried} carried`,
  rows,
  carried,
});
const [small, large] = [500, 5000].map((rows) => outline(rows, 5));
const [smallTenth, largeTenth] = [500, 5000].map((rows) => outline(rows, rows / 10));

export default {
  keys: ['full'],
  layouts: [small, large, smallTenth, largeTenth],
  runs: 1,
  timeout: 60,
  measure,
  report: medianTable('An outline, with 20 rows in view', [
    ['Pick-up ms', 'pickUp', 1],
    ['Move ms', 'move', 2],
    ['Script ms', 'moveScript', 2],
    ['Rows touched by all moves', 'touched'],
    ['Drop ms', 'drop', 1],
  ]),
  targets: (median, ratio) => [
    ['Rows touched by the moves in an outline of 5,000', median('full', large.name, 'touched'), 60],
    ...[
      ['Drop in an outline, 5,000 rows ÷ 500', large, small],
      ['The same, carrying a tenth of the rows', largeTenth, smallTenth],
    ].map(([words, more, fewer]) => [
      words,
      ratio(['full', more.name, 'drop'], ['full', fewer.name, 'drop']),
      14,
    ]),
  ],
};
