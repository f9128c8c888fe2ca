/*
 * Aiming at an item itself, and not at a place beside it. Such an item stays put while the pointer crosses it.
 */

import type { Board } from '../board/board.js';
import { flag, setting } from '../board/settings.js';
import { Zone } from '../board/zone.js';
import { isShown, rectOf, visibleRectOf } from '../dom/measure.js';
import { ancestry } from '../dom/tree.js';
import type { ZoneLayout } from '../feedback/zone-layout.js';
import { toFlowSpace } from '../geometry/flow.js';
import { contains, extent, nearestIn, rectAt, type Point } from '../geometry/rect.js';
import { partAt, positionAmong, type Part } from '../targeting/hold-still.js';
import type { Drag } from './drag.js';
import type { Choice, Pose } from './pose.js';

/** The settings that make an item something to aim at. */
type Mark = 'receives' | 'spring';

/** By the list that they are among, which the board replaces whenever the page changes. */
const marked = new WeakMap<HTMLElement[], Partial<Record<Mark, HTMLElement[]>>>();
const innerZones = new WeakMap<HTMLElement[], Map<HTMLElement | undefined, Zone[]>>();
const looseZones = new WeakMap<HTMLElement, Zone>();

export function itemsWith(mark: Mark, items: HTMLElement[]): HTMLElement[] {
  const known = marked.get(items) ?? {};
  marked.set(items, known);
  return (known[mark] ??= items.filter((item) => flag(item, mark)));
}

/** The zones that an item holds, but for those of the items in them. */
export function zonesIn(board: Board, item: HTMLElement): Zone[] {
  let byItem = innerZones.get(board.looseItems);
  if (!byItem) {
    innerZones.set(board.looseItems, (byItem = new Map<HTMLElement | undefined, Zone[]>()));
    for (const zone of board.zones) {
      const holder = ancestry(zone.element).find((each) => board.markup.isItem(each));
      byItem.set(holder, [...(byItem.get(holder) ?? []), zone]);
    }
  }
  return byItem.get(item) ?? [];
}

/** An item's zone. One that is outside every zone serves as its own, since each target needs one. */
export function zoneAround(board: Board, item: HTMLElement): Zone {
  const zone = board.zoneOf(item);
  if (zone) return zone;
  if (looseZones.get(item)?.markup !== board.markup) looseZones.set(item, new Zone(item, board.markup));
  return looseZones.get(item)!;
}

/** Whether the drag has places to choose from between a zone's items. */
export const sortsIn = ({ rules, dragged }: Drag, zone: Zone): boolean =>
  rules.accepting.has(zone) &&
  (zone.is('swap') || !(zone.is('unordered') || (dragged.isFree && zone === dragged.grabbed.zone)));

const inFlow = ({ flow }: ZoneLayout, point: Point): Point => toFlowSpace(flow, rectAt(point));

function partOf(board: Board, layout: ZoneLayout, at: number, point: Point): Part {
  const inner = zonesIn(board, layout.children[at]!.item!)
    .filter(({ element }) => isShown(element))
    .reduce((sum, { element }) => sum + extent(rectOf(element), layout.flow.axis), 0);
  return partAt(layout.shown.boxes[at]!, inFlow(layout, point), inner);
}

/** The marked item under the pointer. Where nothing sorts, all of it is its middle. */
export function itemAt(
  drag: Drag,
  { point, under: [zone] }: Pose,
  mark: Mark,
): { item: HTMLElement; part: Part } | undefined {
  const { dragged, rules, feedback } = drag;
  const { board } = drag.services;
  const items = zone?.items ?? board.looseItems;
  if (!zone || (dragged.isFree && !sortsIn(drag, zone))) {
    const item = itemsWith(mark, items).findLast(
      (each) =>
        contains(rectOf(each), point) &&
        contains(visibleRectOf(each), point) &&
        !dragged.includes(each) &&
        rules.isInPlay(zoneAround(board, each)),
    );
    return item && { item, part: 'middle' };
  }

  const accepts = rules.accepting.has(zone);
  if (!accepts && !itemsWith(mark, items).length) return undefined;
  const layout = feedback.gaps.layoutOf(zone, accepts ? undefined : rectOf(zone.element));
  const item = layout.shownItems.findLast(({ rect }) => contains(rect, point))?.item;
  if (!item || !flag(item, mark) || dragged.includes(item)) return undefined;
  const at = layout.children.findIndex((child) => child.item === item);
  return { item, part: sortsIn(drag, zone) ? partOf(board, layout, at, point) : 'middle' };
}

/** Keeps the gap from passing any item that passes `test`, until the pointer has. */
export function holdStill(
  drag: Drag,
  pose: Pose,
  choice: Choice,
  test: (item: HTMLElement) => boolean,
): void {
  const { target } = choice;
  if (!target || target.onto || target.zone.is('swap') || !sortsIn(drag, target.zone)) return;
  const { zone } = target;
  const layout = drag.feedback.gaps.layoutOf(zone);
  const point = nearestIn(layout.window, pose.point);
  const items = layout.children.flatMap(({ item }, at) =>
    item && test(item) ? { at, part: partOf(drag.services.board, layout, at, point) } : [],
  );
  if (!items.length) return;
  const chosen = drag.dragged.positionOf(target);
  const makesRoom = !['line', 'none'].includes(setting(zone.element, 'indicator')!);
  const position = positionAmong(layout.shown, items, inFlow(layout, point), chosen, makesRoom);
  if (position !== chosen) choice.target = drag.rules.at(zone, position) ?? target;
}
