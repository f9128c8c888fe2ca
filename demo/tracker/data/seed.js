import { FORMAT } from './format.js';

const columns = [
  { id: 'todo', name: 'To do', limit: null },
  { id: 'doing', name: 'In progress', limit: 4 },
  { id: 'review', name: 'In review', limit: 2 },
  { id: 'done', name: 'Done', limit: null },
];

// prettier-ignore
const rows = [
  ['todo', 'feature', 'high', 'web design', 'Saved searches in the sidebar', 'Pin a search with its filters, and reorder the pins.'],
  ['todo', 'bug', 'urgent', 'api', 'Webhooks are sent twice after a timeout', 'A receiver that takes over ten seconds gets the same event again, under a new id.'],
  ['todo', 'task', 'low', 'docs', 'Write the guide to importing from CSV'],
  ['todo', 'bug', 'medium', 'mobile', 'The keyboard covers the comment box', 'Only in landscape, on small screens.'],
  ['todo', 'feature', 'medium', 'api', 'Scoped access tokens'],
  ['doing', 'feature', 'high', 'mobile', 'Offline drafts that sync when the connection returns', 'Keep drafts on the device, and send them in order.'],
  ['doing', 'bug', 'high', 'web', 'Dates are a day early west of UTC'],
  ['doing', 'task', 'medium', 'design', 'Check contrast in the dark theme'],
  ['review', 'feature', 'medium', 'web api', 'Export a report as PDF', 'One page for each project, with the charts as vectors.'],
  ['review', 'task', 'low', 'docs api', 'Document the rate limits'],
  ['done', 'feature', 'high', 'web', 'Sign in with a passkey'],
  ['done', 'bug', 'medium', 'mobile design', 'Icons blur on tablets'],
  ['done', 'task', 'low', 'api', 'Move thumbnails to a queue'],
  ['backlog', 'feature', 'high', 'web', 'Recurring tasks', 'Daily, weekly or monthly, with an end date.'],
  ['backlog', 'bug', 'medium', 'api', 'Search ignores words with accents'],
  ['backlog', 'feature', 'medium', 'mobile design', 'A home screen widget'],
  ['backlog', 'task', 'medium', 'docs', 'Translate the getting started guide'],
  ['backlog', 'feature', 'low', 'web design', 'A timeline of milestones'],
  ['backlog', 'bug', 'low', 'web', 'Long names overflow the breadcrumb'],
  ['backlog', 'task', 'low', 'api', 'Retire the first version of the API'],
];

/** The board that a first visit shows. */
export function seed() {
  const lists = { backlog: [], todo: [], doing: [], review: [], done: [] };
  const cards = {};
  rows.forEach(([listId, type, priority, labels, title, description = ''], index) => {
    const id = `DND-${index + 1}`;
    cards[id] = { id, title, description, type, priority, labels: labels.split(' '), attachments: [] };
    lists[listId].push(id);
  });
  return { format: FORMAT, nextNumber: rows.length + 1, columns, lists, cards };
}
