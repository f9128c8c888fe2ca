import type { Board } from '../../board/board.js';
import { idOf } from '../../board/item.js';
import type { Target, Zone } from '../../board/zone.js';
import { windowOnto } from '../../dom/measure.js';
import { scrollBy, scrollersOf } from '../../dom/scroll.js';
import type { DraggedItem, DraggedItems } from '../../drag/dragged-items.js';
import { extent, ORIGIN } from '../../geometry/rect.js';
import type { Direction } from '../../geometry/search.js';
import type { Place } from '../../lists/changes.js';
import { isTree, Outline } from './outline.js';

/** An item and its descendants, if it is in a tree. */
export function branchOf(board: Board, item: HTMLElement): HTMLElement[] {
  const zone = board.zoneOf(item);
  if (!isTree(zone)) return [item];
  const outline = Outline.of(zone);
  return outline.branchAt(outline.positionOf(item));
}

/** Items, in document order, each followed by its descendants. */
export function withDescendants(board: Board, items: HTMLElement[]): HTMLElement[] {
  const all = new Set<HTMLElement>();
  for (const item of items) if (!all.has(item)) for (const each of branchOf(board, item)) all.add(each);
  return [...all];
}

/** Where a dragged item comes from, which may be in another context. */
export const originOf = ({ from, origin }: DraggedItem): Place | null | undefined => from ?? origin;

/** By id, how far each dragged item lies below the root of its branch. */
export function depthsOf({ all }: DraggedItems): Map<string, number> {
  const depths = new Map<string, number>();
  for (const each of all) depths.set(each.id, (depths.get(originOf(each)?.parentId ?? '') ?? -1) + 1);
  return depths;
}

/** A dragged branch whose last rows a virtual list has yet to render. */
export class OpenBranch {
  readonly zone: Zone;
  readonly #dragged: DraggedItems;
  readonly #level: number;
  #last: DraggedItem;
  /** The index of the nearest later row that is known to lie outside it. */
  #end = Infinity;

  /** Finds the branch that reaches the last row that is rendered. */
  static in(dragged: DraggedItems): OpenBranch | undefined {
    const { all } = dragged;
    const last = all.findLast(
      ({ zone, item }) => isTree(zone) && zone.isIndexed && zone.items.at(-1) === item,
    );
    const depth = last && depthsOf(dragged).get(last.id)!;
    return last && new OpenBranch(dragged, last, last.from!.level! - depth!);
  }

  private constructor(dragged: DraggedItems, last: DraggedItem, level: number) {
    this.zone = last.zone!;
    this.#dragged = dragged;
    this.#last = last;
    this.#level = level;
  }

  /** The row that a key would step over is not rendered while the branch itself fills the list. */
  scrollOn({ zone, index }: Target, { axis, sign }: Direction): void {
    if (zone !== this.zone || this.#end < Infinity || index < this.#dragged.grabbed.from!.index) return;
    const scroller = scrollersOf(zone.container).find(({ axes }) => axes[axis]);
    const page = sign * extent(windowOnto(zone.container), axis);
    if (scroller) scrollBy(scroller.element, { ...ORIGIN, [axis]: page });
  }

  /** Has the descendants that have been rendered since join the drag. */
  follow(board: Board): void {
    const { zone } = this;
    const { all, ids } = this.#dragged;
    const { items, levels } = Outline.of(zone);
    items.forEach((item, position) => {
      const index = zone.indexAt(position);
      const ahead = index - this.#last.from!.index;
      if (ahead <= 0 || index >= this.#end) return;
      if (levels[position]! <= this.#level) this.#end = index;
      else if (ahead === 1) {
        const at = all.indexOf(this.#last) + 1;
        this.#last = { id: idOf(item), item, zone, from: board.placeOf(item) };
        all.splice(at, 0, this.#last);
        ids.splice(at, 0, this.#last.id);
      }
    });
  }

  /** After a jump, the rows up to the first that is no deeper than the root may all be its own. */
  mayHold(zone: Zone, position: number): boolean {
    const above = position ? zone.indexAt(position - 1) : zone.indexAt(0) - 1;
    return zone === this.zone && above > this.#last.from!.index && above < this.#end;
  }
}
