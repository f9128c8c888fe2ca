import { LayoutWatch } from '../dom/watch-layout.js';
import type { Drag } from '../drag/drag.js';
import { AutoScroll } from '../feedback/auto-scroll.js';
import type { Point } from '../geometry/rect.js';
import { isNearWindow } from './choose-participant.js';
import { framesAround, pointFromPage } from './frames.js';
import type { Participant } from './protocol.js';

const withFrames = (element: HTMLElement): HTMLElement[] => [element, ...framesAround(element)];

/** Scrolls what no participant would: what lies around the frame that has the aim, or any window when none has it. */
export class OuterScroll {
  readonly #drag: Drag;
  readonly #participants: () => Participant[];
  /** By the context or frame whose surroundings each scrolls. */
  readonly #autoScrolls = new Map<HTMLElement, AutoScroll>();
  #lastPoint?: Point;

  /** `onScroll` is called when a frame may have moved under the pointer. */
  constructor(drag: Drag, participants: () => Participant[], onScroll: () => void) {
    this.#drag = drag;
    this.#participants = participants;
    const watch = new LayoutWatch(drag.held, () => {
      for (const autoScroll of this.#autoScrolls.values()) autoScroll.invalidate();
      onScroll();
    });
    for (const { context } of participants()) withFrames(context).forEach((each) => watch.include(each));
  }

  follow(point: Point, aiming: Participant | undefined): void {
    const anchors = aiming ? framesAround(aiming.context) : this.#oneInEachWindow(point);
    for (const [anchor, autoScroll] of this.#autoScrolls) if (!anchors.includes(anchor)) autoScroll.follow();
    for (const anchor of anchors)
      this.#autoScrollFor(anchor, this.#lastPoint ?? point).follow(pointFromPage(point, anchor));
    this.#lastPoint = point;
  }

  #oneInEachWindow(point: Point): HTMLElement[] {
    const open = this.#participants().filter((participant) => participant.openZones().length);
    const anchors = open.flatMap(({ context }) => withFrames(context));
    const byDocument = new Map(anchors.reverse().map((anchor) => [anchor.ownerDocument, anchor]));
    return [...byDocument.values()].filter((anchor) => isNearWindow(point, anchor));
  }

  #autoScrollFor(anchor: HTMLElement, origin: Point): AutoScroll {
    const { services, held } = this.#drag;
    const destinations = () =>
      [...new Set(this.#participants().flatMap((participant) => participant.openZones().flatMap(withFrames)))]
        .filter(({ ownerDocument }) => ownerDocument === anchor.ownerDocument)
        .map((element) => ({ element, container: element }));
    const autoScroll =
      this.#autoScrolls.get(anchor) ??
      new AutoScroll(services.board, pointFromPage(origin, anchor), held, destinations, anchor);
    this.#autoScrolls.set(anchor, autoScroll);
    return autoScroll;
  }
}
