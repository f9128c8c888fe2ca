import { Plugins, Sortable } from '@shopify/draggable';

export function enable(zones) {
  new Sortable(zones, {
    draggable: '.card',
    mirror: { constrainDimensions: true },
    plugins: [Plugins.SortAnimation],
    sortAnimation: { duration: 200 },
  });
}
