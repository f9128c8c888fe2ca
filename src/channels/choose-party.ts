import { contains, distanceTo, type Point } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';
import { ancestryAcross, openingOnto, paintedAt, pointFromPage } from './frames.js';
import type { Party } from './protocol.js';

/** How far from a zone or a frame the pointer may still mean it, if only to scroll it. */
export const NEAR = 80;

/** Whether a point of the page is in an element's window, or only just outside. */
export const isNearWindow = (point: Point, near: Element): boolean =>
  !near.ownerDocument.defaultView?.frameElement || distanceTo(openingOnto(near), point) < NEAR;

/** The party with a zone at a point of the page: the innermost that accepts the drag, else the topmost. */
function partyAt(parties: Party[], point: Point): Party | undefined {
  const hits = parties.flatMap((party) => {
    const { context } = party;
    const { topZone, isOpen } = party.hitAt(pointFromPage(point, context));
    return topZone && contains(openingOnto(context), point) ? { party, topZone, isOpen } : [];
  });
  if (hits.length < 2) return hits[0]?.party;
  const top = paintedAt(point, hits[0]!.topZone);
  const painted = top ? ancestryAcross(top) : [];
  const seen = painted.flatMap((element) => hits.filter(({ topZone }) => topZone === element));
  const candidates = seen.length ? seen : hits;
  return (candidates.find(({ isOpen }) => isOpen) ?? candidates[0]!).party;
}

/** The party that is to aim at a point of the page. `last` keeps a target that it has, as it may be scrolling that. */
export function chooseParty(parties: Party[], point: Point, last?: Party): Party | undefined {
  const near = parties.filter(({ context }) => isNearWindow(point, context));
  return (
    partyAt(near, point) ??
    lowest(near, (party) => party.distanceFrom(pointFromPage(point, party.context))) ??
    near.find((party) => party === last && party.hasTarget())
  );
}
