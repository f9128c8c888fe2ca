// What people can do from more than one place.
import { addCard, deleteCards, describe, editCard, moveCards, together } from './data/changes.js';
import { freshId, hasRoom, listName, newCard, TEAMS } from './data/format.js';
import { store } from './data/store.js';
import { currentFilters, matchesFilters } from './filters.js';
import { dismiss, notices, notify } from './notices.js';

export const MAX_FILE_SIZE = 10_000_000;

store.addEventListener('failure', ({ detail: { change, error } }) =>
  notify(`Could not ${change.label}. ${error.message} The change was rolled back.`, { isError: true }),
);

// An offer to undo one change must not take back a later one.
store.addEventListener('attempt', () => notices.current?.action && dismiss());

export function travel(direction) {
  const change = store[direction]();
  if (change) notify(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${change.label}.`);
}

export function commitAndTell(change, text) {
  store.commit(change);
  notify(text, { action: { label: 'Undo', run: () => travel('undo') } });
}

export function create(listId, title) {
  // A new card takes after the filters, so that it does not vanish as it is made.
  const { type = 'task', priority = 'medium', label: labels, team } = currentFilters();
  const id = `DND-${store.data.nextNumber}`;
  const card = newCard({ id, title, type, priority, labels, assignees: team in TEAMS ? [team] : [] });
  store.commit(addCard(store.data, card, listId));
  if (!matchesFilters(card)) notify(`Added ${id}, which the filter hides.`);
}

export function edit(id, fields) {
  const card = store.data?.cards[id];
  const differs = card && Object.keys(fields).some((key) => fields[key] !== card[key]);
  if (differs) store.commit(editCard(card, fields));
}

export const remove = (ids) => commitAndTell(deleteCards(store.data, ids), `Deleted ${describe(ids)}.`);

export function moveTo(listId, ids) {
  const { data } = store;
  if (!hasRoom(data, listId, ids)) return;
  commitAndTell(moveCards(data, ids, listId), `Moved ${describe(ids)} to ${listName(data, listId)}.`);
}

export function assign(ids, team) {
  const cards = ids
    .map((id) => store.data.cards[id])
    .filter((card) => card && !card.assignees.includes(team));
  const what = `${describe(ids)} to ${TEAMS[team]}`;
  const changes = cards.map((card) => editCard(card, { assignees: [...card.assignees, team] }));
  if (changes.length) commitAndTell(together(`assign ${what}`, changes), `Assigned ${what}.`);
  else notify(`${TEAMS[team]} has ${describe(ids)} already.`);
}

export function attach(id, files) {
  const fitting = files.filter(({ size }) => size <= MAX_FILE_SIZE);
  const blobs = new Map(fitting.map((file) => [freshId('file'), file]));
  const added = [...blobs].map(([id, { name, size, type }]) => ({ id, name, size, type }));
  if (added.length) {
    const card = store.data.cards[id];
    const what = added.length === 1 ? added[0].name : `${added.length} files`;
    const change = editCard(card, { attachments: [...card.attachments, ...added] });
    commitAndTell({ ...change, label: `attach ${what} to ${id}`, blobs }, `Attached ${what} to ${id}.`);
  }
  const refused = files.filter((file) => !fitting.includes(file)).map(({ name }) => name);
  if (refused.length)
    notify(`Over ${MAX_FILE_SIZE / 1e6} MB, so not attached: ${refused.join(', ')}.`, { isError: true });
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
