import { fire, type DragDetail } from '../../drag/events.js';
import type { HeldDrag } from '../../drag/lifecycle.js';
import { distance, minus, ORIGIN } from '../../geometry/rect.js';
import type { Feature } from '../feature.js';

/** Returns a function that asks for an event in the next frame, which is left out if nothing has moved by then. */
function watchMoves(drag: HeldDrag, describe: () => DragDetail): () => void {
  let last: string | undefined;
  return drag.held.nextFrame(() => {
    const pointer = drag.pointer ? { ...drag.pointer } : null;
    const delta = minus(drag.feedback.lifted.rect, drag.startRect);
    if (!last && !pointer && distance(delta, ORIGIN) < 0.5) return;
    const detail = { ...describe(), pointer, delta };
    const now = JSON.stringify([pointer, delta, detail.position]);
    if (now === last) return;
    last = now;
    fire(drag.services.board.context, 'move', detail);
  });
}

/** Fires `droppable:move`, at most once a frame. */
export const moveEvent: Feature = ({ hooks }) => {
  const requests = new WeakMap<HeldDrag, () => void>();
  hooks.add({
    afterAim(drag, _, describe) {
      if (drag.input === 'script') return;
      if (!requests.has(drag)) requests.set(drag, watchMoves(drag, describe));
      requests.get(drag)!();
    },
  });
};
