import type { Move } from '../drag/commit.js';
import type { Drag } from '../drag/drag.js';
import { dispatch, type DragDetail, type EventName } from '../drag/events.js';
import type { SharedStep, Steering } from '../drag/link.js';
import type { Point, Rect } from '../geometry/rect.js';
import type { Errand, Sender } from './errand.js';
import { onUnload } from './frames.js';
import type { Handover } from './handover.js';
import { Journey } from './journey.js';
import type { OnWait, Peer } from './protocol.js';
import { Side } from './side.js';

/** The part of the context in which a drag began. It holds the items, and hears the input. */
export class SourceSide extends Side implements Sender {
  protected readonly hub: Journey;

  constructor(drag: Drag, peer: Peer) {
    super(drag);
    this.hub = new Journey(drag, this, peer);
    onUnload(drag.lifetime, this.context, () => {
      drag.cancel();
      drag.services.settling.finishAll();
      this.#made?.guest.loseHub();
    });
  }

  /** The drop in another context, if there is one. */
  get #made(): Handover | undefined {
    const { handover } = this.hub;
    return handover?.isMade ? handover : undefined;
  }

  get isSilent(): boolean {
    return !!this.#made?.isSilent;
  }

  get sharedStep(): SharedStep | undefined {
    return this.#made?.sharedStep;
  }

  send(errand: Errand): Promise<boolean> {
    return this.hub.send(errand);
  }

  aimsAway(point: Point, held: Rect, moveTo: (point: Point) => void): boolean {
    return this.hub.pointAt(point, held, moveTo);
  }

  override steering(aim: Steering): Steering {
    const shared = super.steering(aim);
    return this.hub.gather() ? shared : aim;
  }

  commitAcross(moves: Move[], untouched: Move[]): Map<string, HTMLElement> | undefined {
    return this.#made?.commit(moves, untouched);
  }

  protected relay(name: EventName, detail: DragDetail, onWait?: OnWait): boolean {
    const { handover } = this.hub;
    const made = this.#made;
    if (handover && name === 'dropped') return handover.tellDropped(onWait);
    if (made && name === 'returned') return made.tellRejected(detail);
    if (made && name === 'stop') return made.sourceStopped(detail);
    if (name === 'move' && (this.hub.aimingParty() ?? this) !== this) return true;
    this.addContexts(detail);
    return dispatch(this.context, name, detail, onWait);
  }
}
