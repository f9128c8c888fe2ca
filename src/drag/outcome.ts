import type { Board } from '../board/board.js';
import { idOf, isAvailable } from '../board/item.js';
import type { Messages } from '../board/messages.js';
import { focusedInPage, isFocusOutsideFrame, type TabStops } from '../board/tab-stops.js';
import { IS_FULL } from '../dom/edition.js';
import { isShown } from '../dom/measure.js';
import { rememberScroll, scrollersOf } from '../dom/scroll.js';
import { focusedElement, isFocusLost, isWithin } from '../dom/tree.js';
import type { Announcer } from '../feedback/announcer.js';
import type { DraggedItems } from './dragged-items.js';
import type { DragDetail, InputKind } from './events.js';
import { links } from './link.js';

interface Services {
  readonly board: Board;
  readonly announcer: Announcer;
  readonly tabStops: TabStops;
  readonly isDragging: boolean;
}

interface Report {
  detail: DragDetail;
  /** Without one, the detail decides. */
  message?: keyof Messages;
  /** The element that stands for the grabbed item now. */
  item?: HTMLElement;
  /** Whether it comes after a wait on the app, by when people may have turned to something else. */
  isLate?: boolean;
}

function messageFor({ reason, destination }: DragDetail): keyof Messages {
  if (!reason) return destination ? 'dropped' : 'removed';
  if (reason === 'refused' || reason === 'rejected') return 'refused';
  return reason === 'removed' ? 'removed' : 'returned';
}

/** Focus that has left the frame is not fetched back, unless it was lost as a rejected item left another frame. */
function staysOutside(context: HTMLElement, reason: DragDetail['reason']): boolean {
  if (!isFocusOutsideFrame(context)) return false;
  const view = context.ownerDocument.defaultView!;
  return reason !== 'rejected' || !view.frameElement || !!focusedInPage(context);
}

/** Tells people where a drag's items have ended up, and keeps their focus with them. */
export class Outcome {
  /** Scrolls back to where a keyboard drag began. */
  readonly scrollBack?: () => void;
  readonly #services: Services;
  readonly #dragged: DraggedItems;
  readonly #byKeyboard: boolean;
  readonly #hadFocus: boolean;

  constructor(services: Services, dragged: DraggedItems, input: InputKind) {
    const { item } = dragged.grabbed;
    this.#services = services;
    this.#dragged = dragged;
    this.#byKeyboard = input === 'keyboard';
    // Pressing on one of several selected items takes focus from the one that had it.
    const holdsSelection = dragged.all.length > 1 && input !== 'script';
    this.#hadFocus =
      this.#byKeyboard ||
      input === 'click' ||
      holdsSelection ||
      isWithin(focusedElement(this.#services.board.context), item);
    if (this.#byKeyboard) this.scrollBack = rememberScroll(scrollersOf(item).map(({ element }) => element));
  }

  /** Has focus follow the grabbed item through the app's rendering. */
  holdFocus(): void {
    if (this.#hadFocus) this.#services.tabStops.follow(this.#dragged.grabbed);
  }

  report(report: Report): void {
    if (IS_FULL && links.get(this.#dragged.ids)?.isSilent) return;
    const item = report.item && this.#services.board.holds(report.item) ? report.item : undefined;
    this.#announce({ ...report, item });
    if (this.#hadFocus && !this.#services.isDragging) this.#focus({ ...report, item });
  }

  #announce({ detail, message = messageFor(detail), item }: Report): void {
    const { destination, reason } = detail;
    const { board, announcer } = this.#services;
    const { grabbed, items } = this.#dragged;
    const isCombined = IS_FULL && detail.onto && !reason && (message !== 'pending' || !destination);
    if (isCombined)
      return announcer.report('combined', items, { zone: grabbed.zone, index: 0 }, detail.over!);
    const isAlone = items.length === 1;
    const place = board.placeOf(item) ?? (reason ? grabbed.from : destination);
    const first = isAlone || reason ? place : (destination ?? place);
    const where = { zone: board.zoneById(place?.dropzoneId), index: first?.index ?? 0 };
    announcer.report(message, isAlone && item ? [item] : items, where);
  }

  #focus({ detail: { reason }, item, isLate }: Report): void {
    if (IS_FULL && staysOutside(this.#services.board.context, reason)) return;
    const focused = focusedElement(this.#services.board.context);
    const isFocusFree =
      // An item that comes back from a frame has left the focus lost in there.
      (IS_FULL && reason === 'rejected' && !focusedInPage(this.#services.board.context)) ||
      isFocusLost(this.#services.board.context) ||
      (!isLate && isWithin(focused, this.#dragged.grabbed.item));
    // In Firefox, an item that has gone into a closed `<details>` keeps focus for a moment.
    if (!isFocusFree || (item && isWithin(focused, item) && (!IS_FULL || isShown(item)))) return;
    // A row that is only unmounted gets focus back when it is rendered again.
    if (!item && reason && reason !== 'removed') return;

    const heir = item && isShown(item) ? item : this.#successor();
    if (!heir) return;
    const { tabStops } = this.#services;
    tabStops.focus(heir, { preventScroll: !this.#byKeyboard || isLate });
    tabStops.follow({ id: idOf(heir), item: heir });
  }

  /** What has taken the place of an item that has gone, as into a bin. */
  #successor(): HTMLElement | undefined {
    const { zone, from } = this.#dragged.grabbed;
    if (!zone || !from) return undefined;
    return (
      zone.items.slice(zone.positionAt(from.index)).find(isAvailable) ?? zone.items.findLast(isAvailable)
    );
  }
}
