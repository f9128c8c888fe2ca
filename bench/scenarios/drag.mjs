import { carryAcross, carryDown, drop, MOVES, pickUp } from '../gesture.mjs';
import { CONTENDERS } from '../contenders.mjs';
import { list } from '../layouts.mjs';
import { Mouse } from '../mouse.mjs';
import { medianTable } from '../report.mjs';
import { between } from '../tab.mjs';

/** Mounts a board and drags one card. Returns the readings at both ends of each phase, and the heap's growth. */
export async function playDrag(tab, layout) {
  const empty = await tab.heap();
  const blank = await tab.read();
  await tab.ask('mount', layout);
  const mounted = await tab.readWhenQuiet();
  const full = await tab.heap();

  const { from, to } = await tab.ask('plan', layout);
  const mouse = new Mouse(tab);
  await mouse.hover(from);
  const ready = await tab.readWhenQuiet();
  await pickUp(mouse);
  const lifted = await tab.read();
  await carryDown(mouse);
  await carryAcross(mouse, to);
  const carried = await tab.read();
  const landed = await drop(mouse, tab, layout);

  return {
    phases: {
      mount: [blank, mounted],
      pickUp: [ready, lifted],
      moves: [lifted, carried],
      drop: [carried, landed],
      whole: [ready, landed],
    },
    heap: { js: full.js - empty.js, dom: full.dom - empty.dom },
  };
}

export async function measureDrag(tab, layout) {
  const { phases, heap } = await playDrag(tab, layout);
  const cost = (phase) => between(...phases[phase]);
  return {
    load: tab.loading.task,
    mount: cost('mount').task,
    pickUp: cost('pickUp').task,
    move: cost('moves').task / MOVES,
    moveScript: cost('moves').script / MOVES,
    drop: cost('drop').task,
    whole: cost('whole').task,
    renders: cost('whole').renders,
    heap: (heap.js + heap.dom) / layout.cardCount,
  };
}

export const DRAG_COLUMNS = [
  ['Load', 'load', 1],
  ['Mount', 'mount', 1],
  ['Pick-up', 'pickUp', 1],
  ['Each move', 'move', 2],
  ['Script per move', 'moveScript', 2],
  ['Drop', 'drop', 1],
  ['Whole drag', 'whole', 1],
  ['Styles and layouts', 'renders'],
  ['Heap bytes per card', 'heap'],
];

const [short, middle, long] = [100, 1000, 10_000].map(list);

export default {
  keys: ['elements', 'long', 'least', 'floor', 'pragmatic', 'formkit', 'shopify', 'sortable', 'dndkit'],
  layouts: [short, middle, long],
  layoutFor: list,
  runs: 5,
  measure: measureDrag,
  report: medianTable('One drag', DRAG_COLUMNS),
  targets(_, ratio) {
    const versus = (words, figure, ours, theirs, { name }, limit) => [
      `${words}, ${name}${ours === 'long' ? ', `long`' : ''} ÷ ${CONTENDERS[theirs].name}`,
      ratio([ours, name, figure], [theirs, name, figure]),
      limit,
    ];
    const drag = (...rest) => versus('Drag', 'whole', ...rest);
    return [
      drag('long', 'pragmatic', long, 0.65),
      versus('Mount', 'mount', 'long', 'floor', long, 0.85),
      ...[short, middle].map((board) => drag('elements', 'least', board, 1.25)),
      ...['sortable', 'shopify', 'dndkit'].flatMap((peer) =>
        [short, middle, long].map((board) => drag('elements', peer, board, 1)),
      ),
      ...[short, middle, long].map((board) => drag('elements', 'before', board, 1)),
    ];
  },
};
