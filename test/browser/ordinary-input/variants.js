// The ways in which people type a value and templates print it, for each kind of value.
// `same` must mean what the clean value means, `blank` what no attribute means, and `doubtful` must get one warning.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const space = oneOf('', ' ', '  ', '\t', '\n  ', '\u00a0');
const padded = (text) => fc.tuple(space, text, space).map((parts) => parts.join(''));
const anyCase = (word) => fc.mixedCase(fc.constant(word));
const blank = ['', ' \n'];
const notNumbers = ['many', '-1', '1,000', '1 2', 'undefined', 'NaN', '{{ value }}'];

const numerals = (number) => oneOf(`${number}`, `${number}.0`, `+${number}`, `0${number}`);
const withUnit = (amount, unit) =>
  fc.tuple(amount, oneOf('', ' '), anyCase(unit)).map((parts) => parts.join(''));

const separator = oneOf(' ', ',', ', ', ' , ', ';', '; ', '|', ' | ', '\n', ',\n  ');
const joined = (entries) =>
  fc.tuple(separator, oneOf('', ',')).map(([between, last]) => entries.join(between) + last);

export const boolean = (name) => ({
  clean: '',
  same: padded(fc.oneof(anyCase('true'), oneOf(name, '1', 'on', 'yes'))),
  doubtful: ['0', 'No', 'undefined'],
  falses: ['false', ' False '],
});

export const choice = (clean) => ({
  clean,
  same: padded(anyCase(clean)),
  blank,
  doubtful: ['other', 'null'],
});

export const count = (number) => ({
  clean: `${number}`,
  same: padded(numerals(number)),
  blank,
  doubtful: notNumbers,
});

export const pixels = (number) => ({
  ...count(number),
  same: padded(fc.oneof(numerals(number), withUnit(numerals(number), 'px'))),
  doubtful: [...notNumbers, '2em', '5%', '200ms'],
});

export const milliseconds = (number) => ({
  ...count(number),
  same: padded(fc.oneof(withUnit(numerals(number), 'ms'), withUnit(oneOf(number / 1000), 's'))),
  doubtful: [...notNumbers, '0,4s', '5px'],
});

export const megabytes = (number) => ({
  ...count(number * 1e6),
  same: padded(fc.oneof(withUnit(oneOf(number), 'MB'), withUnit(oneOf(number * 1e6), 'bytes'))),
  doubtful: [...notNumbers, '2,5 MB', '2.5'],
});

export const grid = (x, y) => ({
  clean: `${x} ${y}`,
  same: padded(fc.oneof(joined([x, y]), joined([`${x}px`, `${y}PX`]), oneOf(`${x}x${y}`, `[${x}, ${y}]`))),
  blank,
  doubtful: ['fine', '0', '-5', '1 2 3', '2em'],
});

export const list = (entries, doubtful = []) => ({
  clean: entries.join(' '),
  same: padded(fc.oneof(joined(entries), oneOf(JSON.stringify(entries), `['${entries.join("', '")}']`))),
  blank: [...blank, '[]', ','],
  doubtful,
});

/** A list in which letter case means nothing. */
export const caseless = (variants) => ({ ...variants, same: fc.mixedCase(variants.same) });

export const text = (clean, doubtful = []) => ({ clean, same: padded(oneOf(clean)), blank, doubtful });

/** A name that goes into events or forms as it is written. */
export const exact = (clean) => ({ clean, doubtful: [` ${clean}`, `${clean}\n`] });
