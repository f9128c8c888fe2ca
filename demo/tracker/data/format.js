// The shape of the data, which README.md describes, and the questions asked of it.
export const FORMAT = 1;

export const BACKLOG = 'backlog';
/** The id of the zone that holds the columns, which no list may have. */
export const COLUMNS = 'columns';

export const TYPES = { feature: 'Feature', bug: 'Bug', task: 'Task' };
export const PRIORITIES = { urgent: 'Urgent', high: 'High', medium: 'Medium', low: 'Low' };
export const LABELS = { design: 'Design', web: 'Web', mobile: 'Mobile', api: 'API', docs: 'Docs' };

export const freshId = (prefix) =>
  `${prefix}-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;

export const listIds = ({ columns }) => [BACKLOG, ...columns.map(({ id }) => id)];

const columnOf = ({ columns }, listId) => columns.find(({ id }) => id === listId);

export const listName = (data, listId) => columnOf(data, listId)?.name ?? 'Backlog';

export const limitOf = (data, listId) => columnOf(data, listId)?.limit ?? Infinity;

export function placeOf({ lists }, cardId) {
  const dropzoneId = Object.keys(lists).find((id) => lists[id].includes(cardId));
  return dropzoneId && { dropzoneId, index: lists[dropzoneId].indexOf(cardId) };
}

/** Whether a list can take these cards. Its own always fit, even when it is over its limit. */
export function hasRoom(data, listId, cardIds) {
  const list = data.lists[listId];
  const arriving = cardIds.filter((id) => !list.includes(id)).length;
  return arriving === 0 || list.length + arriving <= limitOf(data, listId);
}

const areText = (...values) => values.every((value) => typeof value === 'string');
const areSame = (ids, others) => JSON.stringify(ids.toSorted()) === JSON.stringify(others.toSorted());

const isColumn = ({ id, name, limit }) =>
  areText(id, name) && id !== COLUMNS && (limit === null || (Number.isInteger(limit) && limit > 0));

const isCard = ({ title, description, type, priority, labels, attachments }) =>
  areText(title, description) &&
  Object.hasOwn(TYPES, type) &&
  Object.hasOwn(PRIORITIES, priority) &&
  labels.every((label) => Object.hasOwn(LABELS, label)) &&
  attachments.every(({ id, name, type, size }) => areText(id, name, type) && Number.isInteger(size));

export function isValid(data) {
  try {
    const { format, nextNumber, columns, lists, cards } = data;
    const isIssued = (id) => Number(id.match(/^DND-(\d+)$/)[1]) < nextNumber;
    return (
      format === FORMAT &&
      Number.isInteger(nextNumber) &&
      columns.every(isColumn) &&
      areSame(Object.keys(lists), listIds(data)) &&
      Object.values(lists).every(Array.isArray) &&
      areSame(Object.values(lists).flat(), Object.keys(cards)) &&
      Object.entries(cards).every(([id, card]) => card.id === id && isIssued(id) && isCard(card))
    );
  } catch {
    // A part is missing, or is of the wrong type.
    return false;
  }
}
