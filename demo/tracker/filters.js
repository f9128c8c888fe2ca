// The filters live in the query, so they can be shared and they survive a reload.
import { LABELS, PRIORITIES, TEAMS, TYPES } from './data/format.js';
import { hasAll, wordsOf } from './data/search.js';
import { router } from './router.js';

export const TEAM_CHOICES = { ...TEAMS, none: 'Unassigned' };

export function currentFilters() {
  const all = (key) => [router.query[key] ?? []].flat();
  const known = (key, choices) => all(key).filter((value) => Object.hasOwn(choices, value));
  return {
    q: all('q')[0] || undefined,
    type: known('type', TYPES)[0],
    priority: known('priority', PRIORITIES)[0],
    team: known('team', TEAM_CHOICES)[0],
    label: known('label', LABELS),
  };
}

export const isFiltering = () => Object.values(currentFilters()).flat().some(Boolean);

export const setFilters = (filters) => router.replace({ query: { ...currentFilters(), ...filters } });

/** The address of `path` with the filters kept. */
export const withFilters = (path) => path + router.locate({ path, query: currentFilters() }).url.search;

export function matchesFilters(card, { q = '', type, priority, team, label } = currentFilters()) {
  return (
    hasAll(`${card.id} ${card.title} ${card.description}`, wordsOf(q)) &&
    (!type || card.type === type) &&
    (!priority || card.priority === priority) &&
    (!team || (team === 'none' ? !card.assignees.length : card.assignees.includes(team))) &&
    (!label.length || label.some((each) => card.labels.includes(each)))
  );
}
