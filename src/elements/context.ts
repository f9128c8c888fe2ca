import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { readOrder, restoreOrder, type Order } from '../board/arrange.js';
import { audit } from '../board/audit.js';
import { boardContext } from '../board/board.js';
import type { Messages } from '../board/messages.js';
import {
  DEFAULT_TOLERANCE,
  kind,
  managerOf,
  namesIn,
  setting,
  type AutoScrollOptions,
  type ClassName,
  type Collision,
  type Dropzones,
  type Kind,
  type Names,
} from '../board/settings.js';
import { millisecondsIn, pixelsIn } from '../dom/attributes.js';
import { provide } from '../dom/context.js';
import { IS_FULL } from '../dom/edition.js';
import { noteScrolling } from '../dom/move-element.js';
import { Scope } from '../dom/scope.js';
import { isSupported } from '../dom/support.js';
import { createElement } from '../dom/tree.js';
import { adoptStyles } from '../dom/view.js';
import { warn } from '../dom/warn.js';
import type { DragDetail } from '../drag/events.js';
import { DragManager, type MoveOptions } from '../drag/manager.js';
import type { FeatureApi } from '../features/feature.js';
import * as fullFeatures from '../features/full.js';
import * as features from '../features/index.js';
import { inputs } from '../input/index.js';
import { DEFAULT_DISTANCE, DEFAULT_TOUCH_DELAY } from '../input/pointer.js';
import { LANGUAGE_CHANGE } from '../language/lookup.js';
import { provideDragState } from './drag-state.js';
import { DndElement } from './dnd-element.js';
import { contextStyles } from './context.styles.js';
import { plainStyles } from './plain.styles.js';
import { lookProperties } from './shared.styles.js';

/**
 * Holds the zones and items that exchange with each other, and runs their drags.
 *
 * @tag dnd-context
 * @slot - Zones, items and anything else.
 * @csspart marquee - The rectangle that selects items.
 * @csspart count - The number on a lifted stack of several items.
 * @csspart stand-in - The picture that is carried for a copy, or for an item that the app has unmounted.
 * @csspart placeholder - The gap or line in a plain zone.
 * @cssstate dragging - An item is held.
 * @cssprop [--dnd-accent] - The colour of gaps, highlights and the selection.
 * @cssprop [--dnd-radius=0.5rem] - The rounding of zones, items and gaps.
 * @cssprop [--dnd-duration=200ms] - How long items take to slide.
 * @cssprop [--dnd-easing] - The easing of slides and glides.
 * @fires {DroppableStartEvent} droppable:start - A drag is about to begin. Cancel it, and there is none.
 * @fires {DroppableEvent} droppable:enter - The drag enters an accepting zone.
 * @fires {DroppableEvent} droppable:leave - The drag leaves an accepting zone.
 * @fires {DroppableEvent} droppable:over - The target index, item or placement changes.
 * @fires {DroppableSpringEvent} droppable:spring - A drag has been held over an item with `spring`. Cancel it to keep the item's `<details>` closed.
 * @fires {DroppableMoveEvent} droppable:move - The held item moves. At most once a frame, with `pointer`, `delta` and the current `position`.
 * @fires {DroppableDroppedEvent} droppable:dropped - The item is released at a new place, before the DOM changes. Cancel it to refuse.
 * @fires {DroppableReturnedEvent} droppable:returned - The item goes back. Cancel it to leave out the glide.
 * @fires {DroppableStopEvent} droppable:stop - The drag is over and the DOM is final. Cancel it to see to focus and the announcement yourself.
 * @fires {OrderChangeEvent} order-change - The DOM has a new order, after a drop, an undo, a redo or a rollback.
 * @fires {SelectionChangeEvent} selection-change - The selection has changed.
 */
export class DndContext extends DndElement {
  static override styles = [contextStyles, lookProperties];

