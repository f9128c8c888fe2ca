import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import { boardContext, type Board } from '../board/board.js';
import { labelOf } from '../board/item.js';
import { say } from '../board/messages.js';
import { flag, kind, kindOf, showState, type Kind, type KitElement } from '../board/settings.js';
import { consume } from '../dom/context.js';
import { IS_FULL } from '../dom/edition.js';
import { ancestry, createElement } from '../dom/tree.js';
import { DndElement, makeFocusable } from './dnd-element.js';
import { handleStyles } from './handle.styles.js';

/**
 * The part of an item that drags it. It is a button: a click picks the item up.
 *
 * @tag dnd-handle
 * @slot - What it looks like. Without content, it draws a grip.
 * @cssstate disabled - Its item is disabled or pinned.
 * @csspart grip - The grip that an empty handle draws.
 */
export class DndHandle extends DndElement {
  static override styles = handleStyles;

  static override properties: PropertyDeclarations = {
    longPress: { type: Boolean, attribute: 'long-press', reflect: true, useDefault: true },
  };

  /** A finger must hold it before it drags, so that a swipe over it scrolls. */
  longPress = false;

  #board?: Board;
  readonly #grip = createElement('span', { part: 'grip' });
  readonly #itemWatcher = { hostUpdated: () => this.requestUpdate() };
  #item?: KitElement;

  constructor() {
    super();
    consume(this, boardContext, (board) => (this.#board = board));
    // Only once: Firefox takes each assignment for a new role, and has the handle read again.
    this.describe({ role: 'button' });
    // The item's text may have changed since the handle was named.
    this.addEventListener('focus', () => this.updated());
  }

  /** @internal */
  override get [kind](): Kind {
    return 'handle';
  }

  /** Takes focus even when it is not its zone's tab stop. */
  override focus(options?: FocusOptions): void {
    makeFocusable(this);
    super.focus(options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.replaceChildren(this.#grip, createElement('slot'));
    root.addEventListener('slotchange', () => this.requestUpdate());
    return root;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#belongTo(undefined);
  }

  /**
   * For each request for the context, the browser reads a changed zone anew. So they wait until all items have moved.
   * @internal
   */
  connectedMoveCallback(): void {
    queueMicrotask(() => {
      if (!this.isConnected) return;
      this.disconnectedCallback();
      this.connectedCallback();
    });
  }

  #belongTo(item: KitElement | undefined): void {
    const previous = this.#item;
    this.#item = item;
    previous?.[showState]?.('handled', false);
    item?.[showState]?.('handled', true);
    if (previous instanceof ReactiveElement) previous.removeController(this.#itemWatcher);
    if (item instanceof ReactiveElement) item.addController(this.#itemWatcher);
  }

  protected override updated(): void {
    const board = this.#board;
    const isItem = (each: HTMLElement) => kindOf(each) === 'item' || !!board?.markup.isItem(each);
    const item = ancestry(this).find(isItem);
    const isDisabled = !!item && ((IS_FULL && flag(item, 'pinned')) || flag(item, 'disabled'));
    this.#belongTo(item);
    this[showState]('disabled', isDisabled);
    this.#grip.hidden = !!this.firstElementChild || !!this.textContent.trim();
    this.describe({
      ariaLabel: say(this, board?.context.messages, 'handle', { item: item ? labelOf(item) : '' }),
      ariaDisabled: isDisabled ? 'true' : null,
    });
    if (!item) this.expectInside('dnd-draggable', isItem);
  }
}
