import type { Board } from '../board/board.js';
import type { Zone } from '../board/zone.js';
import { ZoneFinder } from '../board/zone-finder.js';
import type { Drag, Pointing } from '../drag/drag.js';
import { contains, distanceTo, placementIn, type Point } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';

/** Aims a drag at whatever lies under a point on screen. */
export class PointAim {
  /** The innermost zone that the point was last in, whether or not it accepts. */
  lastZone?: Zone;
  readonly #drag: Drag;
  readonly #finder: ZoneFinder;

  constructor(board: Board, drag: Drag) {
    this.#drag = drag;
    this.#finder = new ZoneFinder(board, drag.targets.isInPlay);
    this.lastZone = drag.cargo.grabbed.zone;
  }

  /** Trusts no earlier measurement. */
  reset(): void {
    this.#finder.reset();
    this.#drag.preview.gaps.invalidate();
  }

  /** `cornerIn` says where the item is held, or nothing to have it sit at its target. */
  aim(point: Point, cornerIn: (zone?: Zone) => Point | undefined): void {
    const drag = this.#drag;
    const { targets, preview, cargo } = drag;
    if (drag.layoutWatch.takeDoubt()) {
      this.#finder.doubt();
      preview.gaps.invalidate();
    }
    const zones = this.#finder.zonesAt(point);
    const zone = zones.find((each) => targets.accepting.has(each));
    this.lastZone = zones[0] ?? this.lastZone;
    const pointing: Pointing = { corner: cornerIn(zone) };
    // The gap makes zones grow and shrink, which moves others.
    if (zone !== drag.target?.zone) this.#finder.doubt();
    if (!zone) {
      const miss = !zones[0] ? 'outside' : zones[0] === cargo.grabbed.zone ? 'unchanged' : 'refused';
      return drag.aim(undefined, { ...pointing, miss });
    }

    const layout = preview.gaps.layoutOf(zone);
    const others = layout.shownItems;
    const under = others.findLast(({ item, rect }) => contains(rect, point) && !cargo.includes(item));
    const nearestSwap = () =>
      lowest(others, ({ item, rect }) => (targets.swapWith(zone, item) ? distanceTo(rect, point) : Infinity))
        ?.item;
    const target =
      targets.swapWith(zone, under?.item) ??
      targets.at(zone, layout.positionAt(point)) ??
      targets.swapWith(zone, under?.item ?? nearestSwap());
    drag.aim(target, {
      ...pointing,
      over: under?.item,
      placement: placementIn(under?.rect ?? layout.frame, point),
      miss: 'refused',
    });
  }
}
