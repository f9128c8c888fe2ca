/** Without case and accents, and of the same length, so that a place in it is a place in the text. */
const fold = (text) =>
  text.replace(/./gu, (letter) => {
    const plain = letter
      .toLowerCase()
      .normalize('NFD')
      .replace(/\p{Diacritic}/gu, '');
    return plain.length === letter.length ? plain : letter;
  });

export const wordsOf = (query) => fold(query).split(/\s+/).filter(Boolean);

export function hasAll(text, words) {
  const folded = words.length ? fold(text) : '';
  return words.every((word) => folded.includes(word));
}

/** Where the words are in a text: `{ start, end }` in order, with no overlap. */
export function findWords(text, words) {
  const literals = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const matches = fold(text).matchAll(new RegExp(literals.join('|'), 'g'));
  return [...matches].map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
}

/**
 * The cards that have every word, best first. A card whose id and title lack one has a `passage`: the description
 * or the comment that has it.
 */
export function search({ cards }, words) {
  const results = Object.values(cards).flatMap((card) => {
    const heading = `${card.id} ${card.title}`;
    const passages = [card.description, ...card.comments.map(({ text }) => text)];
    if (!hasAll([heading, ...passages].join('\n'), words)) return [];
    const missing = words.find((word) => !hasAll(heading, [word]));
    return { card, passage: missing && passages.find((text) => hasAll(text, [missing])) };
  });
  const isNamed = ({ id }) => words.some((word) => word === fold(id) || `dnd-${word}` === fold(id));
  const rank = ({ card, passage }) => (isNamed(card) ? 0 : passage ? 2 : 1);
  return results.sort((a, b) => rank(a) - rank(b));
}
