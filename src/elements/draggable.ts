import { type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { kind, kindOf, showState, type Kind, type Names } from '../board/settings.js';
import { numberIn } from '../dom/attributes.js';
import { assignSlots } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { createElement, setAttribute } from '../dom/tree.js';
import type { CanDrop } from '../drag/zone-rules.js';
import { DndElement, makeFocusable } from './dnd-element.js';
import { draggableStyles } from './draggable.styles.js';

/** Zones whose context has been told that their children are upgraded. It sees later ones arrive for itself. */
const announcedZones = new WeakSet<Element>();

/**
 * An item. What is dragged is this element itself, not a clone.
 *
 * @tag dnd-draggable
 * @slot - Its content.
 * @cssstate dragging - It is held, or gliding to its place.
 * @cssstate over - It has `receives`, and a drop would land on it.
 * @cssstate selected - It is selected.
 * @cssstate pending - Its drop waits on a promise given to `waitUntil`.
 */
export class DndDraggable extends DndElement {
  static override styles = draggableStyles;

  static override properties: PropertyDeclarations = {
    draggableId: { attribute: 'draggable-id' },
    label: {},
    groups: {},
    dropTargets: { attribute: 'drop-targets' },
    disabled: { type: Boolean, reflect: true },
    selected: { type: Boolean, reflect: true },
    index: { converter: numberIn },
    level: { converter: numberIn },
    pinned: { type: Boolean, reflect: true },
    receives: { type: Boolean },
    spring: { type: Boolean },
    canDrop: { attribute: false },
    data: { attribute: false },
  };

  /**
   * The context's observer hears of a changed id, which spares every item a callback as it is made.
   * @internal
   */
  static override get observedAttributes(): string[] {
    return super.observedAttributes.filter((name) => name !== 'draggable-id');
  }

  /** Its name in events. Falls back to `id`, else one is generated. */
  get draggableId(): string | undefined {
    return this.getAttribute('draggable-id') ?? undefined;
  }

  set draggableId(id: string | undefined) {
    setAttribute(this, 'draggable-id', String(id ?? ''));
  }

  /** Its name for people. Falls back to its text. */
  label?: string;

  /** Zones that share one of these groups accept it. */
  groups?: Names;

  /** The only zones, besides its own, that it may go to. */
  dropTargets?: Names;

  /** It cannot be dragged. */
  disabled = false;

  /** It is selected. */
  selected = false;

  /** Its position in the app's data, for virtual or filtered lists. */
  index?: number;

  /** Its depth in a zone with `tree`, from 1. */
  level?: number;

  /** It cannot be dragged, and keeps its index while others move around it. */
  pinned = false;

  /** Other items can be dropped onto it. */
  receives = false;

  /** A drag that is held over it opens it. */
  spring = false;

  /** With `receives`: return `false` to refuse a drop onto it. */
  canDrop?: CanDrop;

  /** Anything the app wants to carry. */
  data?: unknown;

  /** @internal */
  override get [kind](): Kind {
    return 'item';
  }

  /** Takes focus even when it is not its zone's tab stop. */
  override focus(options?: FocusOptions): void {
    makeFocusable(this);
    super.focus(options);
  }

  /**
   * A flag that starts as `false` is no change. Unlike `useDefault`, this costs each of thousands of items nothing.
   * @internal
   */
  override requestUpdate(name?: PropertyKey, old?: unknown, ...rest: never[]): void {
    if (old !== undefined || this[name as 'disabled'] !== false) super.requestUpdate(name, old, ...rest);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const parent = this.parentElement;
    if (IS_FULL) assignSlots(parent && !kindOf(parent) ? parent.closest('dnd-droppable') : parent);
    // A zone styles its own children, which saves each of them the cost of a shadow root.
    if (parent && kindOf(parent) === 'zone' && this.localName === 'dnd-draggable') {
      if (announcedZones.has(parent)) return;
      announcedZones.add(parent);
    } else if (!this.shadowRoot) {
      super.createRenderRoot().append(createElement('slot'));
    }
    if (!this.notifyContext() && !parent?.closest('dnd-droppable')) this.expectInside('dnd-context');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.hasUpdated) this.describe({ role: 'listitem' });
    if (changed.has('label')) this.describe({ ariaLabel: this.label ?? null });
    if (!this.hasUpdated && !this.selected) return;
    this[showState]('selected', this.selected);
    this.notifyContext();
  }
}