  static override properties: PropertyDeclarations = {
    controlled: { type: Boolean },
    distance: { converter: pixelsIn },
    touchDelay: { converter: millisecondsIn, attribute: 'touch-delay' },
    tolerance: { converter: pixelsIn },
    collision: {},
    autoScroll: { attribute: 'auto-scroll' },
    unstyled: { type: Boolean, reflect: true, useDefault: true },
    axis: {},
    constrain: {},
    clickToMove: { type: Boolean, attribute: 'click-to-move' },
    multiple: { type: Boolean },
    draggableSelector: { attribute: 'draggable-selector' },
    handleSelector: { attribute: 'handle-selector' },
    dropzones: {},
    channel: {},
    preview: { attribute: false },
    messages: { attribute: false },
    classes: { attribute: false },
  };

  /** The kit never adds, moves or removes a node: the app renders each drop itself. */
  controlled = false;

  /** Pixels that a mouse or pen travels before a drag starts. */
  distance: number = DEFAULT_DISTANCE;

  /** Milliseconds that a finger holds before a drag starts. */
  touchDelay: number = DEFAULT_TOUCH_DELAY;

  /** Pixels. Over no zone, the nearest accepting one within this distance is the target. 0 is strict. */
  tolerance: number = DEFAULT_TOLERANCE;

  /** What chooses the zone: the pointer, the held item's overlap, or a function. */
  collision: 'pointer' | 'item' | Collision = 'pointer';

  /** "off" or false turns auto-scroll off, and an object tunes it. */
  autoScroll: boolean | 'on' | 'off' | AutoScrollOptions = true;

  /** Its zones, items and handles get no default look. The lift, the gap and the focus ring remain. */
  unstyled = false;

  /** Locks movement to one axis. */
  axis?: 'x' | 'y';

  /** Keeps the item inside its zone, or inside the context. */
  constrain?: 'zone' | 'context';

  /** A click on an item picks it up, and a click on a target puts it there. Handles always do this. */
  clickToMove = false;

  /** Several items can be selected and dragged together. */
  multiple = false;

  /** A CSS selector for plain elements that are items. */
  draggableSelector?: string;

  /** A CSS selector for plain elements that are handles. */
  handleSelector?: string;

  /** Plain elements that are zones: a CSS selector, elements, or a function that is called as each drag starts. */
  dropzones?: Dropzones;

  /** Contexts that share a channel exchange items, also across same-origin frames. Needs `dnd-elements/channels`. */
  channel?: string;

  /** Returns an element to carry instead of the item, or `null` for the usual lift. */
  preview?: (detail: DragDetail) => Element | null | undefined;

  /** Replaces any of the strings that a screen reader hears. */
  messages: Partial<Messages> = {};

  /** Class names to set along with states. None is set unless it is named here. */
  classes: Partial<Record<ClassName, Names>> = {};

  readonly #manager = new DragManager(this);
  readonly #features: FeatureApi = {};
  readonly #updateDragState?: () => void;
  readonly #provideBoard = provide(this, boardContext, this.#manager.board);
  #connection?: Scope;
  #earlyOrder?: Order;

