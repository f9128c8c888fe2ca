import { IS_FULL } from '../dom/edition.js';
import { layoutBoxOf } from '../dom/measure.js';
import { readFlow } from '../dom/read-flow.js';
import { flatParent } from '../dom/tree.js';
import type { Flow } from '../geometry/flow.js';
import { firstReaching, seek } from '../geometry/search.js';
import { boxOf, identify, statedIndexOf } from './item.js';
import type { Contents, Markup } from './markup.js';
import { flag, setting, type KitElement } from './settings.js';
import { insertionInEmpty, type InsertionPoint } from './insertion-point.js';
import type { Slotting } from './slotting.js';

export const zoneView: unique symbol = Symbol.for('dnd-elements:zone-view');

/** What `<dnd-droppable>` has in its shadow root for a drag to use. A plain zone has none. */
export interface ZoneView {
  placeholder: HTMLElement;
  /** Comes after the items, and takes up the room that a gap needs. */
  spacer: HTMLElement;
  /** Stands in the tab order until the zone's items do. */
  entrance: HTMLElement;
  /** Only a `long` zone has this. */
  slotting?: Slotting;
}

/** Call it once a node has been put in `parent`, which may be a zone that fills its own slots. */
export const assignSlots = (parent?: (ParentNode & { [zoneView]?: ZoneView }) | null): void =>
  parent?.[zoneView]?.slotting?.assign?.();

export const zoneIdOf = (zone: HTMLElement): string => identify(zone, setting(zone, 'dropzoneId'));

/** Where a drop would go. `index` counts as if the dragged items had already left. */
export interface Target {
  zone: Zone;
  index: number;
  swapWith?: HTMLElement;
  /** In a tree, the depth of the drop. */
  level?: number;
  /** The item that takes the drop. `zone` and `index` are then the place in front of it. */
  onto?: HTMLElement;
  /** Where the items go in a drop onto an item that holds a zone. */
  into?: Target;
}

export const sameTarget = (a?: Target, b?: Target): boolean =>
  (!IS_FULL || (a?.level === b?.level && a?.onto === b?.onto)) &&
  a?.zone === b?.zone &&
  a?.index === b?.index &&
  a?.swapWith === b?.swapWith;

/** A `<dnd-droppable>` or a plain element, as the drag sees it. A "position" counts the zone's items in the DOM. */
export class Zone {
  readonly element: KitElement & { [zoneView]?: ZoneView };
  /** Where its items were when the last of them left. */
  lastInsertion?: InsertionPoint;
  readonly markup: Markup;
  #contents?: Contents;
  #lastFound = 0;

  constructor(element: HTMLElement, markup: Markup) {
    this.element = element;
    this.markup = markup;
  }

  get id(): string {
    return zoneIdOf(this.element);
  }

  get label(): string {
    return setting(this.element, 'label') || this.element.getAttribute('aria-label') || this.id;
  }

  /** `Infinity` when it states none, or none that makes sense. */
  get capacity(): number {
    return setting(this.element, 'capacity') ?? Infinity;
  }

  is(name: 'disabled' | 'unordered' | 'swap' | 'copy'): boolean {
    return flag(this.element, name);
  }

  get view(): ZoneView | undefined {
    return this.element[zoneView];
  }

  get contents(): Contents {
    return (this.#contents ??= this.markup.contentsOf(this.element));
  }

  get items(): HTMLElement[] {
    return this.contents.items;
  }

  /** The number of items, but no further than `limit`, so that a long list need not be walked. */
  countUpTo(limit: number): number {
    return Math.min(limit, (this.#contents ?? this.markup.contentsOf(this.element, limit)).items.length);
  }

  forgetContents(): void {
    this.#contents = undefined;
    this.#lastFound = 0;
  }

  /** The position of an item that passes `test`, or -1. Each search goes on from the last, so a whole selection takes one pass. */
  positionWhere(test: (item: HTMLElement) => boolean): number {
    const { items } = this;
    const onward = seek(items, this.#lastFound, 1, test);
    return (this.#lastFound = onward < 0 ? items.findIndex(test) : onward);
  }

  /** The element whose CSS lays out the items. */
  get container(): HTMLElement {
    const [first] = this.items;
    const parent = first ? flatParent(boxOf(first, this.element)) : insertionInEmpty(this).container;
    return layoutBoxOf(parent ?? this.element);
  }

  get flow(): Flow {
    return this.flowIn(this.container);
  }

  flowIn(container: HTMLElement): Flow {
    // A lifted item is made a block, so it says nothing of how the others are displayed.
    const boxes = this.items.slice(0, 4).map((item) => boxOf(item, this.element));
    return readFlow(
      container,
      boxes.find((box) => !box.popover),
    );
  }

  /** Whether its items state their indexes, as those of a virtual or filtered list do. */
  get isIndexed(): boolean {
    return statedIndexOf(this.items[0]) !== undefined;
  }

  /** The index in the app's data of an item put in at `position`. */
  indexAt(position: number): number {
    const { items } = this;
    return statedIndexOf(items[position]) ?? (statedIndexOf(items[position - 1]) ?? position - 1) + 1;
  }

  positionAt(index: number): number {
    return firstReaching(this.items.length, (position) => this.indexAt(position) >= index);
  }
}
