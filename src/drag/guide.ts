import { idOf } from '../board/item.js';
import type { Messages } from '../board/messages.js';
import { isAvailable } from '../board/selection.js';
import { isShown } from '../dom/measure.js';
import { rememberScroll, scrollersOf } from '../dom/scroll.js';
import { focusedElement, isFocusLost, isWithin } from '../dom/tree.js';
import type { Cargo } from './cargo.js';
import type { DragDetail, InputKind } from './events.js';
import type { Stage } from './stage.js';

export interface Outcome {
  message: keyof Messages;
  detail: DragDetail;
  /** The element that stands for the grabbed item now. */
  item?: HTMLElement;
  /** Whether it comes after a wait on the app, by when people may have turned to something else. */
  isLate?: boolean;
}

export function messageFor({ reason, destination }: DragDetail): keyof Messages {
  if (!reason) return destination ? 'dropped' : 'removed';
  if (reason === 'refused' || reason === 'rejected') return 'refused';
  return reason === 'removed' ? 'removed' : 'returned';
}

/** Tells people where a drag's items have ended up, and keeps their focus with them. */
export class Guide {
  /** Scrolls back to where a keyboard drag began. */
  readonly scrollBack?: () => void;
  readonly #stage: Stage;
  readonly #cargo: Cargo;
  readonly #byKeyboard: boolean;
  readonly #hadFocus: boolean;

  constructor(stage: Stage, cargo: Cargo, input: InputKind) {
    const { item } = cargo.grabbed;
    this.#stage = stage;
    this.#cargo = cargo;
    this.#byKeyboard = input === 'keyboard';
    // Pressing on one of several selected items takes focus from the one that had it.
    const holdsSelection = cargo.all.length > 1 && input !== 'script';
    this.#hadFocus =
      this.#byKeyboard || input === 'click' || holdsSelection || isWithin(focusedElement(), item);
    if (this.#byKeyboard) this.scrollBack = rememberScroll(scrollersOf(item).map(({ element }) => element));
  }

  /** Has focus follow the grabbed item through the app's rendering. */
  holdFocus(): void {
    if (this.#hadFocus) this.#stage.tabStops.follow(this.#cargo.grabbed);
  }

  conclude(outcome: Outcome): void {
    const item = outcome.item && this.#stage.board.holds(outcome.item) ? outcome.item : undefined;
    this.#announce({ ...outcome, item });
    if (this.#hadFocus && !this.#stage.isDragging) this.#focus({ ...outcome, item });
  }

  #announce({ message, detail: { destination, reason }, item }: Outcome): void {
    const { board, announcer } = this.#stage;
    const { grabbed, items } = this.#cargo;
    const isAlone = items.length === 1;
    const place = board.placeOf(item) ?? (reason ? grabbed.from : destination);
    const first = isAlone || reason ? place : (destination ?? place);
    const where = { zone: board.zoneById(place?.dropzoneId), index: first?.index ?? 0 };
    announcer.report(message, isAlone && item ? [item] : items, where);
  }

  #focus({ detail: { reason }, item, isLate }: Outcome): void {
    const focused = focusedElement();
    const isFocusFree = isFocusLost() || (!isLate && isWithin(focused, this.#cargo.grabbed.item));
    if (!isFocusFree || (item && isWithin(focused, item))) return;
    // A row that is only unmounted gets focus back when it is rendered again.
    if (!item && reason && reason !== 'removed') return;

    const heir = item && isShown(item) ? item : this.#successor();
    if (!heir) return;
    const { tabStops } = this.#stage;
    tabStops.focus(heir, { preventScroll: !this.#byKeyboard || isLate });
    tabStops.follow({ id: idOf(heir), item: heir });
  }

  /** What has taken the place of an item that has gone, as into a bin. */
  #successor(): HTMLElement | undefined {
    const { zone, from } = this.#cargo.grabbed;
    if (!zone || !from) return undefined;
    return (
      zone.items.slice(zone.positionAt(from.index)).find(isAvailable) ?? zone.items.findLast(isAvailable)
    );
  }
}
