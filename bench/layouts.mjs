import { number } from './markdown.mjs';

const layout = (name, shape, counts, target) => ({
  name,
  shape,
  counts,
  target,
  cardCount: counts.reduce((sum, count) => sum + count),
});

/** One long column, and a second of five. */
export const list = (cards) => layout(`${number(cards)} cards`, 'columns', [cards, 5], { zone: 1, card: 2 });

const columns = (zones) =>
  layout(`${number(zones)} zones of 100 cards`, 'columns', Array(zones).fill(100), { zone: 1, card: 2 });

/** Slots run down in sevens, so the ninth stands beside the second. */
const slots = (zones) =>
  layout(`${number(zones)} one-card zones`, 'slots', Array(zones).fill(1), { zone: 8, card: 0 });

/** Small and large boards of one shape. Both fill the window, so they differ only in the number of zones. */
export const ZONE_PAIRS = [
  [columns(10), columns(100)],
  [slots(100), slots(1000)],
];
