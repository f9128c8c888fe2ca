import type { Sections } from '../../board/sections.js';
import type { SharedStep } from '../../drag/link.js';
import { IS_FULL } from '../../dom/edition.js';
import type { Point } from '../../geometry/rect.js';
import { invert, type Change, type Effect } from '../../lists/changes.js';

const MOST_STEPS = 100;

/** A drop that can be made again. It keeps no element alive. */
export interface Step {
  grabbedId: string;
  ids: string[];
  effect: Effect;
  changes: Change[];
  /** Where the items were before the drop. */
  sections?: Sections;
  shared?: SharedStep;
  /** The id of the item that took the drop. */
  onto?: string;
  /** In a free layout, the grabbed item's `position` before and after. */
  positions?: [from?: Point, to?: Point];
}

/** The inverse of a copy takes the copies away. */
function inverse(step: Step): Step {
  const changes = invert(step.changes);
  if (IS_FULL) step = { ...step, onto: undefined, positions: [step.positions?.[1], step.positions?.[0]] };
  if (step.effect !== 'copy') return { ...step, changes };
  const ids = changes.map(({ id }) => id);
  return { ...step, grabbedId: ids[step.ids.indexOf(step.grabbedId)]!, ids, effect: 'move', changes };
}

/** Makes a step. It returns nothing when the step's items are gone. */
export type Replay = (step: Step) => Promise<boolean | undefined> | undefined;

export class History {
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  record(step: Step): void {
    this.#undone.length = 0;
    if (this.#done.push(step) > MOST_STEPS) this.#done.shift();
  }

  forget(step: Step): void {
    remove(this.#done, step);
  }

  undo(replay: Replay): Promise<boolean> {
    return this.#shift(this.#done, this.#undone, (step) => replay(inverse(step)));
  }

  redo(replay: Replay): Promise<boolean> {
    return this.#shift(this.#undone, this.#done, (step) => replay({ ...step, sections: undefined }));
  }

  /** The step changes stacks at once, so that a second call need not wait for the first. */
  async #shift(from: Step[], to: Step[], replay: Replay): Promise<boolean> {
    const step = from.pop();
    if (!step) return false;
    to.push(step);
    const moved = await replay(step);
    if (!moved && remove(to, step) && moved !== undefined) from.push(step);
    return !!moved;
  }
}

function remove(steps: Step[], step: Step): boolean {
  const at = steps.indexOf(step);
  return at >= 0 && !!steps.splice(at, 1);
}
