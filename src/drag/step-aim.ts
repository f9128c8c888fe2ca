import type { Board } from '../board/board.js';
import { isPinned, pinsIn } from '../board/pins.js';
import { isLocked } from '../board/settings.js';
import type { Target, Zone } from '../board/zone.js';
import { IS_FULL } from '../dom/edition.js';
import {
  clippersOf,
  viewport,
  contentBoxOf,
  isShown,
  paddingBoxOf,
  rectOf,
  styleOf,
} from '../dom/measure.js';
import { reveal, scrollBy, scrollersOf } from '../dom/scroll.js';
import { closest, inDocumentOrder, isWithin } from '../dom/tree.js';
import type { Drag } from './drag.js';
import { nextPlace, placeAt } from './places.js';
import type { Choice } from './pose.js';
import { nextCell } from './snap.js';
import { fromFlowSpace, toFlowSpace } from '../geometry/flow.js';
import {
  center,
  distanceTo,
  extent,
  grow,
  hasArea,
  overlaps,
  keepInside,
  otherAxis,
  perAxis,
  plus,
  type Point,
  type Rect,
} from '../geometry/rect.js';
import { lowest, nearestToward, seek, stepIn, type Direction } from '../geometry/search.js';
import { positionAtPointer } from '../targeting/choose-position.js';
import { linkOf } from './link.js';

/** How far an arrow key moves an item that is placed freely. */
const NUDGE = 10;
const MARGIN = 8;

/** A place in a zone, with room around it for a margin and for the zone's sticky header and footer. */
function withClearance(zone: Zone, gap: Rect): Rect {
  const { items, children } = zone.contents;
  const { signs, wraps, axis: along } = zone.flow;
  const axis = wraps ? otherAxis(along) : along;
  const sticky = (some: HTMLElement[]) =>
    some.reduce(
      (sum, child) => sum + (styleOf(child).position === 'sticky' ? extent(rectOf(child), axis) : 0),
      0,
    );
  const movable = IS_FULL && pinsIn(zone).length ? items.filter((item) => !isPinned(item)) : items;
  const header = sticky(children.slice(0, movable[0] && children.indexOf(movable[0])));
  const footer = sticky(children.slice(children.lastIndexOf(movable.at(-1)!) + 1));
  const flow = { axis, signs, wraps: false };
  const { x, y, width, height } = toFlowSpace(flow, grow(gap, MARGIN));
  return fromFlowSpace(flow, { x: x - header, y, width: width + header + footer, height });
}

const sideTargets = (drag: Drag, zone?: Zone): Target[] =>
  drag.services.hooks.call('sideTargets')?.filter((each) => !zone || each.zone === zone) ?? [];

/** Whether no scrolling would show an element: it is in a panel that is collapsed, or in a drawer that is off screen. */
function isPutAway(element: HTMLElement): boolean {
  const fixed = closest(element, (each) => styleOf(each).position === 'fixed');
  const drawer = fixed && rectOf(fixed);
  if (drawer && hasArea(drawer) && !overlaps(drawer, viewport(element))) return true;
  return clippersOf(element).some((each) => each !== element && !hasArea(rectOf(each)));
}

/** The zones that keys can go to: those that accept the drag, and those with an item that does. */
export function openZonesOf(drag: Drag): Zone[] {
  const zones = [...drag.rules.accepting];
  if (IS_FULL) zones.push(...new Set(sideTargets(drag).map(({ zone }) => zone)));
  return zones.filter(({ element }) => !(IS_FULL && isPutAway(element)) && isShown(element));
}

/** The target of an item that is placed freely, with its corner here. Features may find one under its middle. */
function targetUnder({ rules, dragged, feedback, services }: Drag, last: Target, corner: Point) {
  const { zone } = last;
  const held = { ...feedback.lifted.rect, ...corner };
  const own = zone === dragged.grabbed.zone ? rules.atSource() : rules.at(zone, 0);
  const choice: Choice = { target: own && (last.onto ? own : last), miss: 'refused' };
  services.hooks.call('choose', { point: center(held), under: [zone], held }, choice);
  return choice.target;
}

/** Aims a drag one step at a time, by the way things lie on screen. */
export class StepAim {
  readonly #board: Board;
  readonly #drag: Drag;
  readonly #reaim: () => void;

  constructor(drag: Drag) {
    this.#board = drag.services.board;
    this.#drag = drag;
    this.#reaim = drag.reaim;
  }