  constructor() {
    super();
    for (const install of Object.values(IS_FULL ? { ...features, ...fullFeatures } : features))
      Object.assign(this.#features, install(this.#manager));
    // Last, so that it sees what the features have made of each change.
    if (IS_FULL) this.#updateDragState = provideDragState(this, this.#manager.hooks);
  }

  /** @internal */
  override get [kind](): Kind {
    return 'context';
  }

  /** @internal */
  get [managerOf](): DragManager {
    return this.#manager;
  }

  /** Whether an item is held. */
  get isDragging(): boolean {
    return this.#manager.isDragging;
  }

  /** Each zone's item ids. Setting it restores a saved arrangement, without events. */
  get order(): Order {
    return readOrder(this.#manager.board);
  }

  set order(order: Order) {
    if (order === null || order === undefined) return;
    if (typeof order !== 'object' || Array.isArray(order) || !Object.values(order).every(Array.isArray)) {
      throw new TypeError('dnd-elements: order takes an object of arrays, such as { todo: ["t1"] }.');
    }
    if (this.controlled) {
      warn(this, 'is controlled, so it ignores order. Render the order yourself.');
      return;
    }
    // Its children may not be there, or not be upgraded, until its first update.
    if (!this.hasUpdated) this.#earlyOrder = order;
    this.cancel();
    this.#manager.settling.finishAll();
    this.#manager.hooks.call('beforeArrange');
    if (IS_FULL) this.#manager.hooks.call('beforeRestore', order);
    restoreOrder(this.#manager.board, order);
    if (IS_FULL) this.#manager.hooks.call('afterCommit', [], new Map());
  }

  /** The ids of the selected items, in document order. */
  get selection(): string[] {
    return this.#features.selection?.ids ?? [];
  }

  set selection(ids: Names) {
    if (this.#features.selection) this.#features.selection.ids = namesIn(ids);
  }

  /** Ends the drag in progress, and returns the item. */
  cancel(): void {
    this.#manager.current?.cancel();
  }

  /** Drags an item from script, under the same rules and events. Resolves to whether it landed. */
  move(draggableId: string, options: MoveOptions | { onto: string }): Promise<boolean> {
    return this.#manager.move(draggableId, options as MoveOptions);
  }

  /** Whether there is a drop to undo. */
  get canUndo(): boolean {
    return !!this.#features.history?.canUndo;
  }

  /** Whether there is an undone drop to redo. */
  get canRedo(): boolean {
    return !!this.#features.history?.canRedo;
  }

  async #replay(direction: 'undo' | 'redo'): Promise<boolean> {
    const moved = await this.#features.replay?.(direction);
    if (IS_FULL) this.#updateDragState!();
    return !!moved;
  }

  /** Takes back the last drop, through the same events. Resolves to whether anything moved. */
  undo(): Promise<boolean> {
    return this.#replay('undo');
  }

  /** Makes the last undone drop again. Resolves to whether anything moved. */
  redo(): Promise<boolean> {
    return this.#replay('redo');
  }

  /** The class name that `classes` gives a state, if any. */
  getClassNameFor(name: ClassName): string | undefined {
    return namesIn(this.classes?.[name]).join(' ') || undefined;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const overlay = isSupported() ? (Object.values(this.#manager.overlay) as Node[]) : [];
    root.replaceChildren(createElement('slot'), ...overlay);
    return root;
  }

  /** A value that was set before the element upgraded hides the accessor. Lit sees to its own properties only. */
  #adoptEarly(name: 'order' | 'selection'): void {
    if (!Object.hasOwn(this, name)) return;
    const value: unknown = this[name];
    Reflect.deleteProperty(this, name);
    Reflect.set(this, name, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#adoptEarly('order');
    this.#adoptEarly('selection');
    const manager = this.#manager;
    const connection = (this.#connection = new Scope(this, () => manager.current?.recover()));
    manager.board.connect(connection);
    manager.hooks.call('connect', connection);
    if (!isSupported()) return;
    manager.tabStops.connect(connection);
    adoptStyles(this, [plainStyles]);
    connection.listen(globalThis, LANGUAGE_CHANGE, () => this.requestUpdate('messages', {}));
    // No callback comes when its frame goes, and the window that loaded the kit would keep that frame alive.
    if (IS_FULL && connection.view !== globalThis)
      connection.listen(connection.view, 'pagehide', ({ persisted }) => persisted || connection.end());
    audit(manager.board, connection);
    noteScrolling(this, connection);
    for (const listen of inputs) listen(manager, connection);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.cancel();
    this.#manager.settling.finishAll();
    this.#connection?.end();
  }

  protected override updated(changed: PropertyValues): void {
    // Reading a setting warns of a bad value.
    for (const name of changed.keys()) setting(this, name as 'axis');
    // Handles take their names from the messages.
    if (changed.get('messages')) this.#provideBoard(this.#manager.board);
    this.#manager.board.changed();
    if (this.#earlyOrder) this.order = this.#earlyOrder;
    this.#earlyOrder = undefined;
  }
}
