import { checkItems } from '../board/audit.js';
import { Board, type ContextElement } from '../board/board.js';
import { flag } from '../board/settings.js';
import { TabStops } from '../board/tab-stops.js';
import type { Zone } from '../board/zone.js';
import { numberIn } from '../dom/attributes.js';
import { IS_FULL } from '../dom/edition.js';
import { HookList } from '../dom/hook-list.js';
import { attempt } from '../dom/scope.js';
import { isSupported } from '../dom/support.js';
import { ancestry } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import { Announcer } from '../feedback/announcer.js';
import { createOverlay } from '../feedback/overlay.js';
import { completeChanges } from './complete-changes.js';
import { Drag } from './drag.js';
import { DraggedItems } from './dragged-items.js';
import type { InputKind } from './events.js';
import type { Hooks, Services } from './lifecycle.js';
import { refuseMove, type MoveOptions } from './move-options.js';
import { Settling } from './settling.js';
import { snapPosition } from './snap.js';

export type { MoveOptions };

/** The id that `options` name as `onto`, if any. */
export const ontoIn = (options: MoveOptions | undefined): string | undefined => options?.onto?.toString();

/** An index that comes from a field or from `dataset` is text. */
const withNumericIndex = (options: MoveOptions): MoveOptions =>
  typeof options?.index === 'string' ? { ...options, index: numberIn(options.index) ?? NaN } : options;

/** Aims a script's drag at the item with this id, and drops it. */
export function dropOnto(drag: Drag, id: string): void {
  const { board, hooks } = drag.services;
  const item = board.itemById(id);
  drag.aim(item && hooks.call('onto', item), { miss: 'refused' });
  drag.drop();
}

/** Aims a script's drag at the place in `zone` that `options` name, and drops it. */
export function dropAt(drag: Drag, zone: Zone, options: MoveOptions): void {
  const { index = Infinity } = options;
  if (IS_FULL && options.position) {
    const { x, y } = options.position;
    drag.statedPosition = snapPosition(zone, { x, y });
  }
  const meant = IS_FULL && drag.services.hooks.call('moveTarget', drag.dragged, zone, options);
  if (meant) {
    drag.aim(drag.rules.accepting.has(zone) ? drag.rules.resolve(meant) : undefined, {
      miss: 'refused',
    });
    return drag.drop();
  }
  const position = zone.is('swap') ? zone.positionAt(index) : drag.dragged.positionOf({ zone, index });
  const target = drag.rules.onto(zone, position);
  // A script that names a place is not given the nearest instead.
  if (IS_FULL && target && !target.swapWith && !zone.isIndexed && !zone.is('unordered')) {
    const isNamed = index <= drag.dragged.endOf(zone).index;
    if (isNamed && target.index !== index) return drag.cancel('refused');
  }
  // A virtual or filtered list has indexes that none of its elements shows.
  const isExact = target && !target.swapWith && zone.isIndexed && !zone.is('unordered') && isFinite(index);
  drag.aim(isExact ? drag.rules.resolve({ zone, index }) : target, { miss: 'refused' });
  drag.drop();
}

/** Starts the drags of one context, one at a time, for people and for scripts. */
export class DragManager implements Services {
  readonly board: Board;
  readonly announcer: Announcer;
  readonly tabStops: TabStops;
  readonly overlay = createOverlay();
  readonly settling = new Settling();
  readonly hooks = new HookList<Hooks>();
  /** The drag whose items are held. */
  current?: Drag;
  isReleasing = false;

  constructor(context: ContextElement) {
    this.board = new Board(context);
    this.announcer = new Announcer(this.board, this.overlay.liveRegion);
    this.tabStops = new TabStops(this.board);
  }

  get isDragging(): boolean {
    return !!this.current;
  }

  canDrag(item: HTMLElement): boolean {
    return !flag(item, 'disabled') && !this.hooks.call('isLocked', item) && this.board.holds(item);
  }

  /** Picks up an item. It returns nothing if there is no drag, and the drag may be over at once if the page ends it. */
  start(item: HTMLElement, input: InputKind, items?: HTMLElement[], copies?: boolean): Drag | undefined {
    const { board } = this;
    this.settling.finishAll();
    if (this.current || !this.canDrag(item) || !isSupported()) return undefined;
    if ((item as Partial<SVGElement>).ownerSVGElement) {
      warn(item, 'cannot be dragged out of its <svg>. Make an <svg> of its own the item.');
      return undefined;
    }
    board.reread();
    let all = items ?? this.hooks.call('itemsFor', item) ?? [item];
    if (IS_FULL) all = this.hooks.call('withCompanions', all) ?? all;
    const grabbed = ancestry(item).find((each) => all.includes(each))!;
    const dragged = new DraggedItems(board, grabbed, all, copies);
    if (IS_FULL)
      dragged.amendPlan = (target, changes) => {
        completeChanges(this, changes, [target.zone, dragged.grabbed.zone]);
        this.hooks.call('amendPlan', dragged, target, changes);
      };
    if (!dragged.grabbed.zone?.view) checkItems(board.items);

    const drag = (this.current = new Drag(this, dragged, input));
    drag.held.onEnd(() => (this.current = undefined));
    if (IS_FULL) this.hooks.call('beforeStart', drag);
    return drag.start() ? drag : undefined;
  }

  /** Runs `action` if a script can drag. It waits for an earlier drop to be made and rendered, as it counts places in the DOM. */
  async whenFree(action: () => boolean | Promise<boolean>): Promise<boolean> {
    const { settling } = this;
    if (this.isReleasing) await Promise.resolve();
    while (settling.rendering) await settling.rendering;
    settling.finishAll();
    const landed = !this.current && (await attempt(action));
    // Or a series of awaited calls would be one task, in which the page cannot paint. A hidden page's timers are slow.
    if (!this.board.context.ownerDocument.hidden) await new Promise((resolve) => setTimeout(resolve));
    return !!landed;
  }

  /** Picks up items for `steer` to aim and drop, and resolves to whether they landed. */
  async dragByScript(
    grabbed: HTMLElement,
    items: HTMLElement[],
    copies: boolean | undefined,
    steer: (drag: Drag) => void,
  ): Promise<boolean> {
    const drag = attempt(() => this.start(grabbed, 'script', items, copies));
    if (drag && !drag.held.ended) drag.lifetime.run(() => steer(drag));
    return drag?.landed ?? false;
  }

  move(id: string, options: MoveOptions): Promise<boolean> {
    if (IS_FULL) options = withNumericIndex(options);
    return this.whenFree(() => {
      const { board } = this;
      const { dropzoneId, index = Infinity } = options ?? {};
      const refuse = (advice: string) => refuseMove(board.context, id, advice);
      board.reread();
      const byFeature = IS_FULL && this.hooks.call('moveByScript', id, options);
      if (byFeature) return byFeature;
      const item = board.itemById(String(id));
      const zone = board.zoneById(String(dropzoneId));
      if (!item) return refuse('no item has that draggable-id.');
      if (!zone) return refuse(`no zone has dropzone-id="${dropzoneId}".`);
      if (!(index >= 0) || Math.floor(index) !== index)
        return refuse('its index must be a whole number, 0 or more.');
      if (IS_FULL && options.position && ![options.position.x, options.position.y].every(Number.isFinite))
        return refuse('its position must be { x, y }, in pixels.');

      return this.dragByScript(item, [item], undefined, (drag) => dropAt(drag, zone, options));
    });
  }
}
