import { readFileSync, writeFileSync } from 'node:fs';
import { run } from '../scripts/run.mjs';
import { dragChart } from './chart.mjs';
import { grid, number } from './markdown.mjs';
import { OPERATIONS } from './scenarios/bulk.mjs';
import { groupSeries } from './series.mjs';

const PAGE = new URL('../docs/performance.md', import.meta.url);
const CHART = new URL('../docs/performance.svg', import.meta.url);

const inWords = (parts) => new Intl.ListFormat('en-GB').format(parts);

function dragTable(allSeries) {
  const contenders = groupSeries(allSeries, 'contender').map((own) => [own[0].contender, own]);
  const boards = contenders[0][1].map(({ layout }) => layout.name);
  return grid(
    ['Contender', 'Gzipped kB', 'Load', ...boards.map((name) => `Drag, ${name}`), `Mount, ${boards.at(-1)}`],
    contenders.map(([{ name, version, gzipped }, own]) => [
      version ? `${name} ${version}` : name,
      number(gzipped / 1000, 1),
      number(own[0].median('load')),
      ...own.map((series) => number(series.median('whole'))),
      number(own.at(-1).median('mount')),
    ]),
  );
}

function bulkLine([small, large]) {
  const growth = Object.keys(OPERATIONS).map((figure) => large.median(figure) / small.median(figure));
  return (
    `- **Bulk work.** Select all, pick-up, drop, undo and \`applyDrop\` cost ${number(Math.min(...growth))} to ` +
    `${number(Math.max(...growth))} times as much for 10,000 cards as for 1,000. With 1,000 selected, the longest task ` +
    `takes ${number(small.median('pickUpTask'))} ms in the pick-up and ${number(small.median('dropTask'))} ms in the drop.`
  );
}

function touchLine(allSeries) {
  const counts = allSeries.map((series) => {
    const count = series.median('longFrames');
    const longest = count ? ` (the longest ${number(series.median('longest'))} ms)` : '';
    return `${series.contender.name}: ${number(count)}${longest}`;
  });
  return (
    `- **Long frames**, over 50 ms, in a touch drag among ${allSeries[0].layout.name} with the processor slowed four ` +
    `times. ${counts.join('; ')}.`
  );
}

function targetLine(targets) {
  const judged = targets.filter(({ verdict }) => verdict !== 'not measured');
  const misses = judged
    .filter(({ verdict }) => verdict !== 'holds')
    .map(
      ({ words, measured, limit, verdict }) =>
        `“${words}” is ${measured} against ${limit}${verdict === 'missed' ? '' : ', within the spread'}`,
    );
  const holding = `${judged.length - misses.length} of the ${judged.length} that were measured hold.`;
  return `- **Targets.** ${holding}${misses.length ? ` ${inWords(misses)}.` : ''}`;
}

/** Replaces what lies between the two marks in the performance page, and draws its chart. */
export function writeDocs(allSeries, targets, machine) {
  const of = (name) =>
    allSeries.filter(({ scenario, contender }) => scenario === name && contender.key !== 'before');
  const figures = [
    `Main-thread milliseconds in ${machine}.\n`,
    dragTable(of('drag')),
    bulkLine(of('bulk')),
    touchLine(of('touch')),
    targetLine(targets),
  ].join('\n');
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    page.replace(/(?<=<!-- figures -->)[^]*(?=<!-- \/figures -->)/, () => `\n\n${figures}\n\n`),
  );
  writeFileSync(CHART, dragChart(of('drag')));
  run('npx', ['prettier', '--write', '--log-level', 'warn', 'docs/performance.md']);
}
