// Builds the board in the same way for every contender, and answers the driver's questions about it.

const PLAIN_MARKUP = { board: 'div', zone: 'div', card: 'div', zoneId: 'data-id', cardId: 'data-id' };

const nextFrame = () => new Promise(requestAnimationFrame);
const zones = () => document.querySelectorAll('.zone');
const cards = (parent = document) => parent.querySelectorAll('.card');

function create(tag, attributes) {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return element;
}

function build({ shape, counts }, markup) {
  const board = create(markup.board, { class: `board ${shape}` });
  let serial = 0;
  counts.forEach((count, index) => {
    const zone = create(markup.zone, { class: 'zone', [markup.zoneId]: `z${index}`, ...markup.zoneExtras });
    for (const end = serial + count; serial < end; serial++) {
      const card = create(markup.card, { class: 'card', [markup.cardId]: `c${serial}` });
      card.textContent = `Card ${serial}`;
      zone.append(card);
    }
    board.append(zone);
  });
  return board;
}

function pointIn(card, depth) {
  const { x, y, width, height } = card.getBoundingClientRect();
  if (height !== 36) throw new Error(`a card is ${height} px high, unlike the other contenders'`);
  return { x: Math.round(x + width / 2), y: Math.round(y + height * depth) };
}

let dragged;
let destination;
let frameObserver;
const longFrames = [];

export async function mount(layout) {
  // Leave the protocol's task, so that mounting is billed as the page's own script.
  await new Promise((resolve) => setTimeout(resolve));
  const { markup, enable, fill } = globalThis.contender;
  const counts = fill ? layout.counts.map(() => 0) : layout.counts;
  const board = build({ ...layout, counts }, { ...PLAIN_MARKUP, ...markup });
  fill?.(board, layout);
  document.body.append(board);
  enable?.([...board.children]);
  await nextFrame();
  await nextFrame();
}

/** Where to grab the second card, and where to let it go. */
export function plan({ target }) {
  dragged = cards()[1];
  destination = zones()[target.zone];
  return { from: pointIn(dragged, 0.5), to: pointIn(cards(destination)[target.card], 0.75) };
}

/** What is wrong with the outcome of the planned drag, if anything. */
export function fault({ cardCount }) {
  const { hasLanded = (card, zone) => card.parentElement === zone, countCards } = globalThis.contender;
  const count = countCards?.() ?? cards().length;
  if (!hasLanded(dragged, destination)) return 'the card did not land';
  if (count !== cardCount) return 'the number of cards changed';
  if (document.getAnimations().some(({ playState }) => playState === 'running')) return 'still animating';
}

/** Starts noting the frames that take over 50 ms. */
export function watchFrames() {
  frameObserver = new PerformanceObserver((list) => longFrames.push(...list.getEntries()));
  frameObserver.observe({ type: 'long-animation-frame' });
}

export const readLongFrames = () =>
  [...longFrames, ...frameObserver.takeRecords()].map(({ duration }) => duration);

export const countIn = (zone) => cards(zones()[zone]).length;
