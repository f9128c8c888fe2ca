import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { number, table } from './markdown.mjs';

export const describeMachine = (browserVersion) =>
  `${browserVersion}, headless, no GPU; ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ` +
  `${number(totalmem() / 2 ** 30)} GB; ${type()} ${arch()}`;

/** A report with a row of medians for each series. `columns` are `[heading, figure, digits]`. */
export const medianTable = (title, columns) => (allSeries) =>
  table(
    title,
    ['Board', 'Contender', ...columns.map(([heading]) => heading), 'Runs'],
    allSeries.map((series) => [
      series.layout.name,
      series.contender.name,
      ...columns.map(([, figure, digits]) => number(series.median(figure), digits)),
      series.samples.length,
    ]),
  );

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
