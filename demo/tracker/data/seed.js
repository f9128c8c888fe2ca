import { FORMAT, newCard } from './format.js';
import { fromLines } from './formatting.js';

const columns = [
  { id: 'todo', name: 'To do', limit: null },
  { id: 'doing', name: 'In progress', limit: 4 },
  { id: 'review', name: 'In review', limit: 2 },
  { id: 'done', name: 'Done', limit: null },
];

// prettier-ignore
const rows = [
  ['todo', 'feature', 'high', 'web design', 'Saved searches in the sidebar', 'Pin a search with its filters, and reorder the pins.'],
  ['todo', 'bug', 'urgent', 'api', 'Webhooks are sent twice after a timeout'],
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

const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();
const comment = (hours, team, text) => ({ id: `comment-${hours}`, time: hoursAgo(hours), team, text });
const work = (hours, minutes, note) => ({ id: `work-${hours}`, time: hoursAgo(hours), minutes, note });
const run = (text, ...styles) => ({ text, styles });

const { text: report, formatting } = fromLines([
  {
    runs: [
      run('A receiver that takes '),
      run('over ten seconds', 'bold'),
      run(' gets the same event again, under a new id. To see it:'),
    ],
  },
  { list: 'numbers', runs: [run('Point a webhook at a slow endpoint.')] },
  { list: 'numbers', runs: [run('Close any task.')] },
  { list: 'numbers', runs: [run('Open '), run('Recent deliveries', 'italic'), run('.')] },
]);

/** What some cards have besides, by their number. */
const details = {
  1: { assignees: ['product'], estimate: 960 },
  2: {
    description: report,
    formatting,
    assignees: ['core', 'support'],
    estimate: 480,
    timeLog: [work(27, 120, 'Reproducing it'), work(4, 90, 'Reading the retry code')],
    comments: [
      comment(50, 'support', 'Three customers have been billed twice because of this.'),
      comment(3, 'core', 'The retry makes a new id. Keeping the first one lets receivers ignore the copy.'),
    ],
  },
  4: { assignees: ['quality'] },
  6: {
    assignees: ['core', 'product'],
    estimate: 1440,
    timeLog: [work(48, 420, 'The queue on the device')],
    comments: [comment(20, 'quality', 'What happens to a draft whose task was deleted meanwhile?')],
  },
  7: { assignees: ['core'], estimate: 120, timeLog: [work(6, 180, 'Time zones')] },
  8: { assignees: ['quality'] },
  9: { assignees: ['growth'], comments: [comment(8, 'product', 'The charts look sharp. Ready to ship.')] },
  10: { assignees: ['support'] },
  11: { assignees: ['growth', 'core'] },
  12: { assignees: ['product'] },
  14: { assignees: ['product'] },
  15: { assignees: ['core'] },
  17: { assignees: ['growth'] },
};

/** The board that a first visit shows. */
export function seed() {
  const lists = { backlog: [], todo: [], doing: [], review: [], done: [] };
  const cards = {};
  rows.forEach(([listId, type, priority, labels, title, description = ''], index) => {
    const id = `DND-${index + 1}`;
    cards[id] = newCard({
      id,
      title,
      description,
      type,
      priority,
      labels: labels.split(' '),
      ...details[index + 1],
    });
    lists[listId].push(id);
  });
  return { format: FORMAT, nextNumber: rows.length + 1, columns, lists, cards };
}
