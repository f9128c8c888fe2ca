import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { ZONE_PAIRS } from './layouts.mjs';
import { number, table } from './markdown.mjs';

/** Columns of medians, as `[heading, figure, digits]`. */
const DRAG_COLUMNS = [
  ['Mount', 'mount', 1],
  ['Pick-up', 'pickUp', 1],
  ['Each move', 'move', 2],
  ['Script per move', 'moveScript', 2],
  ['Drop', 'drop', 1],
  ['Whole drag', 'whole', 1],
];
const IDLE_COLUMNS = [
  ['Held still: ms', 'heldTask', 1],
  ['Script ms', 'heldScript', 1],
  ['Styles and layouts', 'heldRenders'],
  ['No drag: ms', 'restTask', 1],
  ['Script ms', 'restScript', 1],
  ['Styles and layouts', 'restRenders'],
];
const LEAK_COLUMNS = [
  ['Heap bytes after 50', 'heap50'],
  ['After 500', 'heap500'],
  ['Listeners after 50', 'listeners50'],
  ['After 500', 'listeners500'],
  ['Nodes after 50', 'nodes50'],
  ['After 500', 'nodes500'],
];

const headings = (columns) => ['Contender', ...columns.map(([heading]) => heading)];
const medians = (series, columns) => [
  series.contender.name,
  ...columns.map(([, figure, digits]) => number(series.median(figure), digits)),
];

export const describeMachine = (browserVersion) =>
  `${browserVersion}, headless, no GPU; ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ` +
  `${number(totalmem() / 2 ** 30)} GB; ${type()} ${arch()}. Times are main-thread CPU in milliseconds.\n`;

export function dragTables(allSeries) {
  const boards = [...new Set(allSeries.map(({ layout }) => layout))];
  const row = (series) => {
    const wholes = series.sorted('whole');
    const range = wholes.length > 1 ? `${number(wholes[0])}–${number(wholes.at(-1))}` : '–';
    return [...medians(series, DRAG_COLUMNS), range, wholes.length];
  };
  const on = (board) => allSeries.filter(({ layout }) => layout === board);
  return [
    ...boards.map((board) =>
      table(board.name, [...headings(DRAG_COLUMNS), 'Range', 'Runs'], on(board).map(row)),
    ),
    weightTable(on(boards.find(({ counts }) => counts[0] === 1000) ?? boards.at(-1))),
  ].join('\n');
}

const weightTable = (allSeries) =>
  table(
    `Size, loading, and heap at ${allSeries[0].layout.name}`,
    ['Contender', 'Version', 'Gzipped bytes', 'Load ms', 'JS bytes per card', 'DOM bytes per card'],
    allSeries.map((series) => [
      series.contender.name,
      series.contender.version ?? '',
      number(series.contender.gzipped),
      number(series.median('load'), 1),
      number(series.median('jsHeap')),
      number(series.median('domHeap')),
    ]),
  );

export const zoneTables = (allSeries) =>
  ZONE_PAIRS.map(([small, large]) => {
    const rows = allSeries
      .filter(({ layout }) => layout === small)
      .flatMap((base) => {
        const grown = allSeries.find(
          ({ contender, layout }) => contender === base.contender && layout === large,
        );
        return [base, grown].map((series) => [
          ...medians(series, DRAG_COLUMNS).toSpliced(1, 0, number(series.layout.counts.length)),
          series === base ? '–' : number(grown.median('move') / base.median('move'), 2),
          series.samples.length,
        ]);
      });
    return table(
      large.name,
      [...headings(DRAG_COLUMNS).toSpliced(1, 0, 'Zones'), 'Move ratio', 'Runs'],
      rows,
    );
  }).join('\n');

export const virtualTable = (allSeries) =>
  table(
    'Virtual list',
    headings(DRAG_COLUMNS).with(0, 'Rows'),
    allSeries.map((series) => medians(series, DRAG_COLUMNS).with(0, number(series.layout.counts[0]))),
  );

const plainTable = (title, columns) => (allSeries) =>
  table(
    `${title}, ${allSeries[0].layout.name}`,
    headings(columns),
    allSeries.map((series) => medians(series, columns)),
  );

export const idleTable = plainTable('Work in one second without input', IDLE_COLUMNS);
export const leakTable = plainTable('After 50 and 500 drags', LEAK_COLUMNS);

export function voidTable(allSeries) {
  const rows = allSeries
    .filter(({ faults }) => faults.length)
    .map(({ contender, scenario, layout, faults, samples }) => [
      contender.name,
      `${scenario}, ${layout.name}`,
      `${faults.length} of ${faults.length + samples.length}`,
      [...new Set(faults)].join('; '),
    ]);
  return rows.length
    ? table('Void runs', ['Contender', 'Scenario', 'Void', 'Why'], rows)
    : 'No run was void.\n';
}
