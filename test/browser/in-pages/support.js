import { mouse } from '../../support/input.js';
import { $, at, mount, zone } from '../../support/board.js';

/** Two zones, the first of which holds the card `a` with this content, and then `b`. */
export const mountCard = (content, { css = '', card = '', attributes } = {}) =>
  mount(
    zone(
      'todo',
      `<dnd-draggable draggable-id="a" ${card}>${content}</dnd-draggable><dnd-draggable draggable-id="b">b</dnd-draggable>`,
    ) + zone('done', 'x y'),
    { css, attributes },
  );

export const plainItems = (ids, tag = 'li') =>
  ids
    .split(' ')
    .map((id) => `<${tag} data-draggable-id="${id}">${id}</${tag}>`)
    .join('');

/** Presses on something, and moves well beyond the distance that starts a drag. The button stays down. */
export async function pull(target, { x: across = 30, y: down = 0 } = {}) {
  const { x, y } = typeof target === 'string' ? at(target) : target;
  await mouse.move({ x, y });
  await mouse.down();
  await mouse.move({ x: x + across / 2, y: y + down / 2 });
  await mouse.move({ x: x + across, y: y + down });
}

export const styleOf = (target) => getComputedStyle(typeof target === 'string' ? $(target) : target);

export const topmostAt = ({ x, y }) => document.elementFromPoint(x, y);
