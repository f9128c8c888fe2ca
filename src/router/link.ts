import { css, html, LitElement, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { checkProperty, checkSpelling, entriesIn } from '../dom/attributes.js';
import { isSupported } from '../dom/support.js';
import { ancestry } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import { RouterController } from './controller.js';
import { DndRouterView } from './router-view.js';
import { router as defaultRouter, routers, type Router } from './router.js';
import { addSpring, removeSpring, type Spring } from './spring.js';

export type LinkNavigateEvent = CustomEvent<{ to: string; replace: boolean }>;

/**
 * A link that changes the page without loading it again.
 *
 * @tag dnd-link
 * @slot - The link's text.
 * @csspart link - The `<a>`.
 * @cssstate active - The address is at `to`, or below it.
 * @cssstate exact - The address is at `to`.
 * @cssstate waiting - A drag is held over a `spring` link, which is about to be followed.
 * @fires {LinkNavigateEvent} navigate - Before the router follows the link. Cancel it to stay.
 */
export class DndLink extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override styles = css`
    :host(:state(waiting)) {
      outline: 2px dashed;
      outline-offset: 2px;
    }
  `;

  /** Where it leads. A path that starts with `/` is below the router's `base`. */
  @property() to = '';

  /** The link's text, if it has no content. If its content has no text, as an icon has none, its name. */
  @property() label = '';

  /** Reuses the current history entry. */
  @property({ type: Boolean }) replace = false;

  /** Leaves scroll and focus where they are. */
  @property({ type: Boolean, attribute: 'in-place' }) inPlace = false;

  /** Holding a drag over the link follows it, and the drag goes on. */
  @property({ type: Boolean }) spring = false;

  /** As on `<a>`. Any target but `_self` leaves the click to the browser. */
  @property() target = '';

  /** As on `<a>`. */
  @property() rel = '';

  /** In a browser that is too old for them, a link has no states, and works all the same. */
  readonly #states = isSupported() ? this.attachInternals().states : undefined;
  #current?: 'page' | 'true';

  #contentObserver?: MutationObserver;

  readonly #spring: Spring = {
    element: this,
    leadsAway: () => this.#isRouted && this.#current !== 'page',
    setWaiting: (waiting) => this.#setState('waiting', waiting),
    follow: () => this.#follow({ inPlace: true }),
  };

  constructor() {
    super();
    new RouterController(this, routers);
  }

  get #router(): Router {
    const view = ancestry(this).find((element) => element instanceof DndRouterView);
    return view?.router ?? routers.latest ?? defaultRouter;
  }

  get #target(): string {
    return String(this.target || '').trim();
  }

  get #isRouted(): boolean {
    return /^(_self)?$/i.test(this.#target) && !!this.#router.locate(this.to).path;
  }

  get #href(): string | undefined {
    const { url, path } = this.#router.locate(this.to);
    if (url && !/^(javascript|data|vbscript):/.test(url.protocol)) {
      // Two leading slashes would turn the path into a host.
      return path ? url.pathname.replace(/^\/+/, '/') + url.search + url.hash : url.href;
    }
    warn(this, `leads nowhere, because to="${this.to}" is malformed or could run a script.`);
    return undefined;
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    checkProperty(this, change[0], change[2]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeSpring(this.#spring);
  }

  protected override willUpdate(): void {
    const router = this.#router;
    this.#current = router.isExact(this.to) ? 'page' : router.isActive(this.to) ? 'true' : undefined;
    this.#setState('active', !!this.#current);
    this.#setState('exact', this.#current === 'page');
  }

  protected override render() {
    // Not the slot's own fallback, which white space between the tags would hide.
    const label = this.textContent?.trim() ? '' : String(this.label ?? '').trim();
    const hasIcon = this.childElementCount > 0;
    return html`<a
      part="link"
      href=${this.#href ?? nothing}
      target=${this.#target || nothing}
      rel=${entriesIn(String(this.rel || '')).join(' ') || nothing}
      aria-current=${this.#current ?? nothing}
      aria-label=${(hasIcon && label) || nothing}
      @click=${this.#onClick}
      ><slot></slot>${hasIcon ? nothing : label}</a
    >`;
  }

  protected override updated(): void {
    checkSpelling(this, ['in-place']);
    if (!this.to && this.hasAttribute('href')) warn(this, 'ignores href. Give the address in "to".');
    if (this.spring && this.isConnected) addSpring(this.#spring);
    else removeSpring(this.#spring);

    if (!this.label) return;
    this.#contentObserver ??= new MutationObserver(() => this.requestUpdate());
    this.#contentObserver.observe(this, { childList: true, characterData: true, subtree: true });
  }

  #setState(name: string, on: boolean): void {
    if (on) this.#states?.add(name);
    else this.#states?.delete(name);
  }

  #onClick(event: MouseEvent): void {
    const isModified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (isModified || event.defaultPrevented || !this.#isRouted) return;
    event.preventDefault();
    this.#follow({ inPlace: this.inPlace });
  }

  #follow(options: { inPlace: boolean }): void {
    const { to, replace } = this;
    const router = this.#router;
    const init = { detail: { to, replace }, bubbles: true, composed: true, cancelable: true };
    if (!this.dispatchEvent(new CustomEvent('navigate', init))) return;
    void (replace ? router.replace(to) : router.push(to, options));
  }
}
