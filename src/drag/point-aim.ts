import type { Zone } from '../board/zone.js';
import { ZoneFinder } from '../board/zone-finder.js';
import type { Drag, Pointing } from './drag.js';
import { centeredOn, contains, distanceTo, placementIn, type Point } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';

/** Aims a drag at whatever lies under a point on screen. */
export class PointAim {
  readonly #drag: Drag;
  readonly #finder: ZoneFinder;

  constructor(drag: Drag) {
    this.#drag = drag;
    this.#finder = new ZoneFinder(drag.services.board, drag.rules.isInPlay);
  }

  /** Trusts no earlier measurement. */
  reset(): void {
    this.#finder.reset();
    this.#drag.feedback.gaps.invalidate();
  }

  zonesAt(point: Point): Zone[] {
    if (this.#drag.layoutWatch.takeDoubt()) {
      this.#finder.doubt();
      this.#drag.feedback.gaps.invalidate();
    }
    return this.#finder.zonesAt(point);
  }

  /** For an item that no pointer holds: it sits at its target, unless the page places it freely. */
  atClick(point: Point): void {
    const { dragged, feedback } = this.#drag;
    const here = () => centeredOn({ ...point, width: 0, height: 0 }, feedback.lifted.rect);
    this.aim(point, this.zonesAt(point), (zone) =>
      dragged.isFree && (zone === dragged.grabbed.zone || zone?.is('unordered')) ? here() : undefined,
    );
  }

  /** `zones` are those at the point. `cornerIn` says where the item is held, or nothing to have it sit at its target. */
  aim(point: Point, zones: Zone[], cornerIn: (zone?: Zone) => Point | undefined): void {
    const drag = this.#drag;
    const { rules, feedback, dragged } = drag;
    const zone = zones.find((each) => rules.accepting.has(each));
    const pointing: Pointing = { corner: cornerIn(zone) };
    // A gap makes zones grow and shrink, which moves others, and a nested zone slides along with its item.
    if (zone !== drag.target?.zone || this.#finder.hasNestedZones) this.#finder.doubt();
    if (!zone) {
      const miss = !zones[0] ? 'outside' : zones[0] === dragged.grabbed.zone ? 'unchanged' : 'refused';
      return drag.aim(undefined, { ...pointing, miss });
    }

    const layout = feedback.gaps.layoutOf(zone, this.#finder.frameOf(zone));
    const others = layout.shownItems;
    const under = others.findLast(({ item, rect }) => contains(rect, point) && !dragged.includes(item));
    const nearestSwap = () =>
      lowest(others, ({ item, rect }) => (rules.swapWith(zone, item) ? distanceTo(rect, point) : Infinity))
        ?.item;
    const target =
      rules.swapWith(zone, under?.item) ??
      rules.at(zone, layout.positionAt(point)) ??
      rules.swapWith(zone, under?.item ?? nearestSwap());
    drag.aim(target, {
      ...pointing,
      over: under?.item,
      placement: placementIn(under?.rect ?? layout.frame, point),
      miss: 'refused',
    });
  }
}
