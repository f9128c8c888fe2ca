import { number, table } from './markdown.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { findSeries } from './series.mjs';

const SIZE_LIMIT = 48_000;

/**
 * A scenario's `targets(median, ratio)` returns rows of `[words, measured, limit]`. `median` takes a contender's key,
 * a board's name and a figure, and `ratio` two such triples. A row whose contenders did not run is left out.
 */
function targetsOf(scenario, allSeries) {
  const own = allSeries.filter((series) => series.scenario === scenario);
  const median = (key, board, figure) => findSeries(own, key, board)?.median(figure);
  const sorted = (key, board, figure) => findSeries(own, key, board)?.sorted(figure);
  const ratio = (above, below) =>
    sorted(...above) &&
    sorted(...below) && {
      value: median(...above) / median(...below),
      best: sorted(...above)[0] / sorted(...below).at(-1),
    };
  return SCENARIOS[scenario].targets?.(median, ratio) ?? [];
}

function verdictOn(value, best, limit) {
  if (Number.isNaN(value)) return 'not measured';
  if (value <= limit) return 'holds';
  return best <= limit ? 'missed, within the spread' : 'missed';
}

export function judge(allSeries) {
  const size = allSeries.find(({ contender }) => contender.key === 'elements')?.contender.gzipped;
  return [
    ...Object.keys(SCENARIOS).flatMap((scenario) => targetsOf(scenario, allSeries)),
    ['`dnd-elements.min.js`, gzipped bytes', size, SIZE_LIMIT],
  ].flatMap(([words, measured, limit]) => {
    if (measured === undefined) return [];
    const { value = measured, best } = measured;
    const digits = limit < 10 ? 2 : limit < 100 ? 1 : 0;
    const verdict = verdictOn(value, best, limit);
    return { words, measured: number(value, digits), limit: number(limit, digits), verdict };
  });
}

export const targetTable = (targets) =>
  table(
    'Targets',
    ['Figure', 'At most', 'Measured', 'Verdict'],
    targets.map(({ words, limit, measured, verdict }) => [words, limit, measured, verdict]),
  );
