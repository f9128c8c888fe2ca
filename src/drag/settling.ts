import type { Zone } from '../board/zone.js';
import type { Scope } from '../dom/scope.js';
import type { DragFeedback, Landed } from '../feedback/drag-feedback.js';

/** How long a controlled item waits in its gap for the app to render it there. */
const PATIENCE = 1000;

export interface SettlePlan {
  /** The zones that `commit` changes. */
  zones: Zone[];
  /** Makes the change to the DOM, if that is the kit's to make. If it throws, it may be called again. */
  commit: () => Landed;
  /** In a controlled context: whether the app has made it. */
  isRendered?: () => boolean;
  /** Called once if the app keeps the item waiting. */
  onWait?: () => void;
}

/** The stretches between release and rest that are under way. Anything that needs the page as it is cuts them short. */
export class Settling {
  readonly #finishers = new Set<() => void>();
  /** For each drop that a controlled app is to render, a promise of the end of the wait. */
  readonly #waits = new Map<SettlePlan, Promise<void>>();

  finishAll(): void {
    for (const finish of this.#finishers) finish();
  }

  /** If the DOM is behind the app's data, a promise that it has had its time to catch up. */
  get rendering(): Promise<void> | undefined {
    return [...this.#waits].find(([plan]) => !plan.isRendered!())?.[1];
  }

  /** `start` sets it going, and `finish` cuts it short. Without `feedback`, nothing glides. */
  prepare(parent: Scope, feedback: DragFeedback | undefined, plan: SettlePlan, done: () => void) {
    const scope = parent.nest();
    const waiting = scope.nest();
    let isCommitted = false;
    const commit = () => {
      waiting.end();
      // Moving elements runs the page's own code, which may call for `finish`.
      isCommitted = true;
      try {
        return plan.commit();
      } catch (error) {
        isCommitted = false;
        throw error;
      }
    };
    const finish = scope.guard(() => {
      if (scope.ended) return;
      feedback?.dispose();
      if (!isCommitted) commit();
      if (scope.ended) return;
      scope.end();
      done();
    });
    const arrive = () =>
      feedback && !feedback.isDisposed ? feedback.land(commit, plan.zones, finish) : finish();
    this.#finishers.add(finish);
    scope.onEnd(() => this.#finishers.delete(finish));
    return {
      finish,
      start: scope.guard(() => (plan.isRendered ? this.#wait(plan, waiting, arrive) : arrive())),
    };
  }

  #wait(plan: SettlePlan, waiting: Scope, arrive: () => void): void {
    this.#waits.set(plan, new Promise((resolve) => waiting.onEnd(resolve)));
    waiting.onEnd(() => this.#waits.delete(plan));
    // A frame's callbacks run after the app's rendering is whole, and before it is painted.
    let hasWaited = false;
    const check = waiting.nextFrame(() => {
      if (plan.isRendered!()) return arrive();
      if (!hasWaited) plan.onWait?.();
      hasWaited = true;
      check();
    });
    check();
    waiting.after(PATIENCE, arrive);
  }
}
