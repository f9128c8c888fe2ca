import { readOrder, type Order } from '../../board/arrange.js';
import type { Board } from '../../board/board.js';
import { IS_FULL } from '../../dom/edition.js';
import type { OrderChangeEvent } from '../../drag/events.js';
import { samePlace, type Change } from '../../lists/changes.js';
import type { Feature } from '../feature.js';

/** Reading every id of a long list is a tenth of its drop, and most pages never look. */
function withOrderAtNeed(board: Board, changes: Change[]): OrderChangeEvent['detail'] {
  const zones = board.zones.map(({ id, items }) => ({ id, items }));
  let order: Order | undefined;
  return {
    get order() {
      return (order ??= readOrder({ zones }));
    },
    changes,
  };
}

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
      // A controlled app may give its elements other ids before anyone asks.
      unsent.push(
        IS_FULL && !context.controlled
          ? withOrderAtNeed(board, changes)
          : { order: readOrder(board), changes },
      );
      // The glide is being measured, and a listener may change the page.
      queueMicrotask(send);
    },
    beforeStop: send,
  });
};
