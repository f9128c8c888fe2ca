import { idOf } from '../board/item.js';
import type { Zone } from '../board/zone.js';
import { warn } from '../dom/warn.js';
import { completeChanges } from '../drag/complete-changes.js';
import { Drag } from '../drag/drag.js';
import { DraggedItems } from '../drag/dragged-items.js';
import { DropRules } from '../drag/drop-rules.js';
import type { DragManager } from '../drag/manager.js';
import type { Rect } from '../geometry/rect.js';
import type { Coordinator } from './protocol.js';

/** Another context's items. To this one, they come from outside every zone. */
class ForeignItems extends DraggedItems {
  override readonly isFree: boolean;
  /** It is not there yet when the base class first calls `refresh`. */
  private coordinator?: Coordinator;

  constructor(manager: DragManager, coordinator: Coordinator) {
    // What is mapped from another frame's array belongs to that frame, and the history would keep it alive.
    const held = [...coordinator.heldItems()!];
    const items = held.map(({ item }) => item);
    super(
      manager.board,
      items[held.findIndex(({ id }) => id === coordinator.grabbedId)]!,
      items,
      coordinator.isCopy,
    );
    this.coordinator = coordinator;
    this.all.forEach((each, number) => (each.origin = held[number]!.from));
    this.isFree = coordinator.isPlacedFreely;
    this.amendPlan = (target, changes) => {
      completeChanges(manager, changes, [target.zone]);
      manager.hooks.call('amendPlan', this, target, changes);
    };
  }

  override get source(): DraggedItems['source'] {
    return { ...this.coordinator!.sourcePlace() };
  }

  override isPresent(): boolean {
    return false;
  }

  override refresh(): boolean {
    const held = this.coordinator?.heldItems();
    if (!held) return false;
    const items = new Map(held.map(({ id, item }) => [id, item]));
    this.all = this.all.filter(({ id }) => items.has(id));
    for (const each of this.all) each.item = items.get(each.id)!;
    this.ids.splice(0, Infinity, ...this.all.map(({ id }) => id));
    return true;
  }
}

/** Two items with one id could not be told apart, so a context that has the id takes nothing. */
class GuestRules extends DropRules {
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
export class GuestDrag extends Drag {
  override readonly rules: DropRules = new GuestRules(this);
  override readonly startRect: Rect;

  constructor(manager: DragManager, coordinator: Coordinator, held: Rect) {
    super(manager, new ForeignItems(manager, coordinator), coordinator.input);
    this.startRect = held;
  }
}
