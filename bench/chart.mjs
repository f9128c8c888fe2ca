import { number } from './markdown.mjs';
import { groupSeries } from './series.mjs';

const [WIDTH, NAMES, ROW, HEAD, VALUE] = [840, 150, 24, 64, 48];
const COLORS = { ours: '#2f5fe0', peer: '#9aa3b2', yardstick: '#d5d9e0' };

/** A bar that is more than this many times our own is cut short, or the others would be too small to compare. */
const LONGEST = 4;

const colorOf = ({ kit, from }) => COLORS[kit ? 'ours' : from ? 'peer' : 'yardstick'];
const text = (x, y, words, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${words}</text>`;

function panel(allSeries, left, width) {
  const values = allSeries.map((series) => series.median('whole'));
  const ours = values[allSeries.findIndex(({ contender }) => contender.key === 'elements')];
  const most = Math.min(Math.max(...values.filter(Number.isFinite)), ours * LONGEST);
  const bars = allSeries.map(({ contender, isTooSlow }, row) => {
    const [value, top] = [values[row], HEAD + row * ROW];
    if (!Number.isFinite(value)) return text(left, top + 13, isTooSlow ? 'did not finish' : 'no result');
    const length = Math.round((Math.min(value, most) / most) * (width - VALUE - 12));
    const cut =
      value > most
        ? `<path d="M${left + length - 16} ${top + 17}l6-18" stroke="#fff" stroke-width="3"/>`
        : '';
    return (
      `<rect x="${left}" y="${top}" width="${length}" height="16" rx="2" fill="${colorOf(contender)}"/>${cut}` +
      text(left + length + 5, top + 13, number(value))
    );
  });
  return [text(left, HEAD - 10, allSeries[0].layout.name, 'font-weight="600"'), ...bars];
}

/** An SVG picture of what a whole drag costs, with a panel for each board. */
export function dragChart(allSeries) {
  const boards = groupSeries(allSeries, 'layout');
  const height = HEAD + boards[0].length * ROW + 8;
  const width = (WIDTH - NAMES) / boards.length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2430">`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    text(
      12,
      24,
      'Main-thread milliseconds for one drag. Shorter is better, and each panel has its own scale.',
    ),
    ...boards[0].map(({ contender }, row) => text(12, HEAD + row * ROW + 13, contender.name)),
    ...boards.flatMap((board, column) => panel(board, NAMES + column * width, width)),
    '</svg>\n',
  ].join('\n');
}
