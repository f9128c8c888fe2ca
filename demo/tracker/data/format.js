// The shape of the data, which README.md describes, and the questions asked of it.
import { LIST_STYLES, TEXT_STYLES } from './formatting.js';

export const FORMAT = 2;

export const BACKLOG = 'backlog';
/** The id of the zone that holds the columns, which no list may have. */
export const COLUMNS = 'columns';

export const TYPES = { feature: 'Feature', bug: 'Bug', task: 'Task' };
export const PRIORITIES = { urgent: 'Urgent', high: 'High', medium: 'Medium', low: 'Low' };
export const LABELS = { design: 'Design', web: 'Web', mobile: 'Mobile', api: 'API', docs: 'Docs' };
export const TEAMS = {
  core: 'Core',
  growth: 'Growth',
  product: 'Product',
  quality: 'Quality',
  support: 'Support',
};

export const freshId = (prefix) =>
  `${prefix}-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;

export const newCard = (fields) => ({
  description: '',
  formatting: [],
  type: 'task',
  priority: 'medium',
  labels: [],
  assignees: [],
  attachments: [],
  comments: [],
  estimate: null,
  timeLog: [],
  ...fields,
});

/** A comment, or an entry in the time log. */
export const newEntry = (fields) => ({ id: freshId('entry'), time: new Date().toISOString(), ...fields });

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

const isCount = (value) => Number.isInteger(value) && value > 0;
const isTeam = (id) => Object.hasOwn(TEAMS, id);

const isColumn = ({ id, name, limit }) =>
  areText(id, name) && id !== COLUMNS && (limit === null || isCount(limit));

const isRange = ({ style, start, end }) =>
  [...TEXT_STYLES, ...LIST_STYLES].includes(style) && isCount(start + 1) && isCount(end - start);

const isEntry = ({ id, time }) => areText(id, time) && !Number.isNaN(Date.parse(time));

const isCard = (card) =>
  areText(card.title, card.description) &&
  card.formatting.every(isRange) &&
  Object.hasOwn(TYPES, card.type) &&
  Object.hasOwn(PRIORITIES, card.priority) &&
  card.labels.every((label) => Object.hasOwn(LABELS, label)) &&
  card.assignees.every(isTeam) &&
  card.attachments.every(({ id, name, type, size }) => areText(id, name, type) && Number.isInteger(size)) &&
  [...card.comments, ...card.timeLog].every(isEntry) &&
  card.comments.every(({ team, text }) => areText(text) && (team === null || isTeam(team))) &&
  (card.estimate === null || isCount(card.estimate)) &&
  card.timeLog.every(({ minutes, note }) => isCount(minutes) && areText(note));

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
