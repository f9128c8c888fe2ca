import { list, VIRTUAL_PAIR, ZONE_PAIRS } from './layouts.mjs';
import { number, table } from './markdown.mjs';

/** "No more than before" needs room for the noise between two measurements. */
const SAME_TIME = 1.1;
const SAME_HEAP = 1.02;

const KINDS = { elements: 'custom elements', plain: 'plain elements' };

/** Each target as `[figure, measured, limit, digits]`. What was not measured is `NaN`. */
function targets(allSeries, gzipped) {
  const median = (scenario, key, board, figure) =>
    allSeries
      .find(
        (s) => s.scenario === scenario && s.contender.key === key && (!board || s.layout.name === board.name),
      )
      ?.median(figure) ?? NaN;
  const drag = (key, cards, figure) => median('drag', key, list(cards), figure);
  const versus = (key, peer, cards, figure) => drag(key, cards, figure) / drag(peer, cards, figure);
  const forBothKinds = (rows) => Object.entries(KINDS).flatMap(([key, kind]) => rows(key, kind));
  const mount = (key, limit) =>
    [1000, 10000].map((cards) => [
      `Mount, ${KINDS[key]}, ${list(cards).name} ÷ bare divs`,
      versus(key, 'floor', cards, 'mount'),
      limit,
    ]);

  return [
    ['Whole drag, 1,000 cards ÷ FormKit', versus('elements', 'formkit', 1000, 'whole'), 1],
    ['Whole drag, 10,000 cards ÷ Pragmatic', versus('elements', 'pragmatic', 10000, 'whole'), 0.8],
    ['The same with `indicator="line"`', versus('line', 'pragmatic', 10000, 'whole'), 0.5],
    ...mount('elements', 1.6),
    ...mount('plain', 1.15),
    [
      'Script per move, 10,000 cards ÷ 100 cards',
      drag('elements', 10000, 'moveScript') / drag('elements', 100, 'moveScript'),
      1.5,
    ],
    ...ZONE_PAIRS.flatMap(([small, large]) =>
      Object.entries({ move: 'Each move', moveScript: 'Script per move' }).map(([figure, words]) => [
        `${words}, ${large.name} ÷ ${small.counts.length} zones`,
        median('zones', 'elements', large, figure) / median('zones', 'elements', small, figure),
        SAME_TIME,
      ]),
    ),
    [
      'Each move, virtual list of 100,000 ÷ 1,000',
      median('virtual', 'virtual', VIRTUAL_PAIR[1], 'move') /
        median('virtual', 'virtual', VIRTUAL_PAIR[0], 'move'),
      SAME_TIME,
    ],
    ...Object.entries({ held: 'pointer still', rest: 'no drag' }).flatMap(([when, words]) => [
      [`Script ms in a second, ${words}`, median('idle', 'elements', null, `${when}Script`), 0],
      [`Styles and layouts in a second, ${words}`, median('idle', 'elements', null, `${when}Renders`), 0, 0],
    ]),
    ...forBothKinds((key, kind) => {
      const leak = (figure) => median('leak', key, null, figure);
      return [
        [`Heap after 500 drags ÷ after 50, ${kind}`, leak('heap500') / leak('heap50'), SAME_HEAP, 3],
        [`Listeners gained from 50 to 500 drags, ${kind}`, leak('listeners500') - leak('listeners50'), 0, 0],
      ];
    }),
    ['`dist/dnd-elements.min.js`, gzipped bytes', gzipped, 48000, 0],
  ];
}

export function targetTable(allSeries) {
  const gzipped = allSeries.find(({ contender }) => contender.ours)?.contender.gzipped ?? NaN;
  const rows = targets(allSeries, gzipped).map(([figure, measured, limit, digits = 2]) => [
    figure,
    number(limit, digits),
    number(measured, digits),
    Number.isNaN(measured) ? 'not measured' : measured <= limit ? 'yes' : '**no**',
  ]);
  return table('Targets', ['Figure', 'At most', 'Measured', 'Holds'], rows);
}
