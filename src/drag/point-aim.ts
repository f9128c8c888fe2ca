import { DEFAULT_TOLERANCE, setting, type Collision } from '../board/settings.js';
import { ZoneFinder } from '../board/zone-finder.js';
import { sameTarget, type Target, type Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import { attempt } from '../dom/scope.js';
import { isWithin } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import type { ZoneLayout } from '../feedback/zone-layout.js';
import {
  centeredOn,
  contains,
  distanceTo,
  minus,
  nearestIn,
  placementIn,
  plus,
  rectAt,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';
import { positionAtPointer, positionNearItem } from '../targeting/choose-position.js';
import { chooseZone, mostOverlapped, type ZoneRules } from '../targeting/choose-zone.js';
import { TremorFilter } from '../targeting/tremor-filter.js';
import type { Drag } from './drag.js';
import { placeAt } from './places.js';
import type { Choice, Pose } from './pose.js';

/** Has the app's `collision` choose. There is no answer if it throws. */
function ask(
  { rules, services }: Drag,
  collision: Collision,
  held: Rect,
  point: Point,
): { zone?: Zone } | undefined {
  const zones = [...rules.accepting];
  const elements = zones.map(({ element }) => element);
  return attempt(() => {
    const chosen = collision(DOMRect.fromRect(held), { ...point }, elements);
    const zone = zones.find(({ element }) => element === chosen);
    if (chosen && !zone)
      warn(services.board.context, 'has a collision that must return one of its zones, or null.');
    return { zone };
  });
}

/** The place at `position` if it is allowed, and otherwise the one whose gap lies nearest to `aim`. */
function allowedPlace(drag: Drag, layout: ZoneLayout, position: number, aim: Rect): Target | undefined {
  const { zone, flow } = layout;
  const exact = placeAt(drag, zone, position);
  if (exact) return exact;
  const gaps = layout.gapsFor(drag.dragged.grabbed.item).filter((gap) => placeAt(drag, zone, gap.position));
  return drag.rules.at(zone, positionNearItem(flow, gaps, aim) ?? position);
}

function amend(drag: Drag, pose: Pose, choice: Choice): Choice {
  drag.services.hooks.call('choose', pose, choice);
  return choice;
}

/** Measures the page for `targeting/`, and aims a drag at what that chooses. */
export class PointAim {
  readonly #drag: Drag;
  readonly #finder: ZoneFinder;
  readonly #tremor = new TremorFilter<Choice>((a, b) => sameTarget(a.target, b.target));

  constructor(drag: Drag) {
    this.#drag = drag;
    this.#finder = new ZoneFinder(drag.services.board, drag.rules.isInPlay);
    const { context } = drag.services.board;
    if (!IS_FULL && (setting(context, 'collision') || 'pointer') !== 'pointer')
      warn(context, 'needs dnd-elements.all.min.js for collision.');
  }

  /** Trusts no earlier measurement. */
  remeasure(): void {
    this.#finder.reset();
    this.#drag.feedback.gaps.invalidate();
  }

  /** The page has changed, so even a still pointer may have another target. */
  reset(): void {
    this.remeasure();
    this.#tremor.reset();
  }

  /** For an item that no pointer holds: it sits at its target, unless the page places it freely. */
  atClick(point: Point): void {
    if (IS_FULL) {
      this.#drag.pointer = point;
      point = this.#drag.services.hooks.call('steer', this.#drag, point, point) ?? point;
    }
    this.at({ point, under: this.zonesAt(point) });
  }

  /** The topmost zone at a point, which need not accept the drag, then those around it. */
  zonesAt(point: Point): Zone[] {
    if (this.#drag.layoutWatch.takeDoubt()) {
      this.#finder.doubt();
      this.#drag.feedback.gaps.invalidate();
    }
    return this.#finder.zonesAt(point);
  }

  at(pose: Pose): void {
    const drag = this.#drag;
    const { point, held } = pose;
    const { dragged } = drag;
    if (IS_FULL) drag.services.hooks.call('point', dragged, point, held);
    const { target, miss } = this.#tremor.choose(point, () =>
      IS_FULL ? amend(drag, pose, this.#choose(pose)) : this.#choose(pose),
    );
    const zone = target?.zone;
    const layout = zone && this.#layoutOf(zone);
    const over = layout && this.#itemAt(layout, point);
    const isFree = dragged.isFree && (zone === dragged.grabbed.zone || zone?.is('unordered'));
    const corner = held ?? (isFree ? this.#centeredAt(point) : undefined);
    // A gap makes zones grow and shrink, which moves others, and a nested zone slides along with its item.
    if (zone !== drag.target?.zone || this.#finder.hasNestedZones) this.#finder.doubt();
    drag.aim(target, {
      corner,
      miss,
      over: over?.item,
      placement: layout && placementIn(over?.rect ?? layout.frame, point),
    });
  }

  #centeredAt(point: Point): Rect {
    const { rect } = this.#drag.feedback.lifted;
    return { ...rect, ...centeredOn(rectAt(point), rect) };
  }

  #layoutOf(zone: Zone): ZoneLayout {
    return this.#drag.feedback.gaps.layoutOf(zone, this.#finder.frameOf(zone));
  }

  #itemAt({ shownItems }: ZoneLayout, point: Point) {
    return shownItems.findLast(
      ({ item, rect }) => contains(rect, point) && !this.#drag.dragged.includes(item),
    );
  }

  #choose(pose: Pose): Choice {
    const { services, dragged, rules } = this.#drag;
    const { context } = services.board;
    const collision = IS_FULL && setting(context, 'collision');
    const { point, held, under, scrolled } = pose;
    const source = dragged.grabbed.zone;
    const overlapped =
      IS_FULL && collision === 'item' && held && mostOverlapped(this.#finder.zonesIn(held), held);
    const hit = overlapped && overlapped.length ? overlapped : under;
    const zoneRules: ZoneRules<Zone> = {
      accepts: (zone) => rules.accepting.has(zone),
      hasMargin: (zone) => !zone.is('unordered'),
      surroundsSource: (zone) => zone !== source && isWithin(source?.element, zone.element),
      tolerance: setting(context, 'tolerance') ?? DEFAULT_TOLERANCE,
    };
    const byApp =
      IS_FULL &&
      typeof collision === 'function' &&
      ask(this.#drag, collision, held ?? this.#centeredAt(point), point);
    const zone = byApp
      ? byApp.zone
      : chooseZone(zoneRules, point, hit, (area) => this.#finder.zonesIn(area), scrolled);
    if (zone) return { target: this.#targetIn(zone, pose), miss: 'refused' };
    const [top] = hit;
    return { miss: !top || rules.accepting.has(top) ? 'outside' : top === source ? 'unchanged' : 'refused' };
  }

  #targetIn(zone: Zone, { point, held }: Pose): Target | undefined {
    const { rules, dragged } = this.#drag;
    const layout = this.#layoutOf(zone);
    // A place that has scrolled out of sight is none to aim at.
    const seen = nearestIn(layout.window, point);
    const followsItem = held && zone === dragged.grabbed.zone && !dragged.isFree && !zone.is('swap');
    const position =
      (followsItem
        ? positionNearItem(layout.flow, layout.gapsFor(dragged.grabbed.item), plus(held, minus(seen, point)))
        : undefined) ?? positionAtPointer(layout.shown, seen);
    if (IS_FULL && !zone.is('swap'))
      return allowedPlace(
        this.#drag,
        layout,
        position,
        followsItem ? plus(held, minus(seen, point)) : rectAt(seen),
      );
    if (!zone.is('swap')) return rules.at(zone, position);
    const under = this.#itemAt(layout, point)?.item;
    const nearestSwap = () =>
      lowest(layout.shownItems, ({ item, rect }) =>
        rules.swapWith(zone, item) ? distanceTo(rect, point) : Infinity,
      )?.item;
    return (
      rules.swapWith(zone, under) ?? rules.at(zone, position) ?? rules.swapWith(zone, under ?? nearestSwap())
    );
  }
}
