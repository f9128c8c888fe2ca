import { carryAcross, carryDown, drop, MOVES, pickUp } from '../gesture.mjs';
import { Mouse } from '../mouse.mjs';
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
    jsHeap: heap.js / layout.cardCount,
    domHeap: heap.dom / layout.cardCount,
  };
}
