import { StateGroup } from '../board/state-group.js';
import type { Zone } from '../board/zone.js';
import { reachableFrom } from '../board/zone-finder.js';
import { scaleOf, scrollOriginOf, visibleRectOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { isWithin, pathOf } from '../dom/tree.js';
import type { DragManager } from '../drag/manager.js';
import { contains, minus, ORIGIN, times } from '../geometry/rect.js';
import { pointOf } from '../input/grab.js';
import { fireReceived } from './events.js';
import { ExternalGap } from './external-gap.js';
import { effectFor } from './native-drag.js';
import { listedTypes, readPayload, roomIn } from './payload.js';
import { guardAgainstStrayDrops, isForField } from './stray-drops.js';

/** One native drag, as one context sees it: which zones take it, which it is over, and its drop. */
export class ExternalDrag {
  readonly #manager: DragManager;
  readonly #types: string[];
  readonly #active: StateGroup;
  readonly #scope: Scope;
  readonly #listening = new WeakSet<HTMLElement>();
  readonly #requestFrame: () => void;
  #accepting = new Set<Zone>();
  #isGuarding = false;
  #gap?: ExternalGap;
  #point = ORIGIN;
  /** The zone that the latest event came to, and the one that shows `over`. */
  #aimed?: Zone;
  #over?: Zone;

  constructor(manager: DragManager, types: readonly string[], scope: Scope) {
    const { board } = manager;
    this.#manager = manager;
    this.#scope = new Scope(board.context);
    this.#requestFrame = this.#scope.nextFrame(() => this.#show());
    this.#active = new StateGroup(board, 'active');
    this.#types = types.map((type) => type.toLowerCase());
    scope.onEnd(() => this.#scope.end());
    this.#scope.onEnd(() => {
      this.#refresh([]);
      this.#setOver(undefined);
      this.#gap?.close();
    });
    if (!manager.isDragging) board.reread();
    this.#refresh();
    this.#listen(board.context);
    board.onChange(this.#scope, () => {
      this.#refresh();
      this.#gap?.remeasure();
      this.#requestFrame();
    });
  }

  /** An event sets out. If it comes to no zone, the next frame shows that. */
  follow(event: DragEvent): void {
    this.#point = pointOf(event);
    this.#aimed = undefined;
    if (this.#gap) this.#requestFrame();
  }

  #refresh(zones = this.#manager.board.zones): void {
    const { isDragging } = this.#manager;
    const isReachable = reachableFrom(this.#scope.view.document.body);
    const wanting = zones.filter((zone) => listedTypes(zone).some((type) => this.#types.includes(type)));
    // A file that a full zone refuses must not replace the page either.
    if (!this.#isGuarding && wanting.some((zone) => listedTypes(zone).includes('files'))) {
      this.#isGuarding = true;
      guardAgainstStrayDrops(this.#scope.view, this.#scope);
    }
    this.#accepting = new Set(
      wanting.filter((zone) => !isDragging && !zone.is('disabled') && roomIn(zone) > 0 && isReachable(zone)),
    );
    const elements = [...this.#accepting].map(({ element }) => element);
    this.#active.set(elements);
    for (const element of elements) this.#listen(element);
  }

  /** Listening as events bubble lets whatever is inside a zone claim them first. */
  #listen(element: HTMLElement): void {
    if (this.#listening.has(element)) return;
    this.#listening.add(element);
    for (const type of ['dragenter', 'dragover', 'drop'] as const)
      this.#scope.listen(element, type, (event) => this.#claim(event));
  }

  #zoneUnder(event: DragEvent): Zone | undefined {
    const [target] = pathOf(event);
    // Where a `<tbody>` has no cell, as in a gap, the browser finds the table behind it.
    const isSeenThrough = ({ element }: Zone) =>
      element.localName === 'tbody' &&
      isWithin(element, target!) &&
      contains(visibleRectOf(element), pointOf(event));
    return (
      [...this.#accepting].find(isSeenThrough) ??
      this.#manager.board.zonesAround(target).find((zone) => this.#accepting.has(zone))
    );
  }

  #claim(event: DragEvent): void {
    const { dataTransfer } = event;
    if (event.defaultPrevented || !dataTransfer || isForField(event)) return;
    const zone = this.#zoneUnder(event);
    if (!zone) return;
    event.preventDefault();
    dataTransfer.dropEffect = effectFor(dataTransfer);
    this.#point = pointOf(event);
    this.#aimed = zone;
    const gap = (this.#gap ??= new ExternalGap(
      this.#manager,
      this.#point,
      () => this.#accepting,
      this.#requestFrame,
    ));
    if (event.type === 'drop') void this.#drop(zone, gap, dataTransfer);
    else this.#requestFrame();
  }

  #setOver(zone: Zone | undefined): void {
    if (zone === this.#over) return;
    const { board } = this.#manager;
    if (this.#over) board.setState(this.#over.element, 'over', false);
    if (zone) board.setState(zone.element, 'over', true);
    this.#over = zone;
  }

  #show(): void {
    this.#setOver(this.#aimed && this.#accepting.has(this.#aimed) ? this.#aimed : undefined);
    this.#gap?.aim(this.#over, this.#point);
  }

  async #drop(zone: Zone, gap: ExternalGap, transfer: DataTransfer): Promise<void> {
    const { element } = zone;
    const position = times(minus(this.#point, scrollOriginOf(element)), 1 / scaleOf(element));
    const index = zone.indexAt(gap.aim(zone, this.#point) ?? zone.items.length);
    this.#scope.end();
    const payload = await readPayload(transfer, zone);
    // The zone may have lost items while a folder was read.
    const last = zone.isIndexed ? index : zone.items.length;
    const destination = { dropzoneId: zone.id, index: Math.min(index, last) };
    fireReceived(this.#manager.board.context, { dropzone: element, destination, position, ...payload });
  }
}
