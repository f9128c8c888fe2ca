import { idOf } from '../../board/item.js';
import type { Zone } from '../../board/zone.js';
import { rectOf, scaleOf, windowOnto } from '../../dom/measure.js';
import type { Scope } from '../../dom/scope.js';
import type { HeldDrag, Lifecycle } from '../../drag/lifecycle.js';
import { sticksSideways } from '../../feedback/free-row.js';
import type { ZoneLayout } from '../../feedback/zone-layout.js';
import { clamp, type Rect } from '../../geometry/rect.js';
import { showAsHead, showCarried } from './carried-look.js';
import { headerOf, tableOf, type Cell, type Table } from './table.js';
import { visibleCells } from './visible-cells.js';

/** What a header cell is known by when the app has rendered it anew: its item's id, or else itself. */
type Key = string | HTMLElement;

function keysOf(table: Table, zone: Zone): Map<Cell, Key> {
  const keys = new Map<Cell, Key>(table.header.cells.map((cell) => [cell, cell.element]));
  for (const item of zone.items) keys.set(headerOf(table, item)!, idOf(item));
  return keys;
}

const overlaps = (a: Cell, b: Cell) => a.start < b.start + b.count && b.start < a.start + a.count;

/** The cells in view, by the key of the header that they move with. One that also covers a column that stays, stays. */
function columnsInView(table: Table, zone: Zone, window: Rect, held: Key[]): Map<Key, HTMLElement[]> {
  const keys = keysOf(table, zone);
  const columns = new Map<Key, HTMLElement[]>([...keys.values()].map((key) => [key, []]));
  for (const cell of visibleCells(table, window)) {
    const over = table.header.cells.filter((header) => overlaps(header, cell)).map((each) => keys.get(each)!);
    const [key] = over;
    if (key && over.every((each) => held.includes(each) === held.includes(key)))
      columns.get(key)!.push(cell.element);
  }
  return columns;
}

/** Has the visible cells of each column keep in line with its header, from pick-up to rest. */
export class ColumnMotion {
  hasLanded = false;
  readonly #drag: Lifecycle;
  readonly #scope: Scope;
  /** Where each header lay before the lift, from the table's left. */
  readonly #homes = new Map<Key, Rect>();
  /** Each cell that has been given an offset, with the key of its column. */
  #moving = new Map<HTMLElement, Key>();
  readonly #carried = new Map<HTMLElement, Scope>();
  #columns = new Map<Key, HTMLElement[]>();
  /** What the columns were last lined up with. */
  #shown?: { layout: ZoneLayout; position?: number };

  constructor(drag: Lifecycle, table: Table, zone: Zone) {
    this.#drag = drag;
    this.#scope = drag.lifetime.nest();
    const { x } = rectOf(table.element);
    for (const [{ element }, key] of keysOf(table, zone)) {
      const rect = rectOf(element);
      this.#homes.set(key, { ...rect, x: rect.x - x });
    }
    const held = headerOf(table, drag.dragged.grabbed.item);
    if (held && !drag.dragged.copies) showAsHead(held.element, this.#scope);
  }

  /** Lines the columns up with the headers. The held one goes to `x` on screen. */
  follow({ feedback, dragged }: HeldDrag, x: number, how: 'put' | 'slide'): void {
    const { zone, id } = dragged.grabbed;
    const [table, home] = [tableOf(zone), this.#homes.get(id)];
    if (!zone || !table || !home) return;
    const layout = feedback.gaps.layoutOf(zone);
    const { position } = layout.shown.gap ?? {};
    const frame = rectOf(table.element);
    if (layout !== this.#shown?.layout)
      this.#columns = columnsInView(table, zone, layout.window, dragged.ids);
    if (layout !== this.#shown?.layout || position !== this.#shown.position) {
      this.#shown = { layout, position };
      this.#slide(table, layout, position);
    }
    // A cell beyond the table would give auto-scroll ever more to scroll.
    const offset = { x: clamp(x - frame.x, 0, frame.width - home.width) - home.x, y: 0 };
    for (const cell of this.#columns.get(id) ?? []) feedback.motion[how](cell, offset, layout.scale);
  }

  #slide(table: Table, layout: ZoneLayout, position?: number): void {
    const { dragged, feedback } = this.#drag;
    const { motion } = feedback!;
    const { zone, children, flow, scale } = layout;
    const offsets = layout.arrange(position);
    const spacing = layout.footprint - feedback!.lifted.rect.width;
    const wereMoving = this.#moving;
    this.#moving = new Map();
    // The header row has closed up where the held cells were, and the other rows have not.
    let closed = 0;
    for (const [{ element }, key] of keysOf(table, zone)) {
      const isHeld = dragged.ids.includes(key as string);
      if (isHeld) closed += (this.#homes.get(key)?.width ?? 0) + spacing;
      const offset = offsets[children.findIndex(({ box }) => element.contains(box))];
      for (const cell of ((isHeld || offset) && this.#columns.get(key)) || []) {
        this.#moving.set(cell, key);
        const to = offset && { x: offset.x - closed * flow.signs.x, y: 0 };
        // Even a cell that stays gets an offset, as its first one has the whole table laid out.
        if (to) motion[wereMoving.has(cell) ? 'slide' : 'put'](cell, to, scale);
      }
    }
    for (const cell of wereMoving.keys()) if (!this.#moving.has(cell)) motion.release(cell);
    this.#carry(dragged.ids, dragged.grabbed.id);
  }

  /** The columns that are held along with the `front` one are out of sight, as their headers are. */
  #carry(held: Key[], front?: Key): void {
    const cells = new Set(held.flatMap((key) => this.#columns.get(key) ?? []));
    for (const [cell, scope] of this.#carried) {
      if (cells.delete(cell)) continue;
      scope.end();
      this.#carried.delete(cell);
    }
    const added = new Map([...cells].map((cell) => [cell, this.#scope.nest()]));
    showCarried(this.#drag.services.board, added);
    for (const [cell, scope] of added) {
      this.#carried.set(cell, scope);
      if (front && this.#moving.get(cell) !== front) scope.restyle(cell, { opacity: 0 });
    }
  }

  /** Slides the columns back to where they were. */
  goHome(): void {
    this.#carry([this.#drag.dragged.grabbed.id]);
    for (const cell of this.#moving.keys()) this.#drag.feedback?.motion.letGo(cell);
  }

  /** The DOM has its new order: each column glides there from where it is seen. */
  land(zone: Zone | undefined): void {
    const { feedback, dragged } = this.#drag;
    this.hasLanded = true;
    this.#carry([]);
    if (!feedback || feedback.isDisposed) return;
    const { motion } = feedback;
    const offsets = new Map([...this.#moving].map(([cell, key]) => [key, motion.offsetOf(cell).x]));
    for (const cell of this.#moving.keys()) motion.release(cell);
    const table = motion.duration ? tableOf(zone) : undefined;
    if (!zone || !table) return;

    const { element: row } = table.header;
    const [{ x }, scale] = [rectOf(table.element), scaleOf(row)];
    this.#columns = columnsInView(table, zone, windowOnto(row), dragged.ids);
    for (const [{ element }, key] of keysOf(table, zone)) {
      const home = this.#homes.get(key);
      // A sticky column is also moved by scrolling.
      if (!home || sticksSideways(element)) continue;
      const jump = { x: motion.placeOf(element).x - x - home.x - (offsets.get(key) ?? 0), y: 0 };
      for (const cell of this.#columns.get(key)!) motion.counter(cell, jump, scale);
    }
    this.#carry(dragged.ids);
  }

  end(): void {
    this.#scope.end();
  }
}
