import type { Board } from '../board/board.js';
import type { Zone } from '../board/zone.js';
import { ZoneFinder } from '../board/zone-finder.js';
import type { Drag, Pointing } from '../drag/drag.js';
import { contains, distanceTo, placementIn, type Point } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';

/** Aims a drag at whatever lies under a point on screen. */
export class PointAim {
  readonly #drag: Drag;
  readonly #finder: ZoneFinder;

  constructor(board: Board, drag: Drag) {
    this.#drag = drag;
    this.#finder = new ZoneFinder(board, drag.targets.isInPlay);
  }

  /** Trusts no earlier measurement. */
  reset(): void {
    this.#finder.reset();
    this.#drag.preview.gaps.invalidate();
  }

  zonesAt(point: Point): Zone[] {
    if (this.#drag.layoutWatch.takeDoubt()) {
      this.#finder.doubt();
      this.#drag.preview.gaps.invalidate();
    }
    return this.#finder.zonesAt(point);
  }

  /** `zones` are those at the point. `cornerIn` says where the item is held, or nothing to have it sit at its target. */
  aim(point: Point, zones: Zone[], cornerIn: (zone?: Zone) => Point | undefined): void {
    const drag = this.#drag;
    const { targets, preview, cargo } = drag;
    const zone = zones.find((each) => targets.accepting.has(each));
    const pointing: Pointing = { corner: cornerIn(zone) };
    // A gap makes zones grow and shrink, which moves others, and a nested zone slides along with its item.
    if (zone !== drag.target?.zone || this.#finder.hasNestedZones) this.#finder.doubt();
    if (!zone) {
      const miss = !zones[0] ? 'outside' : zones[0] === cargo.grabbed.zone ? 'unchanged' : 'refused';
      return drag.aim(undefined, { ...pointing, miss });
    }

    const layout = preview.gaps.layoutOf(zone, this.#finder.frameOf(zone));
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
