import Sortable from 'sortablejs';

export function enable(zones) {
  for (const zone of zones) Sortable.create(zone, { group: 'board', ghostClass: 'ghost', animation: 200 });
}
