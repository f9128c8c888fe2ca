import { Board, type ContextElement } from '../board/board.js';
import { FormFields } from '../board/form-fields.js';
import { Selection } from '../board/selection.js';
import { TabStops } from '../board/tab-stops.js';
import { Announcer } from '../feedback/announcer.js';
import type { Overlay } from '../feedback/overlay.js';
import { History } from './history.js';
import { Landings } from './landing.js';
import { PendingDrops } from './pending.js';

export const stageOf: unique symbol = Symbol.for('dnd-elements:stage');

/** All that one context keeps from one drag to the next. */
export function createStage(context: ContextElement, overlay: Overlay) {
  const board = new Board(context);
  const onSelectionChange = (selection: string[]) =>
    context.dispatchEvent(
      new CustomEvent('selection-change', { detail: { selection }, bubbles: true, composed: true }),
    );
  return {
    isDragging: false,
    /** Whether listeners are being told of a drop or a return that has not been made yet. */
    isEnding: false,
    board,
    overlay,
    announcer: new Announcer(board, overlay.liveRegion),
    formFields: new FormFields(board),
    history: new History(),
    landings: new Landings(),
    pending: new PendingDrops(board),
    selection: new Selection(board, onSelectionChange),
    tabStops: new TabStops(board),
  };
}

export type Stage = ReturnType<typeof createStage>;
