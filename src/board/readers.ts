import { entriesIn, millisecondsIn, numberIn, pixelsIn } from '../dom/attributes.js';
import { IS_FULL } from '../dom/edition.js';

/** Gives a setting's clean value. If it gives none, a warning asks for what is `expected`. */
type Reader = [read: (value: unknown) => unknown, expected?: string];

const text: Reader = [(value) => value];

/** A property may also take more than a word, such as a function. */
const choice = (...words: string[]): Reader => [
  (value) => (typeof value === 'string' ? words.find((word) => word === value.toLowerCase()) : value),
  words.join(' or '),
];

const amount = (parse: typeof numberIn, isValid = (number: number) => number >= 0): Reader => [
  (value) => [parse(String(value))!].find(isValid),
  'a whole number, 0 or more',
];

const count = amount(numberIn, (number) => number >= 0 && !(number % 1));

const level: Reader = [
  (value) => [Number(value)].find((number) => number >= 1 && !(number % 1)),
  'a whole number, 1 or more',
];

function gridIn(value: unknown): string | undefined {
  const sizes = entriesIn(String(value).replace(/px|[x×]/gi, ' ')).map(Number);
  const isGrid = [1, 2].includes(sizes.length) && sizes.every((size) => size > 0 && size < Infinity);
  return isGrid ? `${sizes[0]} ${sizes.at(-1)}` : undefined;
}

/** How each setting is read. Any other, such as an id, is taken as it is written. */
export const READERS: Record<string, Reader | undefined> = {
  axis: choice('x', 'y'),
  constrain: choice('zone', 'context'),
  autoScroll: choice('on', 'off'),
  indicator: choice('gap', 'line', 'none'),
  distance: amount(pixelsIn),
  tolerance: amount(pixelsIn),
  touchDelay: amount(millisecondsIn),
  capacity: count,
  index: count,
  ...(IS_FULL && {
    label: text,
    draggableSelector: text,
    handleSelector: text,
    dropzones: text,
    collision: choice('pointer', 'item'),
    level,
    maxLevel: level,
    snap: [gridIn, 'pixels above 0, such as "20" or "20 10"'],
    channel: [(name) => String(name).toLowerCase()],
    context: [(id) => String(id).replace(/^#/, '')],
  }),
};
