import { keyOf } from '../dom/key.js';
import { lend, lentAttributes, takeBack } from '../dom/lend.js';
import type { Scope } from '../dom/scope.js';
import { overflows } from '../dom/scroll.js';
import { ancestry, focusedElement, isFocusLost, pathOf, setAttribute } from '../dom/tree.js';
import type { Board } from './board.js';
import { idOf, isAvailable, labelOf } from './item.js';
import { say } from './messages.js';
import { flag, kindOf } from './settings.js';
import type { Zone } from './zone.js';

const mayHoldStop = (element: HTMLElement) =>
  [element, ...element.querySelectorAll<HTMLElement>('*')].some(
    (each) => each.tabIndex >= 0 || each.shadowRoot,
  );

/** Whether focus here is on its way to a zone's items. Firefox stops at anything that scrolls, whatever it holds. */
function isEnteredAt(zone: Zone, target: HTMLElement): boolean {
  if (target === zone.view?.entrance) return true;
  if (target !== zone.element || !target.matches(':focus-visible:not([tabindex])')) return false;
  const { items, children } = zone.contents;
  return !children.slice(0, children.indexOf(items[0]!)).some(mayHoldStop);
}

/** Takes a zone that scrolls out of the tab order for one key press, so that Shift+Tab leaves it. */
function passOverScroller({ element }: Zone): void {
  const scrolls = overflows(element, 'y') || overflows(element, 'x');
  if (!scrolls || element.hasAttribute('tabindex')) return;
  element.tabIndex = -1;
  setTimeout(() => element.removeAttribute('tabindex'));
}

/**
 * Keeps one tab stop in each zone. Items get no attribute until the keyboard or a click first needs one, so
 * mounting costs nothing per item, and a page that is being hydrated finds the markup that its server wrote.
 */
export class TabStops {
  readonly #board: Board;
  /** Each stop with its item, the most recently focused last. */
  readonly #stops = new Map<HTMLElement, HTMLElement>();
  #awake = false;
  #followed?: { id: string; item: HTMLElement };

  constructor(board: Board) {
    this.#board = board;
  }

  connect(scope: Scope): void {
    scope.intercept('keydown', (event) => {
      if (keyOf(event) !== 'Tab') return;
      this.#wake();
      if (event.shiftKey) this.#board.zonesAround(focusedElement()).forEach(passOverScroller);
    });
    scope.intercept('pointerdown', () => this.follow());
    scope.listen(this.#board.context, 'focusin', (event) => this.#onFocus(pathOf(event)));
    this.#board.onChange(scope, () => {
      this.#keepFocus();
      this.#refresh();
    });
  }

  /** Gives focus back to the item with this id whenever the app's rendering loses it, until people move on. */
  follow(followed?: { id: string; item: HTMLElement }): void {
    this.#followed = followed && { id: followed.id, item: followed.item };
  }

  #keepFocus(): void {
    if (!this.#followed) return;
    const { id, item } = this.#followed;
    // An app that renders without keys gives the focused element to another item.
    const isReused = idOf(item) !== id && this.itemFocusedBy(ancestry(focusedElement())) === item;
    const heir = (isReused || isFocusLost()) && this.#board.itemById(id);
    if (!heir) return;
    this.follow({ id, item: heir });
    this.focus(heir, { preventScroll: true });
  }

  focus(item: HTMLElement, options?: FocusOptions): void {
    const stop = this.#stopOf(item);
    this.#adopt(stop, item);
    stop.focus(options);
  }

  /** The item whose own stop, or whose own element, this is. */
  itemFocusedBy([target, ...around]: HTMLElement[]): HTMLElement | undefined {
    const { markup } = this.#board;
    if (!target) return undefined;
    const isOnHandle =
      markup.isHandle(target) || (!markup.isItem(target) && around.some((each) => markup.isHandle(each)));
    const item = isOnHandle
      ? around.find((each) => markup.isItem(each))
      : markup.isItem(target)
        ? target
        : undefined;
    return item && markup.owns(item) ? item : undefined;
  }

  /** The item that Tab would reach among these. */
  currentIn(items: HTMLElement[]): HTMLElement | undefined {
    const focused = focusedElement();
    const known = [...this.#stops].filter(([, item]) => items.includes(item));
    const current =
      known.find(([stop]) => stop === focused) ?? known.findLast(([, item]) => isAvailable(item));
    return current?.[1] ?? items.find(isAvailable);
  }

  #stopOf(item: HTMLElement): HTMLElement {
    return this.#board.markup.handleOf(item) ?? item;
  }

  #onFocus(path: HTMLElement[]): void {
    const entered = this.#board.zonesAround(path[0]).find((zone) => isEnteredAt(zone, path[0]!));
    const item = entered ? this.currentIn(entered.items) : this.itemFocusedBy(path);
    if (!item) return;
    if (entered) this.focus(item);
    else this.#adopt(path[0]!, item);
    this.#wake();
  }

  #wake(): void {
    this.#awake = true;
    this.#refresh();
  }

  #adopt(stop: HTMLElement, item: HTMLElement): void {
    this.#stops.delete(stop);
    this.#stops.set(stop, item);
    this.#describe(stop, item);
  }

  #describe(stop: HTMLElement, item: HTMLElement): void {
    const { messages } = this.#board.context;
    if (stop.tabIndex < 0 || lentAttributes(stop).has('tabindex')) lend(stop, 'tabindex', '0');
    const selected = flag(item, 'selected') ? `${say(messages, 'selected')} ` : '';
    lend(stop, 'aria-description', selected + say(messages, 'instructions'));
    if (kindOf(stop) || stop.matches('button, a, li, tr')) return;
    lend(stop, 'role', stop === item ? 'group' : 'button');
    lend(
      stop,
      'aria-label',
      stop === item ? labelOf(item) : say(messages, 'handle', { item: labelOf(item) }),
    );
  }

  #refresh(): void {
    const { zones, looseItems } = this.#board;
    for (const zone of zones) {
      if (zone.view)
        setAttribute(zone.view.entrance, 'tabindex', !this.#awake && zone.countUpTo(1) ? '0' : null);
    }
    if (!this.#awake) return;

    const groups = [...zones.map(({ items }) => items), ...looseItems.map((item) => [item])];
    const current = new Set(groups.flatMap((items) => this.currentIn(items) ?? []));
    const focused = focusedElement();
    for (const [stop, item] of this.#stops) {
      if (current.has(item) && (stop === focused || stop === this.#stopOf(item))) {
        current.delete(item);
        this.#describe(stop, item);
      } else {
        takeBack(stop);
        this.#stops.delete(stop);
      }
    }
    for (const item of current) this.#adopt(this.#stopOf(item), item);
  }
}
