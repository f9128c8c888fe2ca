import { IS_FULL } from '../../dom/edition.js';
import { ancestry, focusedElement, isWithin } from '../../dom/tree.js';
import type { Feature } from '../feature.js';

const MODAL = ':modal, [aria-modal=true]';

/** A modal takes focus as it opens: into itself or, in some libraries, to a wrapper around it. */
function focusedModal(near: Element): Element | null | undefined {
  const focused = focusedElement(near);
  const wrapped =
    IS_FULL && focused !== near.ownerDocument.body && focused?.querySelector(`:scope > :is(${MODAL})`);
  return wrapped || ancestry(focused).find((each) => each.matches(MODAL));
}

/** A modal that opens during a drag ends it, as people can no longer reach the board. */
export const modals: Feature = (manager) => {
  manager.hooks.add({
    connect(scope) {
      scope.intercept('focusin', () => {
        const drag = manager.current;
        const modal = drag && drag.input !== 'script' && focusedModal(manager.board.context);
        if (modal && !isWithin(drag.dragged.grabbed.item, modal as HTMLElement)) drag.cancel();
      });
    },
  });
};
