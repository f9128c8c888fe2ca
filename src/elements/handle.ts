import { ContextConsumer } from '@lit/context';
import { property } from '@lit/reactive-element/decorators/property.js';
import { boardContext } from '../board/board.js';
import { labelOf } from '../board/item.js';
import { say } from '../board/messages.js';
import { flag, kind, kindOf, showState, type Kind, type KitElement } from '../board/settings.js';
import { ancestry, createElement } from '../dom/tree.js';
import { awaitLateContexts, DndElement, makeFocusable } from './dnd-element.js';
import { handleStyles } from './styles.js';

/**
 * The part of an item that drags it. It is a button: a click picks the item up.
 *
 * @tag dnd-handle
 * @slot - What it looks like. Without content, it draws a grip.
 * @csspart grip - The grip that an empty handle draws.
 */
export class DndHandle extends DndElement {
  static override styles = handleStyles;

  /** A finger must hold it before it drags, so that a swipe over it scrolls. */
  @property({ type: Boolean, attribute: 'long-press', reflect: true }) longPress = false;

  readonly #board = new ContextConsumer(this, { context: boardContext, subscribe: true });
  readonly #grip = createElement('span', { part: 'grip' });
  #item?: KitElement;

  constructor() {
    super();
    // The item's text may have changed since the handle was named.
    this.addEventListener('focus', () => this.updated());
  }

  /** @internal */
  override get [kind](): Kind {
    return 'handle';
  }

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

  override connectedCallback(): void {
    awaitLateContexts();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#item?.[showState]?.('handled', false);
    this.#item = undefined;
  }

  protected override updated(): void {
    const board = this.#board.value;
    const isItem = (each: HTMLElement) => kindOf(each) === 'item' || !!board?.markup.isItem(each);
    const item: KitElement | undefined = (this.#item = ancestry(this).find(isItem));
    this.#grip.hidden = !!this.firstElementChild || !!this.textContent.trim();
    this.describe({
      role: 'button',
      ariaLabel: say(board?.context.messages, 'handle', { item: item ? labelOf(item) : '' }),
      ariaDisabled: item && flag(item, 'disabled') ? 'true' : null,
    });
    if (item) item[showState]?.('handled', true);
    else this.expectInside('dnd-draggable', isItem);
  }
}
