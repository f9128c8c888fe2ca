import type { Board } from '../board/board.js';
import { labelOf } from '../board/item.js';
import { say, type MessageFacts, type Messages } from '../board/messages.js';
import type { Target, Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { isWithin, modalAround } from '../dom/tree.js';

/** An item outside every zone has no zone. */
export type Where = Partial<Target> & { index: number };

/** Milliseconds that an announcement stays in the page. After that it would only be a stray stop in reading. */
const SHOWN_FOR = 2000;

/** Tells screen readers what happens, through a live region. */
export class Announcer {
  /** Changes, in place, what is about to be said of `items`. */
  declare amendFacts?: (facts: Partial<MessageFacts>, items: HTMLElement[], where: Where) => void;
  readonly #board: Board;
  readonly #region: HTMLElement;
  readonly #status: HTMLElement;
  #timer?: number;

  constructor(board: Board, region: HTMLElement) {
    this.#board = board;
    this.#region = region;
    this.#status = region.firstChild as HTMLElement;
  }

  text(name: keyof Messages, facts?: Partial<MessageFacts>): string {
    const { context } = this.#board;
    return say(context, context.messages, name, facts);
  }

  /** Announces a message about `items`, the first of which stands, or would stand, at `where`. */
  report(name: keyof Messages, items: HTMLElement[], where: Where, other?: HTMLElement): void {
    const count = items.length;
    const item = count > 1 ? this.text('several', { count }) : labelOf(items[0]!);
    const facts = { item, count, other: other && labelOf(other), ...this.#describe(items, where, other) };
    if (IS_FULL) this.amendFacts?.(facts, items, where);
    this.announce(this.text(name, facts), where.zone);
  }

  #describe(items: HTMLElement[], { zone, index }: Where, other?: HTMLElement): Partial<MessageFacts> {
    if (!zone) return { place: this.text('noPlace') };
    const moving = new Set(items);
    const { isIndexed } = zone;
    const others = zone.items.filter((item) => !moving.has(item));
    const isHeard = (item: HTMLElement) => !item.hidden;
    const leaving = other && !zone.items.includes(items[0]!) ? 1 : 0;
    const facts = {
      zone: zone.label,
      position: (isIndexed ? index : others.slice(0, index).filter(isHeard).length) + 1,
      // Only the app knows how long a virtual or filtered list is.
      total: isIndexed
        ? Number(zone.items[0]!.ariaSetSize)
        : others.filter(isHeard).length + items.length - leaving,
    };
    if (zone.is('unordered') || zone.capacity === 1) return { ...facts, place: facts.zone };
    return { ...facts, place: this.text(facts.total > 0 ? 'place' : 'placeInLongList', facts) };
  }

  announce(text: string, zone?: Zone): void {
    const { context } = this.#board;
    const region = this.#region;
    const status = this.#status;
    // A live region outside an open modal dialog is inert.
    const modal = zone && modalAround(zone.element);
    const isShutOut = modal && !isWithin(context, modal);
    const parent = (isShutOut && zone.view ? zone.element : context).shadowRoot;
    if (region.parentNode !== parent) parent?.append(region);
    if (isShutOut && !zone.view) (modal as { ariaNotify?(text: string): void }).ariaNotify?.(text);
    // Screen readers pass over a text that has not changed.
    status.textContent = status.textContent === text ? `${text}\u00a0` : text;
    status.hidden = false;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.silence(), SHOWN_FOR);
  }

  /** Adds a message to the announcement that has just been made. */
  add(name: keyof Messages): void {
    this.#status.textContent += ` ${this.text(name)}`;
  }

  silence(): void {
    this.#status.hidden = true;
  }
}
