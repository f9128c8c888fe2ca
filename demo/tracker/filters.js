// The search and the filters live in the query, so they can be shared and they survive a reload.
import { LABELS, PRIORITIES, TYPES } from './data/format.js';
import { router } from './router.js';

export function currentFilters() {
  const all = (key) => [router.query[key] ?? []].flat();
  const known = (key, choices) => all(key).filter((value) => Object.hasOwn(choices, value));
  return {
    q: all('q')[0] || undefined,
    type: known('type', TYPES)[0],
    priority: known('priority', PRIORITIES)[0],
    label: known('label', LABELS),
  };
}

export const isFiltering = () => Object.values(currentFilters()).flat().some(Boolean);

export const setFilters = (filters) => router.replace({ query: { ...currentFilters(), ...filters } });

/** The address of `path` with the filters kept. */
export const withFilters = (path) => path + router.locate({ path, query: currentFilters() }).url.search;

export function matchesFilters(card, { q = '', type, priority, label } = currentFilters()) {
  const text = `${card.id} ${card.title} ${card.description}`.toLowerCase();
  const words = q.toLowerCase().split(/\s+/);
  return (
    words.every((word) => text.includes(word)) &&
    (!type || card.type === type) &&
    (!priority || card.priority === priority) &&
    (!label.length || label.some((each) => card.labels.includes(each)))
  );
}
