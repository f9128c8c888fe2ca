import { checkItems } from '../board/audit.js';
import { idOf } from '../board/item.js';
import { flag } from '../board/settings.js';
import { ancestry } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import { Cargo } from './cargo.js';
import { Drag } from './drag.js';
import type { InputKind } from './events.js';
import type { Step } from './history.js';
import type { Stage } from './stage.js';

export interface MoveOptions {
  dropzoneId: string;
  /** Where the item stands afterwards. Without it, the item goes last. */
  index?: number;
}

/** Starts the drags of one context, one at a time, for people and for scripts. */
export class Drags {
  readonly stage: Stage;
  current?: Drag;

  constructor(stage: Stage) {
    this.stage = stage;
  }

  canDrag(item: HTMLElement): boolean {
    return !flag(item, 'disabled') && !this.stage.pending.holds(item) && this.stage.board.holds(item);
  }

  /** The selection, if `grabbed` is part of it. What lies inside another selected item goes along by itself. */
  #companyOf(grabbed: HTMLElement): HTMLElement[] {
    const { board, selection } = this.stage;
    const selected = board.context.multiple ? selection.items : [];
    if (!selected.includes(grabbed)) return [grabbed];
    const copies = (item: HTMLElement) => !!board.zoneOf(item)?.is('copy');
    const able = new Set(selected.filter((item) => this.canDrag(item) && copies(item) === copies(grabbed)));
    return [...able].filter((item) => !ancestry(item).some((each) => each !== item && able.has(each)));
  }

  /** Picks up an item. It returns nothing if there is no drag, and the drag may be over at once if the page ends it. */
  start(item: HTMLElement, input: InputKind, company?: HTMLElement[], copies?: boolean): Drag | undefined {
    const { stage } = this;
    const { board } = stage;
    stage.landings.finishAll();
    if (this.current || !this.canDrag(item)) return undefined;
    board.reread();
    const items = company ?? this.#companyOf(item);
    const grabbed = ancestry(item).find((each) => items.includes(each))!;
    const cargo = new Cargo(board, grabbed, items, copies);
    if (!cargo.grabbed.zone?.view) checkItems(board.items);

    const drag = new Drag(stage, cargo, input);
    this.current = drag;
    stage.isDragging = true;
    drag.scope.onEnd(() => {
      this.current = undefined;
      stage.isDragging = false;
    });
    if (!drag.announceStart()) return undefined;
    drag.lift();
    return drag;
  }

  /** Whether a script can drag now. It waits for an earlier drop to be made and rendered, as it counts places in the DOM. */
  async whenFree<T>(action: () => T | Promise<T>): Promise<T | false> {
    const { landings } = this.stage;
    if (this.stage.isEnding) await Promise.resolve();
    while (landings.rendering) await landings.rendering;
    landings.finishAll();
    return this.current ? false : action();
  }

  move(id: string, options: MoveOptions): Promise<boolean> {
    return this.whenFree(() => {
      const { board } = this.stage;
      const { dropzoneId, index = Infinity } = options ?? {};
      const refuse = (advice: string) => {
        warn(board.context, `cannot move "${id}": ${advice}`);
        return false;
      };
      board.reread();
      const item = board.itemById(String(id));
      const zone = board.zoneById(String(dropzoneId));
      if (!item) return refuse('no item has that draggable-id.');
      if (!zone) return refuse(`no zone has dropzone-id="${dropzoneId}".`);
      if (!(index >= 0) || Math.floor(index) !== index)
        return refuse('its index must be a whole number, 0 or more.');

      const drag = this.start(item, 'script', [item]);
      if (!drag || drag.scope.ended) return drag?.landed ?? false;
      const position = zone.is('swap') ? zone.positionAt(index) : drag.cargo.positionOf({ zone, index });
      const target = drag.targets.onto(zone, position);
      // A virtual or filtered list has indexes that none of its elements shows.
      const isExact =
        target && !target.swapWith && zone.isIndexed && !zone.is('unordered') && isFinite(index);
      drag.aim(isExact ? { zone, index } : target, { miss: 'refused' });
      drag.drop();
      return drag.landed;
    });
  }

  travel(direction: 'undo' | 'redo'): Promise<boolean> {
    return this.whenFree(() => this.stage.history[direction]((step) => this.#replay(step)));
  }

  #replay(step: Step): Promise<boolean> | undefined {
    const { board } = this.stage;
    const byId = new Map(board.items.map((item) => [idOf(item), item]));
    const items = step.ids.flatMap((id) => byId.get(id) ?? []);
    const isWhole =
      items.length === step.ids.length && step.changes.every(({ id, from }) => !from || byId.has(id));
    if (!isWhole) return undefined;

    const drag = this.start(byId.get(step.grabbedId)!, 'script', items, step.effect === 'copy');
    if (!drag) return Promise.resolve(false);
    const changes = step.changes.map((change) => ({
      ...change,
      from: board.placeOf(byId.get(change.id)),
    }));
    const { to } = changes[0]!;
    const zone = board.zoneById(to?.dropzoneId);
    const swapWith = step.effect === 'swap' ? byId.get(changes.at(-1)!.id) : undefined;
    if (zone && drag.targets.accepting.has(zone)) {
      drag.aim({ zone, index: to!.index, swapWith: zone.items.includes(swapWith!) ? swapWith : undefined });
    }
    drag.drop({ ...step, changes });
    return drag.landed;
  }
}
