import type { PropertyDeclarations } from '@lit/reactive-element';
import { boardContext, type Board } from '../board/board.js';
import { kind, showState, type Kind, type Names, type State } from '../board/settings.js';
import { canSkipContent, longZones } from '../board/slotting.js';
import { zoneView, type ZoneView } from '../board/zone.js';
import { numberIn } from '../dom/attributes.js';
import { consume } from '../dom/context.js';
import { isTransparent } from '../dom/color.js';
import { IS_FULL } from '../dom/edition.js';
import { styleOf } from '../dom/measure.js';
import { createElement } from '../dom/tree.js';
import { viewOf } from '../dom/view.js';
import type { CanDrop } from '../drag/zone-rules.js';
import { DndElement } from './dnd-element.js';
import { droppableStyles } from './droppable.styles.js';

const decoration = (name: string, ...children: Node[]) =>
  createElement('div', { class: name, 'aria-hidden': 'true' }, ...children);

/**
 * A place for items. Its own layout CSS lays them out, and the kit reads the direction from that.
 *
 * @tag dnd-droppable
 * @slot - The items, with any headers, footers and wrappers.
 * @fires {DroppableReceivedEvent} droppable:received - Files, text or links from a native drag are dropped on a zone with `external`.
 * @csspart zone - Covers the zone's visible box, behind the items. It also carries each state as a part name.
 * @csspart active - The `zone` part, while the zone would accept the current drag.
 * @csspart over - The `zone` part, while the drag is over it.
 * @csspart occupied - The `zone` part, while it holds an item.
 * @csspart full - The `zone` part, while it is at capacity.
 * @csspart placeholder - The gap or line where a drop would land.
 * @cssprop [--dnd-indent=1.5rem] - In a `tree`, the length of one level.
 * @cssstate active - It would accept the current drag.
 * @cssstate over - The drag is over it.
 * @cssstate occupied - It holds an item.
 * @cssstate full - It is at capacity.
 */
export class DndDroppable extends DndElement {
  static override styles = droppableStyles;

  static override properties: PropertyDeclarations = {
    dropzoneId: { attribute: 'dropzone-id', reflect: true },
    label: {},
    groups: {},
    capacity: { converter: numberIn },
    disabled: { type: Boolean, reflect: true, useDefault: true },
    unordered: { type: Boolean },
    swap: { type: Boolean },
    copy: { type: Boolean },
    indicator: {},
    name: {},
    external: {},
    tree: { type: Boolean },
    maxLevel: { converter: numberIn, attribute: 'max-level' },
    snap: {},
    long: { type: Boolean },
    context: { reflect: true },
    canDropAt: { attribute: false },
    canDrop: { attribute: false },
    data: { attribute: false },
  };

  /** Its name in events. */
  dropzoneId?: string;

  /** Its name for people. */
  label?: string;

  /** It accepts an item that shares a group. No groups on either side matches everything. */
  groups?: Names;

  /** The most items it holds. `1` makes a slot. */
  capacity?: number;

  /** It accepts nothing. Its items can still leave. */
  disabled = false;

  /** It has no positions: drops go to the end. */
  unordered = false;

  /** Dropping on one of its items exchanges the two. */
  swap = false;

  /** Its items leave as copies, with fresh ids. */
  copy = false;

  /** How it shows where a drop would land. */
  indicator: 'gap' | 'line' | 'none' = 'gap';

  /** Inside a `<form>`, it submits its items' ids under this name, in order. */
  name?: string;

  /** The types of native drag that it takes, such as `Files text/plain text/uri-list`. Needs `dnd-elements/files`. */
  external?: Names;

  /** Its flat list of items is a tree, by each item's `level`. Needs `dnd-elements/tree`. */
  tree = false;

  /** The deepest level that a `tree` allows. */
  maxLevel?: number;

  /** Pixels, or `"x y"`: the grid that the held item and `position` snap to. */
  snap?: number | string;

  /** The browser skips the items that are far from view. For one column of thousands. Needs `dnd-elements/long`. */
  long = false;

  /** The `id` of the context that it joins, from anywhere in the same tree. Needs `dnd-elements/channels`. */
  context?: string;

  /** Asked for each place. Return `false`, and the gap goes to the nearest place that is allowed. */
  canDropAt?: CanDrop;

  /** Return `false` to refuse a drag. */
  canDrop?: CanDrop;

  /** Anything the app wants to carry. */
  data?: unknown;

  /** @internal */
  readonly [zoneView]: ZoneView = {
    placeholder: createElement('div', { part: 'placeholder' }),
    spacer: Object.assign(decoration('spacer'), { hidden: true }),
    entrance: createElement('div', { class: 'entrance' }),
  };

  readonly #face = createElement('div', { part: 'zone' });
  #isCheckingFace = false;
  #board?: Board;
  #unregister?: () => void;

  constructor() {
    super();
    consume(this, boardContext, (board) => this.#join(board));
    this.addEventListener('scroll', () => this.#followScrolling(), { once: true, passive: true });
    this.#face.addEventListener('transitionrun', () => this.#checkFace());
  }

  /** @internal */
  override get [kind](): Kind {
    return 'zone';
  }

  /** @internal */
  override [showState](state: State, on: boolean): void {
    super[showState](state, on);
    if (this.#face.part.contains(state) === on) return;
    this.#face.part.toggle(state, on);
    this.#checkFace();
  }

  /** Notes whether the page gives the `zone` part a background, which must then lie behind the items. */
  #checkFace(): void {
    if (this.#isCheckingFace) return;
    this.#isCheckingFace = true;
    viewOf(this).requestAnimationFrame(() => {
      this.#isCheckingFace = false;
      const { backgroundColor, backgroundImage } = styleOf(this.#face);
      super[showState]('backed', backgroundImage !== 'none' || !isTransparent(backgroundColor));
    });
  }

  #join(board?: Board): void {
    if (board === this.#board) return;
    this.#unregister?.();
    this.#board = board;
    this.#unregister = board?.register(this);
  }

  /** In a zone that does not scroll, a sticky part would follow the page instead. */
  #followScrolling(): void {
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = styleOf(this);
    this.#face.className = 'scrolled';
    this.#face.style.inset = `-${paddingTop} -${paddingRight} -${paddingBottom} -${paddingLeft}`;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // This cannot be changed once there is a root.
    const isManual = IS_FULL && this.long && !this.shadowRoot && canSkipContent();
    if (isManual) this.attachShadow({ ...DndDroppable.shadowRootOptions, slotAssignment: 'manual' });
    const root = super.createRenderRoot();
    const { placeholder, spacer, entrance } = this[zoneView];
    root.replaceChildren(
      decoration('backdrop', this.#face),
      decoration('marks', createElement('div', {}, placeholder)),
      entrance,
      createElement('slot'),
      spacer,
    );
    if (isManual) this[zoneView].slotting = longZones.slot(this, root.querySelector('slot')!);
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#checkFace();
    if (!this.#board) this.expectInside('dnd-context');
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    // The window that it has left may draw no more frames.
    this.#isCheckingFace = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join();
  }

  protected override updated(): void {
    this.describe({ role: 'list', ariaLabel: this.label ?? null });
    this.#board?.changed();
  }
}
