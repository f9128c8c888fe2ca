import type { Board } from '../../board/board.js';
import { styleOf } from '../../dom/measure.js';
import type { Scope } from '../../dom/scope.js';
import { fillFor } from '../../feedback/lifted-look.js';

/** Each cell casts its shadow to the sides alone, and from beyond its ends, so that they join into one. */
const SHADOW = {
  boxShadow: '0 -1rem 1rem #0001, 0 0 1rem #0001, 0 1rem 1rem #0001, -1px 0 #8884, 1px 0 #8884',
  clipPath: 'inset(0 -1.5rem)',
};

/** Gives a header that is about to be lifted its column's shadow, as its own would fall on the cell below. */
export function showAsHead(header: HTMLElement, scope: Scope): void {
  if (styleOf(header).boxShadow === 'none') scope.restyle(header, SHADOW);
}

/** Has cells pass over the others as one opaque column, each until its scope ends. */
export function showCarried(board: Board, cells: Map<HTMLElement, Scope>): void {
  for (const [cell, scope] of cells) {
    scope.onEnd(() => board.setState(cell, 'carried', false));
    board.setState(cell, 'carried', true);
  }
  const looks = [...cells].map(([cell, scope]) => {
    const { position, boxShadow } = styleOf(cell);
    const raised = position === 'static' && { position: 'relative', zIndex: 1 };
    return { cell, scope, styles: { ...raised, ...fillFor(cell), ...(boxShadow === 'none' && SHADOW) } };
  });
  for (const { cell, scope, styles } of looks) scope.restyle(cell, styles);
}
