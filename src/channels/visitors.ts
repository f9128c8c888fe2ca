import { idOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { warn } from '../dom/warn.js';
import { completeChanges } from '../drag/complete-changes.js';
import { Drag } from '../drag/drag.js';
import { DraggedItems } from '../drag/dragged-items.js';
import { DropRules } from '../drag/drop-rules.js';
import type { DragManager } from '../drag/manager.js';
import type { Rect } from '../geometry/rect.js';
import type { Hub } from './protocol.js';

/** Another context's items. To this one, they come from outside every zone. */
class Visitors extends DraggedItems {
  override readonly isFree: boolean;
  /** It is not there yet when the base class first calls `refresh`. */
  private hub?: Hub;

  constructor(manager: DragManager, hub: Hub) {
    // What is mapped from another frame's array belongs to that frame, and the history would keep it alive.
    const held = [...hub.heldItems()!];
    const items = held.map(({ item }) => item);
    super(manager.board, items[held.findIndex(({ id }) => id === hub.grabbedId)]!, items, hub.isCopy);
    this.hub = hub;
    this.all.forEach((each, number) => (each.origin = held[number]!.from));
    this.isFree = hub.isPlacedFreely;
    this.amendPlan = (target, changes) => {
      completeChanges(manager, changes, [target.zone]);
      manager.hooks.call('amendPlan', this, target, changes);
    };
  }

  override get source(): DraggedItems['source'] {
    return { ...this.hub!.sourcePlace() };
  }

  override isPresent(): boolean {
    return false;
  }

  override refresh(): boolean {
    const held = this.hub?.heldItems();
    if (!held) return false;
    const items = new Map(held.map(({ id, item }) => [id, item]));
    this.all = this.all.filter(({ id }) => items.has(id));
    for (const each of this.all) each.item = items.get(each.id)!;
    this.ids.splice(0, Infinity, ...this.all.map(({ id }) => id));
    return true;
  }
}

/** Two items with one id could not be told apart, so a context that has the id takes nothing. */
class VisitRules extends DropRules {
  readonly #hasClash: () => boolean;

  constructor({ services, dragged, input }: Drag) {
    super(services, dragged, input);
    this.#hasClash = () => {
      const wanted = new Set(dragged.copies ? [] : dragged.ids);
      const twin = wanted.size ? services.board.items.find((item) => wanted.has(idOf(item))) : undefined;
      if (twin) {
        const advice = `has draggable-id="${idOf(twin)}" already, so it refuses that item. Give each on a channel its own.`;
        warn(services.board.context, advice);
      }
      return !!twin;
    };
  }

  override refresh(zones?: Zone[]): void {
    super.refresh(zones ?? (this.#hasClash() ? [] : undefined));
  }

  override allow(...parameters: Parameters<DropRules['allow']>): boolean {
    return !this.#hasClash() && super.allow(...parameters);
  }
}

/** A context's own drag of another's items. */
export class Visit extends Drag {
  override readonly rules: DropRules = new VisitRules(this);
  override readonly startRect: Rect;

  constructor(manager: DragManager, hub: Hub, held: Rect) {
    super(manager, new Visitors(manager, hub), hub.input);
    this.startRect = held;
  }
}
