import { boxOf } from '../board/item.js';
import { isPinned } from '../board/pins.js';
import type { Zone } from '../board/zone.js';
import { contentBoxOf, rectOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { LayoutWatch } from '../dom/watch-layout.js';
import type { DragManager } from '../drag/manager.js';
import { AutoScroll } from '../feedback/auto-scroll.js';
import { marginsOf, type GapSpec } from '../feedback/gap-spec.js';
import { DragFeedback } from '../feedback/drag-feedback.js';
import { hasArea, type Point } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';
import { positionAtPointer } from '../targeting/choose-position.js';

const SAMPLES = 10;
const SIZE_WHEN_EMPTY = { width: 160, height: 36 };

/** What is dragged has no size of its own, so the gap is as large as a small item of the zone. */
function gapSpecFor(zone: Zone): GapSpec {
  const boxes = zone.items.slice(0, SAMPLES).map((item) => boxOf(item, zone.element));
  const shown = boxes.filter((box) => hasArea(rectOf(box)));
  const sample = lowest(shown, (box) => rectOf(box).height);
  if (!sample) {
    const width = Math.min(SIZE_WHEN_EMPTY.width, contentBoxOf(zone.container).width);
    return { size: { ...SIZE_WHEN_EMPTY, width }, margins: [0, 0, 8, 0], lifted: new Set() };
  }
  const { width, height } = rectOf(sample);
  return { size: { width, height }, margins: marginsOf(sample), gridLines: ['auto'], lifted: new Set() };
}

/** The app inserts what arrives, which pushes every later item aside. So it goes after the last pin. */
const clearOfPins = (zone: Zone, position: number) =>
  Math.max(position, zone.items.findLastIndex(isPinned) + 1);

/** Opens the gap under a native drag, and scrolls near edges, from when it first meets a zone. */
export class ExternalGap {
  readonly #manager: DragManager;
  /** Outlasts the drag by a frame. */
  readonly #shown: Scope;
  readonly #scope: Scope;
  readonly #feedback: DragFeedback;
  readonly #autoScroll: AutoScroll;
  readonly #layoutWatch: LayoutWatch;
  #lastZone?: Zone;

  /** `onScroll` should aim again. */
  constructor(manager: DragManager, origin: Point, accepting: () => Set<Zone>, onScroll: () => void) {
    const { board, overlay, settling } = manager;
    settling.finishAll();
    this.#manager = manager;
    this.#shown = new Scope(board.context, () => this.#shown.end());
    this.#scope = new Scope(this.#shown);
    this.#feedback = new DragFeedback(board, overlay, this.#shown, board.context);
    this.#autoScroll = new AutoScroll(board, origin, this.#scope, accepting);
    this.#layoutWatch = new LayoutWatch(this.#scope, () => {
      this.#feedback.gaps.invalidate();
      this.#autoScroll.invalidate();
      onScroll();
    });
  }

  /** The app has changed the DOM. */
  remeasure(): void {
    this.#feedback.gaps.reflow(() => {});
  }

  /** Returns the position that the point stands for, if it is in a zone that has positions. */
  aim(zone: Zone | undefined, point: Point): number | undefined {
    const { gaps } = this.#feedback;
    if (this.#layoutWatch.takeDoubt()) gaps.invalidate();
    if (zone && zone !== this.#lastZone) {
      this.#lastZone = zone;
      this.#layoutWatch.include(zone.element);
      const spec = gapSpecFor(zone);
      gaps.reflow(() => gaps.setSpec(spec));
    }
    const position =
      zone && !zone.is('unordered')
        ? clearOfPins(zone, positionAtPointer(gaps.layoutOf(zone).shown, point))
        : undefined;
    gaps.show(zone && { zone, index: zone.indexAt(position ?? 0) }, position);
    this.#autoScroll.follow(point, zone);
    return position;
  }

  /** The gap stays until the next frame, so that an item which the app adds takes its place with no jump. */
  close(): void {
    this.#scope.end();
    const plan = { zones: [], commit: () => ({}), isRendered: () => true };
    this.#manager.settling.prepare(this.#shown, this.#feedback, plan, () => this.#shown.end()).start();
  }
}
