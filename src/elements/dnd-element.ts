import { expectContext } from '../board/joined.js';
import { IS_FULL } from '../dom/edition.js';
import { ReactiveElement } from '@lit/reactive-element';
import { boardContext, type Board } from '../board/board.js';
import { checkEntries, loadedEntries } from '../board/entries.js';
import { kind, kindOf, setting, showState, type Kind, type State } from '../board/settings.js';
import { checkProperty } from '../dom/attributes.js';
import { request } from '../dom/context.js';
import { lend } from '../dom/lend.js';
import { isSupported } from '../dom/support.js';
import { ancestry } from '../dom/tree.js';
import { adoptStyles } from '../dom/view.js';
import { warn } from '../dom/warn.js';

/** How long an ancestor that is not defined yet is given to turn out to hold what is missing. */
const LATE_DEFINITION = 3000;

/**
 * What the four elements share. Their shadow DOM never changes shape, so they need Lit's reactive
 * properties and controllers but not its templates.
 */
export abstract class DndElement extends ReactiveElement {
  readonly #internals = isSupported() ? this.attachInternals() : undefined;
  /** Held, as WebKit forgets what is in the set when nothing refers to it. */
  #states?: CustomStateSet;

  /** @internal */
  abstract get [kind](): Kind;

  /** @internal */
  [showState](state: State, on: boolean): void {
    const states = (this.#states ??= this.#internals?.states);
    // Adding a state that is there already would still have the element styled again.
    if (states && states.has(state) !== on) states[on ? 'add' : 'delete'](state);
  }

  /** Lit's own would give the root the sheets of the document that loaded the kit, which another refuses. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root =
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof DndElement).shadowRootOptions);
    adoptStyles(root, (this.constructor as typeof DndElement).elementStyles);
    return root;
  }

  /**
   * A shadow root loses its sheets when it moves to another document.
   * @internal
   */
  adoptedCallback(): void {
    if (this.shadowRoot) adoptStyles(this.shadowRoot, (this.constructor as typeof DndElement).elementStyles);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    checkProperty(this, change[0], change[2]);
  }

  /** Sets what assistive technology is told, with no attribute, so that the page's own win. */
  protected describe(semantics: Partial<Pick<ARIAMixin, 'role' | 'ariaLabel' | 'ariaDisabled'>>): void {
    Object.assign(this.#internals ?? {}, semantics);
  }

  /** Tells the context that something has changed, and returns whether there is one. */
  protected notifyContext(): boolean {
    let found: Board | undefined;
    request(this, boardContext, (board) => (found = board));
    found?.changed();
    return !!found;
  }

  /** Warns unless the element comes to be inside one that passes `test`, whose tag is usually `tag`. */
  protected expectInside(
    tag: string,
    test = (each: HTMLElement) => kindOf(each) === 'context',
    wait = 0,
  ): void {
    setTimeout(() => {
      const around = ancestry(this);
      if (!this.isConnected || around.some((each) => test(each) || each.localName === tag)) return;
      // A zone that names its context answers for what is in it.
      const portal = IS_FULL && tag === 'dnd-context' && around.find((each) => setting(each, 'context'));
      if (portal && loadedEntries.has('channels')) return expectContext(portal);
      if (!wait && around.some((each) => !each.matches(':defined')))
        this.expectInside(tag, test, LATE_DEFINITION);
      else if (!checkEntries(this)) warn(this, `does nothing here. Put it inside a <${tag}>.`);
    }, wait);
  }
}

/** Only one item in a zone has a `tabindex`, and yet the app may focus any. */
export function makeFocusable(element: HTMLElement): void {
  if (!element.hasAttribute('tabindex')) lend(element, 'tabindex', '-1');
}
