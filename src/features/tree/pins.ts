import { idOf } from '../../board/item.js';
import { pinsIn } from '../../board/pins.js';
import type { Target, Zone } from '../../board/zone.js';
import { isShown } from '../../dom/measure.js';
import type { DraggedItems } from '../../drag/dragged-items.js';
import { orderAfter } from '../../lists/anchors.js';
import type { Change } from '../../lists/changes.js';
import { parentsOf } from '../../lists/rows.js';
import { isTree, Outline } from './outline.js';

/** The ids of a zone's rendered rows once the changes are made. */
export function idsAfter(zone: Zone, changes: Change[]): string[] {
  const { items } = zone;
  if (!zone.isIndexed) return orderAfter(items.map(idOf), zone.id, changes);
  // Indexes hold once all have moved, so those of the rows that stay are shifted as well.
  const moving = new Set(changes.map(({ id }) => id));
  const here = (side: 'from' | 'to') =>
    changes.flatMap((change) =>
      change[side]?.dropzoneId === zone.id ? { ...change[side], id: change.id } : [],
    );
  const [left, arrived] = [here('from'), here('to').sort((a, b) => a.index - b.index)];
  const staying = items.flatMap((item, position) => {
    const index = zone.indexAt(position);
    const closedUp = index - left.filter((each) => each.index < index).length;
    const id = idOf(item);
    return moving.has(id)
      ? []
      : { id, index: arrived.reduce((at, each) => at + Number(each.index <= at), closedUp) };
  });
  return [...staying, ...arrived].sort((a, b) => a.index - b.index).map(({ id }) => id);
}

const levelsById = ({ items, levels }: Outline) =>
  new Map(items.map((item, at) => [idOf(item), levels[at]!]));

/** The parent that the first of the changes has, at this level, once the other rows have gone around the pins. */
export function parentIdAmongPins(outline: Outline, changes: Change[], level: number): string | null {
  const ids = idsAfter(outline.zone, changes);
  const levels = levelsById(outline);
  return ids.slice(0, ids.indexOf(changes[0]!.id)).findLast((id) => levels.get(id)! < level) ?? null;
}

/** Rows go around a pin one by one. That must part none from its branch, and give none another parent. */
function keepsShape(outline: Outline, changes: Change[]): boolean {
  const { items, parents } = outline;
  const expected = new Map<string, { level?: number; parentId?: string | null } | null>(
    items.map((item, at) => [
      idOf(item),
      { level: outline.levels[at], parentId: parents[at]! < 0 ? null : idOf(items[parents[at]!]!) },
    ]),
  );
  for (const { id, to } of changes) if (to?.level) expected.set(id, to);
  const ids = idsAfter(outline.zone, changes);
  const levels = ids.map((id) => expected.get(id)!.level!);
  return parentsOf(levels).every((parent, at) => {
    // The first rows of a virtual list have their parents above what is rendered.
    if (parent < 0) return levels[at] === 1 || outline.zone.indexAt(0) > 0;
    return levels[parent] === levels[at]! - 1 && ids[parent] === expected.get(ids[at]!)!.parentId;
  });
}

/** Which of one drag's places leave the trees with pins in shape. */
export class PinRules {
  readonly #dragged: DraggedItems;
  /** Far from every pin, all that counts is which pins the rows go around. That spares a walk of the tree for each place. */
  readonly #verdicts = new WeakMap<Outline, Map<string, boolean>>();

  constructor(dragged: DraggedItems) {
    this.#dragged = dragged;
  }

  /** Whether a pin may give the items other neighbours than those that they are aimed between. */
  areNear({ zone, index }: Target): boolean {
    const { length } = this.#dragged.all;
    return pinsIn(zone).some((pin) => index >= pin.index - 2 * length - 1 && index <= pin.index + length + 1);
  }

  /** The levels that are worth trying near a pin. */
  levelsNear({ zone }: Target): { shallowest: number; deepest: number } {
    return {
      shallowest: 1,
      deepest: Outline.of(zone).levels.reduce((most, level) => Math.max(most, level)) + 1,
    };
  }

  /** With `bySight`, nothing goes under a row that is hidden. */
  allow(target: Target, bySight: boolean): boolean {
    const { all } = this.#dragged;
    const zones = new Set([target.zone, ...all.map(({ zone }) => zone)]);
    const pinned = [...zones].filter(isTree).filter((zone) => pinsIn(zone).length);
    if (!pinned.length) return true;
    const changes = this.#dragged.plan(target);
    const { parentId } = changes[0]!.to!;
    const key = JSON.stringify([target.zone.id, changes.slice(all.length)]);
    return pinned.every((zone) => {
      const outline = Outline.of(zone);
      if (zone === target.zone && this.areNear(target)) {
        const parent = bySight && outline.items.find((item) => idOf(item) === parentId);
        return (!parent || isShown(parent)) && keepsShape(outline, changes);
      }
      const verdicts = this.#verdicts.get(outline) ?? new Map<string, boolean>();
      this.#verdicts.set(outline, verdicts);
      if (!verdicts.has(key)) verdicts.set(key, keepsShape(outline, changes));
      return verdicts.get(key)!;
    });
  }
}