  /** Aims at the item's own place. */
  atSource(): void {
    const { dragged, rules, feedback } = this.#drag;
    this.#drag.aim(rules.atSource(), {
      miss: 'unchanged',
      corner: dragged.isFree ? feedback.lifted.rect : undefined,
    });
  }

  get #zone(): Zone | undefined {
    return this.#drag.target?.zone ?? this.#drag.dragged.grabbed.zone;
  }

  #isStep = (item: HTMLElement) => isShown(item) && !this.#drag.dragged.includes(item);

  step(direction: Direction): void {
    if (isLocked(this.#board.context, direction.axis) || this.#nudge(direction)) return;
    const answer = IS_FULL ? this.#drag.services.hooks.call('step', this.#drag, direction) : undefined;
    this.#go(answer ?? this.#within(direction) ?? this.#beside(direction) ?? this.#acrossLevels(direction));
  }

  toEnd(step: 1 | -1): void {
    const zone = this.#drag.target?.zone;
    if (!zone) return;
    const end = () => this.#endOf(zone, step);
    if (!zone.isIndexed) return this.#go(end());
    // The end of a virtual list is only there once it has been scrolled to.
    const { axis, signs } = zone.flow;
    const far = perAxis((each) => (each === axis ? step * signs[axis] * 1e9 : 0));
    const scroller = scrollersOf(zone.container).find(({ axes }) => axes[axis]);
    if (scroller) scrollBy(scroller.element, far);
    this.#drag.reaim = () => this.#drag.aim(end());
    this.#drag.reaim();
  }

  /** The last place in a zone for 1, and the first for -1. */
  #endOf(zone: Zone, step: number): Target | undefined {
    if (IS_FULL && !this.#drag.rules.accepting.has(zone))
      return sideTargets(this.#drag, zone).at(step > 0 ? -1 : 0);
    return this.#drag.rules.onto(zone, step > 0 ? zone.items.length : 0);
  }

  /** Goes to the next zone in the page's order, or to the one that is `chosen`. */
  toNextZone(step: 1 | -1, chosen?: Zone): void {
    const zones = new Map(
      [...openZonesOf(this.#drag), ...(this.#zone ? [this.#zone] : [])].map((zone) => [zone.element, zone]),
    );
    const elements = inDocumentOrder([...zones.keys()]);
    const at = this.#zone ? elements.indexOf(this.#zone.element) : Math.min(-step, 0);
    const next = (IS_FULL && chosen) || zones.get(elements.at((at + step) % elements.length)!);
    if (next && next !== this.#drag.target?.zone) this.#go(this.#enter(next, center(this.#drag.targetRect)));
  }

  #go(target: Target | undefined): void {
    const drag = this.#drag;
    if (!target) return;
    const { zone } = target;
    drag.reaim = this.#reaim;
    // Only what is in view is measured, so first bring the neighbourhood there.
    const position = drag.dragged.positionOf(target);
    const { items } = zone;
    const near = [seek(items, position, 1, this.#isStep), seek(items, position - 1, -1, this.#isStep)];
    const layout = drag.feedback.gaps.layoutOf(zone);
    const neighbours = near.flatMap((each) => items[each] ?? []);
    if (!neighbours.some((item) => layout.children.some((child) => child.item === item))) {
      if (IS_FULL) zone.view?.slotting?.layOut?.(neighbours[0]);
      reveal(zone.container, rectOf(neighbours[0] ?? zone.element));
      drag.feedback.gaps.invalidate();
    }
    drag.aim(target);
    if (drag.held.ended) return;
    reveal(zone.container, withClearance(zone, drag.targetRect));
    drag.feedback.gaps.invalidate();
    drag.aim(drag.target);
  }

  #nudge({ axis, sign }: Direction): boolean {
    const drag = this.#drag;
    const { target, dragged, feedback } = drag;
    if (!dragged.isFree || !target || (target.zone !== dragged.grabbed.zone && !target.zone.is('unordered')))
      return false;
    const { rect } = feedback.lifted;
    const wanted =
      (IS_FULL && nextCell(target.zone, rect, { axis, sign })) ||
      plus(
        rect,
        perAxis((each) => (each === axis ? sign * NUDGE : 0)),
      );
    reveal(target.zone.element, wanted);
    const corner = keepInside(wanted, paddingBoxOf(target.zone.element));
    drag.reaim = () =>
      drag.aim(IS_FULL ? targetUnder(drag, target, corner) : drag.rules.at(target.zone, 0) && target, {
        corner,
      });
    drag.reaim();
    return Math.abs((IS_FULL ? feedback.lifted.rect : corner)[axis] - rect[axis]) >= 1;
  }

  /** One step in the current zone, which may lead into or out of a zone nested in a list. */
  #within(direction: Direction): Target | undefined {
    const { target, dragged, rules } = this.#drag;
    if (!target || (target.zone.is('unordered') && !target.zone.is('swap'))) return undefined;
    const { zone } = target;
    const { flow, items } = zone;
    const step = stepIn(flow, direction);
    if (direction.axis !== flow.axis) return flow.wraps ? this.#toNextLine(zone, direction) : undefined;

    const position = dragged.positionOf(target);
    if (zone.is('swap')) {
      const next = seek(
        items,
        position + step,
        step,
        (item) =>
          isShown(item) &&
          !!rules.onto(zone, items.indexOf(item)) &&
          (!IS_FULL || !!(rules.swapWith(zone, item) ?? placeAt(this.#drag, zone, items.indexOf(item)))),
      );
      if (next >= 0) return rules.onto(zone, next);
      return step > 0 && position < items.length ? rules.at(zone, items.length) : this.#leave(zone, step);
    }
    const passed = seek(items, step > 0 ? position : position - 1, step, this.#isStep);
    if (passed < 0) return this.#leave(zone, step);
    const inner = this.#zonesIn(items[passed]!, zone).at(step > 0 ? 0 : -1);
    if (inner) return this.#endOf(inner, -step);
    if (IS_FULL)
      return nextPlace(this.#drag, zone, step > 0 ? passed + 1 : passed, step) ?? this.#leave(zone, step);
    return rules.at(zone, step > 0 ? passed + 1 : passed);
  }

  /** The accepting zones directly inside an item of `outer`. */
  #zonesIn(item: HTMLElement, outer: Zone): Zone[] {
    return openZonesOf(this.#drag).filter(
      ({ element }) => isWithin(element, item) && this.#board.zonesAround(element)[1] === outer,
    );
  }

  /** From a nested zone to its outer one, before or after the item that it is in. */
  #leave(zone: Zone, step: 1 | -1): Target | undefined {
    const outer = this.#board.zonesAround(zone.element)[1];
    const owner = outer?.items.findIndex((item) => isWithin(zone.element, item)) ?? -1;
    if (!outer || owner < 0 || outer.flow.axis !== zone.flow.axis) return undefined;
    return this.#drag.rules.at(outer, step > 0 ? owner + 1 : owner);
  }

  #toNextLine(zone: Zone, direction: Direction): Target | undefined {
    const { targetRect: gap, feedback, rules, dragged, target } = this.#drag;
    const next = nearestToward(gap, direction, feedback.gaps.layoutOf(zone).shownItems, ({ rect }) => rect);
    if (!next) return undefined;
    const position = zone.items.indexOf(next.item);
    const isLater = position >= dragged.positionOf(target!);
    const wanted = isLater ? position + 1 : position;
    return (
      rules.swapWith(zone, next.item) ??
      (IS_FULL && !zone.is('swap')
        ? nextPlace(this.#drag, zone, wanted, isLater ? 1 : -1)
        : rules.at(zone, wanted))
    );
  }

  #beside(direction: Direction): Target | undefined {
    const { targetRect: gap } = this.#drag;
    const here = this.#zone?.element;
    const apart = openZonesOf(this.#drag).filter(
      ({ element }) => !here || (!isWithin(element, here) && !isWithin(here, element)),
    );
    // Looking from the zone's own edge keeps a wide zone's neighbours below from seeming to lie beside it.
    const { axis, sign } = direction;
    const frame = here ? rectOf(here) : gap;
    const edge = frame[axis] + (sign > 0 ? extent(frame, axis) - MARGIN : MARGIN) - extent(gap, axis) / 2;
    const zone = nearestToward({ ...gap, [axis]: edge }, direction, apart, ({ element }) => rectOf(element));
    if (IS_FULL && linkOf(this.#drag)?.stepsAway({ ...gap, [axis]: edge }, direction, zone)) return undefined;
    if (!zone) return undefined;
    const isAlong = zone.flow.axis === axis && !zone.flow.wraps;
    return isAlong ? this.#endOf(zone, -stepIn(zone.flow, direction)) : this.#enter(zone, center(gap));
  }

  /** Across a tree: inwards goes into the item above, outwards to just after the item that it is in. */
  #acrossLevels(direction: Direction): Target | undefined {
    const { target, dragged } = this.#drag;
    if (!target || direction.axis === target.zone.flow.axis) return undefined;
    const { zone } = target;
    if (stepIn(zone.flow, direction) < 0) return this.#leave(zone, 1);
    const above = zone.items[seek(zone.items, dragged.positionOf(target) - 1, -1, this.#isStep)];
    const inner = above && this.#zonesIn(above, zone).at(-1);
    return inner && this.#endOf(inner, 1);
  }

  /** The place in a zone that is nearest to a point outside it. */
  #enter(zone: Zone, from: Point): Target | undefined {
    const { feedback, rules } = this.#drag;
    if (IS_FULL && !rules.accepting.has(zone))
      return lowest(sideTargets(this.#drag, zone), ({ onto }) => distanceTo(rectOf(onto!), from));
    const size = { width: 1, height: 1 };
    const point = keepInside({ ...from, ...size }, contentBoxOf(zone.container));
    reveal(zone.container, { ...point, ...size });
    feedback.gaps.invalidate();
    const level = keepInside({ ...from, ...size }, contentBoxOf(zone.container));
    const position = positionAtPointer(feedback.gaps.layoutOf(zone).shown, plus(level, { x: -1, y: -1 }));
    return rules.onto(zone, position) ?? zone.items.map((item) => rules.swapWith(zone, item)).find(Boolean);
  }
}
