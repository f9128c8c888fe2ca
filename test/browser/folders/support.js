import { atRest, items, stopped, zone, $ } from '../../support/board.js';
import { press } from '../../support/input.js';

/** An item that takes drops and holds no zone. */
export const receiver = (id, attributes = '') => items(id, `receives ${attributes}`);

/** A closed folder, whose zone has the id `in-<id>`. */
export const folder = (id, content = '', attributes = 'receives', inner = '') =>
  `<dnd-draggable draggable-id="${id}" label="${id}" ${attributes}>
    <details id="${id}-details"><summary id="${id}-name">${id}</summary>${zone(`in-${id}`, content, inner)}</details>
  </dnd-draggable>`;

export const nested = 'details dnd-droppable { width: auto; min-height: 40px }';

/** Picks an item up by keyboard, and presses keys. */
export async function hold(id, ...keys) {
  $(id).focus();
  await press('Space', ...keys);
  await atRest();
}

export async function finish(key = 'Space') {
  await press(key);
  await stopped();
}
