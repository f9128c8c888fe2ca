import { linkOf, type Link, type SharedStep } from '../drag/link.js';
import type { DragManager } from '../drag/manager.js';
import type { Change } from '../lists/changes.js';
import type { Traces } from './parcels.js';
import type { Guest, Peer, Receipt } from './protocol.js';

export interface OwnReceipt extends Receipt, SharedStep, Traces {
  /** What else moves in its context, as the items come here or go away. */
  makeWay(items: 'here' | 'away'): Change[];
}

/** A script's drag to another context. */
export interface Errand {
  taker: Peer;
  drop: (guest: Guest) => void;
  /** For an undo or a redo. `onCross` hears when the drop is made, and again if it is rolled back. */
  replay?: { receipt: OwnReceipt; onCross: (isMade: boolean) => void };
}

export interface Sender extends Link {
  /** Resolves after `stop`, to whether the items landed. */
  send(errand: Errand): Promise<boolean>;
}

export async function runErrand(
  manager: DragManager,
  grabbed: HTMLElement,
  items: HTMLElement[],
  copies: boolean | undefined,
  errand: Errand,
): Promise<boolean> {
  let crossed: Promise<boolean> | undefined;
  const landed = await manager.dragByScript(grabbed, items, copies, (drag) => {
    crossed = (linkOf(drag) as Sender).send(errand);
  });
  return crossed ?? landed;
}
