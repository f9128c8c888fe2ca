import { IS_FULL } from '../dom/edition.js';
import { keyOf } from '../dom/key.js';
import { lend, lentAttributes, takeBack } from '../dom/lend.js';
import type { Scope } from '../dom/scope.js';
import { overflows } from '../dom/scroll.js';
import { ancestry, focusedElement, isFocusLost, isWithin, pathOf, setAttribute } from '../dom/tree.js';
import { hasTag, isText } from '../dom/view.js';
import type { Board } from './board.js';
import { describeOwn, idOf, isAvailable, labelOf } from './item.js';
import { listenInside } from './joined.js';
import { say, type MessageFacts, type Messages } from './messages.js';
import { isPinned } from './pins.js';
import { flag, kindOf } from './settings.js';
import type { Zone } from './zone.js';

/** How many items on either side of a tab stop can take focus, so that a reading cursor brings it along. */
const REACH = 20;

/** What takes focus for an item that is a component and passes focus inwards. */
const delegateOf = ({ shadowRoot }: HTMLElement) =>
  IS_FULL && shadowRoot?.delegatesFocus
    ? shadowRoot.querySelector<HTMLElement>('[tabindex], button, a[href]')
    : null;

/** Whether focus is outside an element's frame. To the frame's own document, that looks as if focus were lost. */
export function isFocusOutsideFrame({ ownerDocument: page }: Element): boolean {
  const view = page.defaultView;
  if (!view || view === view.parent || page.hasFocus()) return false;
  // The whole window may be in the background. A cross-origin parent does not tell.
  const frame = view.frameElement;
  return !frame || focusedElement(frame) !== frame || isFocusOutsideFrame(frame);
}

/** What has focus, in any same-origin frame of an element's page. Nothing has if it is lost. */
export function focusedInPage(near: Element): HTMLElement | undefined {
  const frame = near.ownerDocument.defaultView?.frameElement;
  if (frame) return focusedInPage(frame);
  let focused = focusedElement(near);
  while (hasTag(focused, 'iframe') && focused.contentDocument?.body)
    focused = focusedElement(focused.contentDocument.body);
  return focused && isFocusLost(focused) && !focused.isContentEditable ? undefined : focused;
}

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
 * Keeps one tab stop in each zone. Items get no attribute until a key, a click or a reading cursor needs one, so
 * mounting costs nothing per item, and a page that is being hydrated finds the markup that its server wrote.
 */
export class TabStops {
  readonly #board: Board;
  /** Each stop with its item, the most recently focused last. */
  #stops = new Map<HTMLElement, HTMLElement>();
  /** All that has been lent attributes. */
  #borrowers = new Set<HTMLElement>();
  /** A stop that focus has come to from among the items, where people have heard the instructions already. */
  #uninstructed?: Element;
  /** Those that will be the tab stops, once any are needed. */
  readonly #firstStops: HTMLElement[] = [];
  #knowsKeys = false;
  #awake = false;
  #followed?: { id: string; item: HTMLElement };

  constructor(board: Board) {
    this.#board = board;
  }

