import type { Move } from '../drag/commit.js';
import type { Drag } from '../drag/drag.js';
import { dispatch, type DragDetail, type EventName } from '../drag/events.js';
import type { SharedStep, Steering } from '../drag/link.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { ScriptedMove, Sender } from './scripted-move.js';
import { onUnload } from './frames.js';
import type { Transfer } from './transfer.js';
import { SharedDrag } from './shared-drag.js';
import type { OnWait, Peer } from './protocol.js';
import { Side } from './side.js';

/** The part of the context in which a drag began. It holds the items, and hears the input. */
export class SourceSide extends Side implements Sender {
  protected readonly coordinator: SharedDrag;

  constructor(drag: Drag, peer: Peer) {
    super(drag);
    this.coordinator = new SharedDrag(drag, this, peer);
    onUnload(drag.lifetime, this.context, () => {
      drag.cancel();
      drag.services.settling.finishAll();
      this.#made?.guest.loseCoordinator();
    });
  }

  /** The drop in another context, if there is one. */
  get #made(): Transfer | undefined {
    const { transfer } = this.coordinator;
    return transfer?.isMade ? transfer : undefined;
  }

  get isSilent(): boolean {
    return !!this.#made?.isSilent;
  }

  get sharedStep(): SharedStep | undefined {
    return this.#made?.sharedStep;
  }

  send(scripted: ScriptedMove): Promise<boolean> {
    return this.coordinator.send(scripted);
  }

  aimsAway(point: Point, held: Rect, moveTo: (point: Point) => void): boolean {
    return this.coordinator.pointAt(point, held, moveTo);
  }

  override steering(aim: Steering): Steering {
    const shared = super.steering(aim);
    return this.coordinator.gather() ? shared : aim;
  }

  commitAcross(moves: Move[], untouched: Move[]): Map<string, HTMLElement> | undefined {
    return this.#made?.commit(moves, untouched);
  }

  protected relay(name: EventName, detail: DragDetail, onWait?: OnWait): boolean {
    const { transfer } = this.coordinator;
    const made = this.#made;
    if (transfer && name === 'dropped') return transfer.tellDropped(onWait);
    if (made && name === 'returned') return made.tellRejected(detail);
    if (made && name === 'stop') return made.sourceStopped(detail);
    if (name === 'move' && (this.coordinator.aimingParticipant() ?? this) !== this) return true;
    this.addContexts(detail);
    return dispatch(this.context, name, detail, onWait);
  }
}
