import { readOrder } from '../../board/arrange.js';
import type { OrderChangeEvent } from '../../drag/events.js';
import { samePlace } from '../../lists/changes.js';
import type { Feature } from '../feature.js';

/** Fires `order-change` once the DOM has a new order. */
export const orderChange: Feature = ({ board, hooks }) => {
  const { context } = board;
  const unsent: OrderChangeEvent['detail'][] = [];
  const send = () => {
    for (const detail of unsent.splice(0))
      context.dispatchEvent(new CustomEvent('order-change', { detail, bubbles: true, composed: true }));
    return false;
  };

  hooks.add({
    afterArrange(_, moves, elements) {
      // A controlled app may have rendered nothing.
      const placeOf = (number: number) =>
        context.controlled ? board.placeOf(elements[number]) : moves[number]!.to;
      if (moves.every(({ from }, number) => samePlace(from, placeOf(number)))) return;
      const changes = moves.map(({ id, from, to, copyOf }) => ({ id, from, to, ...(copyOf && { copyOf }) }));
      unsent.push({ order: readOrder(board), changes });
      // The glide is being measured, and a listener may change the page.
      queueMicrotask(send);
    },
    beforeStop: send,
  });
};
