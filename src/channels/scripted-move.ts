import { linkOf, type Link, type SharedStep } from '../drag/link.js';
import type { DragManager } from '../drag/manager.js';
import type { Change } from '../lists/changes.js';
import type { DepartedItems } from './moved-items.js';
import type { Guest, Peer, DropRecord } from './protocol.js';

export interface OwnRecord extends DropRecord, SharedStep, DepartedItems {
  /** What else moves in its context, as the items come here or go away. */
  makeWay(items: 'here' | 'away'): Change[];
}

/** A script's drag to another context. */
export interface ScriptedMove {
  taker: Peer;
  drop: (guest: Guest) => void;
  /** For an undo or a redo. `onCross` hears when the drop is made, and again if it is rolled back. */
  replay?: { record: OwnRecord; onCross: (isMade: boolean) => void };
}

export interface Sender extends Link {
  /** Resolves after `stop`, to whether the items landed. */
  send(scripted: ScriptedMove): Promise<boolean>;
}

export async function runScriptedMove(
  manager: DragManager,
  grabbed: HTMLElement,
  items: HTMLElement[],
  copies: boolean | undefined,
  scripted: ScriptedMove,
): Promise<boolean> {
  let crossed: Promise<boolean> | undefined;
  const landed = await manager.dragByScript(grabbed, items, copies, (drag) => {
    crossed = (linkOf(drag) as Sender).send(scripted);
  });
  return crossed ?? landed;
}
