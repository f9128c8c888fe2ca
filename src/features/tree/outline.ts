import { idOf } from '../../board/item.js';
import type { Contents } from '../../board/markup.js';
import { flag, setting } from '../../board/settings.js';
import type { Zone } from '../../board/zone.js';
import { levelsFrom, parentsOf } from '../../lists/rows.js';
import { SeenRows } from './seen-rows.js';

const outlines = new WeakMap<Contents, Outline>();

export const isTree = (zone: Zone | undefined): zone is Zone => !!zone && flag(zone.element, 'tree');

export const statedLevelOf = (item: HTMLElement): number | undefined => setting(item, 'level');

export const maxLevelOf = ({ element }: Zone): number => setting(element, 'maxLevel') ?? Infinity;

/** The shape of a tree zone, by the positions of its items. It is read once for each change to the page. */
export class Outline {
  readonly zone: Zone;
  readonly items: HTMLElement[];
  /** As the items state them. */
  readonly stated: number[];
  /** As they count: none skips a step, unless the list is virtual or filtered and so leaves rows out. */
  readonly levels: number[];
  readonly parents: number[];
  /** For a virtual list, what is known of the rows that are not rendered. */
  readonly seen?: SeenRows;
  #positions?: Map<HTMLElement, number>;

  static of(zone: Zone): Outline {
    const { contents } = zone;
    if (!outlines.has(contents)) outlines.set(contents, new Outline(zone));
    return outlines.get(contents)!;
  }

  private constructor(zone: Zone) {
    this.zone = zone;
    this.items = zone.items;
    this.stated = this.items.map((item) => statedLevelOf(item) ?? 1);
    this.parents = parentsOf(this.stated);
    this.levels = zone.isIndexed ? this.stated : levelsFrom(this.parents);
    if (zone.isIndexed) this.seen = SeenRows.of(zone, this.levels);
  }

  positionOf(item: HTMLElement): number {
    this.#positions ??= new Map(this.items.map((each, position) => [each, position]));
    return this.#positions.get(item) ?? -1;
  }

  /** The position after an item's last descendant. */
  endOf(position: number): number {
    let end = position + 1;
    while (this.levels[end]! > this.levels[position]!) end++;
    return end;
  }

  branchAt(position: number): HTMLElement[] {
    return this.items.slice(position, this.endOf(position));
  }

  /** The parent of a row of this level that comes after `position`. `undefined` if it has never been rendered. */
  parentIdAfter(position: number, level: number): string | null | undefined {
    if (level === 1) return null;
    const { zone, levels, items } = this;
    const remembered = this.seen?.parentAfter(
      position < 0 ? zone.indexAt(0) - 1 : zone.indexAt(position),
      level,
    );
    while (levels[position]! >= level) position = this.parents[position]!;
    return remembered?.id ?? (levels[position] === level - 1 ? idOf(items[position]!) : undefined);
  }
}