  connect(scope: Scope): void {
    scope.intercept('keydown', (event) => {
      if (keyOf(event) !== 'Tab') return;
      this.#uninstructed = undefined;
      this.#wake();
      if (event.shiftKey)
        this.#board.zonesAround(focusedElement(this.#board.context)).forEach(passOverScroller);
    });
    scope.intercept('pointerdown', () => this.follow());
    scope.listen(scope.view.document, 'selectionchange', () => this.#followReadingCursor());
    listenInside(scope, this.#board.context, 'focusin', (event) => this.#onFocus(pathOf(event)));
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
    const isReused =
      idOf(item) !== id && this.itemFocusedBy(ancestry(focusedElement(this.#board.context))) === item;
    const heir = (isReused || isFocusLost(this.#board.context)) && this.#board.itemById(id);
    if (!heir) return;
    if (IS_FULL && isFocusOutsideFrame(heir)) return;
    this.follow({ id, item: heir });
    this.focus(heir, { preventScroll: true });
  }

  focus(item: HTMLElement, options?: FocusOptions): void {
    const stop = this.#stopOf(item);
    this.#adopt(stop, item);
    this.#uninstructed = stop;
    this.#describe(stop, item, true);
    stop.focus(options);
  }

  /** Those who have picked an item up by keyboard need not hear how at every stop. */
  omitInstructions(): void {
    this.#knowsKeys = true;
    this.#refresh();
  }

  /** A screen reader moves the caret as it reads. It moves focus too, but only to what can take it already. */
  #followReadingCursor(): void {
    const page = this.#board.context.ownerDocument;
    const { type, anchorNode } = page.getSelection() ?? {};
    if (type !== 'Caret' || !isText(anchorNode) || page.documentElement.matches(':active')) return;
    if (!this.#awake) this.#wake();
    const { markup } = this.#board;
    const item = ancestry(anchorNode.parentElement).find((each) => markup.isItem(each));
    // Firefox leaves focus on the body, or on an item that holds this one.
    const focused = focusedElement(this.#board.context)!;
    if (item && item !== focused && isWithin(item, focused) && markup.owns(item) && isAvailable(item))
      this.focus(item, { preventScroll: true });
  }

  /** The item whose own stop, or whose own element, this is. */
  itemFocusedBy(path: HTMLElement[]): HTMLElement | undefined {
    const { markup } = this.#board;
    const depth = path.findIndex((each) => markup.isItem(each));
    const item = path[depth];
    const isOwn =
      item &&
      (!depth ||
        (IS_FULL && path[0] === delegateOf(item)) ||
        path.slice(0, depth).some((each) => markup.isGripButton(each)));
    return isOwn && markup.owns(item) ? item : undefined;
  }

  /** The item that Tab would reach among these. */
  currentIn(items: HTMLElement[]): HTMLElement | undefined {
    const focused = focusedElement(this.#board.context);
    const known = [...this.#stops].filter(([, item]) => items.includes(item));
    const current =
      known.find(([stop]) => stop === focused) ?? known.findLast(([, item]) => isAvailable(item));
    // The first stop gives the instructions, which are of no use on a pin.
    const movable = IS_FULL && !current && items.find((item) => isAvailable(item) && !isPinned(item));
    return current?.[1] || movable || items.find(isAvailable);
  }

  #stopOf(item: HTMLElement): HTMLElement {
    return this.#board.markup.gripButtonOf(item) || delegateOf(item) || item;
  }

  #onFocus(path: HTMLElement[]): void {
    const entered = this.#board.zonesAround(path[0]).find((zone) => isEnteredAt(zone, path[0]!));
    const item = entered ? this.currentIn(entered.items) : this.itemFocusedBy(path);
    if (!item) return;
    if (!entered) this.#adopt(path[0]!, item);
    this.#wake();
    if (entered) this.#stopOf(item).focus();
  }

  #wake(): void {
    this.#awake = true;
    this.#refresh();
  }

  #adopt(stop: HTMLElement, item: HTMLElement): void {
    if (!this.#stops.delete(stop)) this.#uninstructed = stop;
    this.#stops.set(stop, item);
  }

  #describe(stop: HTMLElement, item: HTMLElement, isTabStop: boolean): void {
    const text = (name: keyof Messages, facts?: Partial<MessageFacts>) =>
      say(stop, this.#board.context.messages, name, facts);
    const isHandle = this.#board.markup.isHandle(stop);
    // Tab passes over all that is inside a host with `tabindex="-1"`, which lists that manage focus give their items.
    for (const each of IS_FULL && stop === delegateOf(item) ? [item, stop] : [stop]) {
      this.#borrowers.add(each);
      if (each.tabIndex < 0 || lentAttributes(each).has('tabindex'))
        lend(each, 'tabindex', isTabStop ? '0' : '-1', isTabStop);
    }
    const description = [
      flag(item, 'selected') && text('selected'),
      IS_FULL && isPinned(item)
        ? text('pinned')
        : isTabStop && !this.#knowsKeys && stop !== this.#uninstructed && text('instructions'),
    ];
    lend(stop, 'aria-description', description.filter(Boolean).join(' '));
    if (kindOf(stop) || stop.matches('button, a, li')) return;
    if (!stop.matches('tr, th, td, img, article')) lend(stop, 'role', isHandle ? 'button' : 'group');
    lend(stop, 'aria-label', isHandle ? text('handle', { item: labelOf(item) }) : labelOf(item));
  }

  /** An empty zone gets a text, or a screen reader would pass over it or call it an image. */
  #describeZone(zone: Zone): void {
    const entrance = zone.view?.entrance;
    if (!entrance) return;
    const {
      markup,
      context: { messages },
    } = this.#board;
    const [first] = markup.contentsOf(zone.element, 1).items;
    const empty = first ? null : say(zone.element, messages, 'empty', { zone: zone.label });
    setAttribute(entrance, 'tabindex', this.#awake || empty !== null ? null : '0');
    setAttribute(entrance, 'role', empty && 'paragraph');
    setAttribute(entrance, 'data-empty', empty);
    if (!first || this.#awake || markup.handleOf(first) || (IS_FULL && isPinned(first))) return;
    // Orca says a description twice if it comes along with focus, as it would on the first Tab.
    describeOwn(first, { ariaDescription: say(first, messages, 'instructions') });
    this.#firstStops.push(first);
  }

  #refresh(): void {
    const { zones, looseItems } = this.#board;
    for (const stop of this.#firstStops.splice(0)) describeOwn(stop, { ariaDescription: null });
    for (const zone of zones) this.#describeZone(zone);
    if (!this.#awake) return;

    const focused = focusedElement(this.#board.context);
    const before = this.#borrowers;
    const stops = new Map<HTMLElement, HTMLElement>();
    this.#borrowers = new Set();
    for (const items of [...zones.map(({ items }) => items), ...looseItems.map((item) => [item])]) {
      const current = this.currentIn(items);
      const position = items.indexOf(current!);
      for (const item of items.slice(Math.max(0, position - REACH), position + REACH)) {
        if (item !== current && flag(item, 'disabled')) continue;
        const stop = this.#stops.get(focused!) === item ? focused! : this.#stopOf(item);
        if (item === current) stops.set(stop, item);
        this.#describe(stop, item, item === current);
      }
    }
    this.#stops = stops;
    for (const stop of before) if (!this.#borrowers.has(stop)) takeBack(stop);
  }
}
