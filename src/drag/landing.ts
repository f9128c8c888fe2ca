import type { Zone } from '../board/zone.js';
import { Scope } from '../dom/scope.js';
import type { Landed, Preview } from '../feedback/preview.js';

/** How long a controlled item waits in its gap for the app to render it there. */
const PATIENCE = 1000;

export interface LandingPlan {
  /** Without one, nothing glides. */
  preview?: Preview;
  zones: Zone[];
  /** Makes the change to the DOM, if that is the kit's to make. */
  commit(): Landed;
  /** In a controlled context: whether the app has made it. */
  isRendered?(): boolean;
  /** Called once if the app keeps the item waiting. */
  onWait?(): void;
}

/** The stretches between release and rest that are under way. Anything that needs the page as it is cuts them short. */
export class Landings {
  readonly #finishers = new Set<() => void>();
  /** For each drop that a controlled app is to render, a promise of the end of the wait. */
  readonly #waits = new Map<LandingPlan, Promise<void>>();

  finishAll(): void {
    for (const finish of this.#finishers) finish();
  }

  /** If the DOM is behind the app's data, a promise that it has had its time to catch up. */
  get rendering(): Promise<void> | undefined {
    return [...this.#waits].find(([plan]) => !plan.isRendered!())?.[1];
  }

  begin(plan: LandingPlan, done: () => void): void {
    const { preview } = plan;
    const waiting = new Scope();
    const commit = () => {
      waiting.end();
      return plan.commit();
    };
    const finish = () => {
      if (!this.#finishers.delete(finish)) return;
      preview?.dispose();
      if (!waiting.ended) commit();
      done();
    };
    const arrive = () => (preview ? preview.land(commit, plan.zones, finish) : finish());
    this.#finishers.add(finish);
    if (!plan.isRendered) return arrive();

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
