const mapCards = (cards, convert) =>
  Object.fromEntries(Object.entries(cards).map(([id, card]) => [id, convert(card)]));

/** Each step takes data in the format that is its key, and gives the next format. Never edit a released step. */
const steps = new Map([
  [
    1,
    (data) => ({
      ...data,
      format: 2,
      cards: mapCards(data.cards, (card) => ({
        ...card,
        formatting: [],
        assignees: [],
        comments: [],
        estimate: null,
        timeLog: [],
      })),
    }),
  ],
]);

/** Brings older data up to date, and leaves any other as it is. It may throw if the data is damaged. */
export function migrate(data) {
  const step = steps.get(data?.format);
  return step ? migrate(step(data)) : data;
}
