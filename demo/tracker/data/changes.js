// A change is `{ label, apply, revert }`. Both functions take the data and return new data.
import { applyDrop, revertDrop } from 'dnd-elements';
import { COLUMNS, placeOf } from './format.js';

const without = (object, keys) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
const pick = (object, keys) => Object.fromEntries(keys.map((key) => [key, object[key]]));
export const describe = (ids) => (ids.length === 1 ? ids[0] : `${ids.length} cards`);

/** A drop of cards or of a column, from the detail of `droppable:dropped`. */
export function drop({ draggableId, draggableIds, source, destination, effect, changes }) {
  // The rest of the detail would keep elements alive for as long as the drop can be undone.
  const detail = { draggableId, draggableIds, source, destination, effect, changes };
  const using = (step) => (data) => {
    const { [COLUMNS]: columns, ...lists } = step({ ...data.lists, [COLUMNS]: data.columns }, detail);
    return { ...data, columns, lists };
  };
  const what = destination.dropzoneId === COLUMNS ? 'the column' : describe(draggableIds);
  return { label: `move ${what}`, apply: using(applyDrop), revert: using(revertDrop) };
}

/** Moves cards to the end of a list, which need not be on screen. */
export function moveCards(data, ids, dropzoneId) {
  const index = data.lists[dropzoneId].filter((id) => !ids.includes(id)).length;
  const changes = ids.map((id, step) => ({
    id,
    from: placeOf(data, id),
    to: { dropzoneId, index: index + step },
  }));
  const [{ id: draggableId, from: source, to: destination }] = changes;
  return drop({ draggableId, draggableIds: ids, source, destination, effect: 'move', changes });
}

const putCards = (entries) => (data) => {
  const [cards, lists] = [{ ...data.cards }, { ...data.lists }];
  for (const { card, dropzoneId, index } of entries.toSorted((a, b) => a.index - b.index)) {
    cards[card.id] = card;
    lists[dropzoneId] = (lists[dropzoneId] ?? []).toSpliced(index, 0, card.id);
  }
  return { ...data, cards, lists };
};

const takeCards = (ids) => (data) => {
  const lists = Object.entries(data.lists).map(([key, list]) => [
    key,
    list.filter((id) => !ids.includes(id)),
  ]);
  return { ...data, cards: without(data.cards, ids), lists: Object.fromEntries(lists) };
};

export function addCard({ lists, nextNumber }, card, dropzoneId) {
  const put = putCards([{ card, dropzoneId, index: lists[dropzoneId].length }]);
  return {
    label: `add ${card.id}`,
    apply: (data) => ({ ...put(data), nextNumber: Math.max(data.nextNumber, nextNumber + 1) }),
    revert: takeCards([card.id]),
  };
}

export const deleteCards = (data, ids) => ({
  label: `delete ${describe(ids)}`,
  apply: takeCards(ids),
  revert: putCards(ids.map((id) => ({ card: data.cards[id], ...placeOf(data, id) }))),
});

export function editCard(card, fields) {
  const { id } = card;
  const set = (values) => (data) =>
    data.cards[id] ? { ...data, cards: { ...data.cards, [id]: { ...data.cards[id], ...values } } } : data;
  return { label: `edit ${id}`, apply: set(fields), revert: set(pick(card, Object.keys(fields))) };
}

const ENTRY_NAMES = { comments: 'a comment', timeLog: 'logged time' };

/** Works on the entries as they stand when it is applied, so it keeps those that another tab has added. */
const withEntries = (cardId, key, update) => (data) => {
  const card = data.cards[cardId];
  return card ? { ...data, cards: { ...data.cards, [cardId]: { ...card, [key]: update(card[key]) } } } : data;
};

const others = (entries, entry) => entries.filter(({ id }) => id !== entry.id);
const byTime = (a, b) => Date.parse(a.time) - Date.parse(b.time);

/** `key` is `comments` or `timeLog`. */
export const addEntry = (cardId, key, entry) => ({
  label: `add ${ENTRY_NAMES[key]} to ${cardId}`,
  apply: withEntries(cardId, key, (entries) => [...others(entries, entry), entry].sort(byTime)),
  revert: withEntries(cardId, key, (entries) => others(entries, entry)),
});

export function removeEntry(cardId, key, entry) {
  const { apply, revert } = addEntry(cardId, key, entry);
  return { label: `delete ${ENTRY_NAMES[key]} from ${cardId}`, apply: revert, revert: apply };
}

export function editEntry(cardId, key, entry, fields) {
  const set = (value) =>
    withEntries(cardId, key, (entries) => entries.map((each) => (each.id === entry.id ? value : each)));
  return {
    label: `edit ${ENTRY_NAMES[key]} on ${cardId}`,
    apply: set({ ...entry, ...fields }),
    revert: set(entry),
  };
}

/** Several changes that are saved and undone as one. */
export const together = (label, changes) => ({
  label,
  apply: (data) => changes.reduce((next, { apply }) => apply(next), data),
  revert: (data) => changes.reduceRight((next, { revert }) => revert(next), data),
});

export function editColumn(column, fields) {
  const set = (values) => (data) => ({
    ...data,
    columns: data.columns.map((each) => (each.id === column.id ? { ...each, ...values } : each)),
  });
  return { label: `edit ${column.name}`, apply: set(fields), revert: set(pick(column, Object.keys(fields))) };
}

const putColumn = (column, index) => (data) => ({
  ...data,
  columns: data.columns.toSpliced(index, 0, column),
  lists: { ...data.lists, [column.id]: [] },
});

const takeColumn = (column) => (data) => ({
  ...data,
  columns: data.columns.filter(({ id }) => id !== column.id),
  lists: without(data.lists, [column.id]),
});

export const addColumn = ({ columns }, column) => ({
  label: `add ${column.name}`,
  apply: putColumn(column, columns.length),
  revert: takeColumn(column),
});

export const deleteColumn = ({ columns }, column) => ({
  label: `delete ${column.name}`,
  apply: takeColumn(column),
  revert: putColumn(column, columns.indexOf(column)),
});

export const replaceAll = (before, after) => ({
  label: 'reset the board',
  apply: () => after,
  revert: () => before,
});
