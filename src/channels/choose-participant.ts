import { contains, distanceTo, type Point } from '../geometry/rect.js';
import { lowest } from '../geometry/search.js';
import { ancestryAcross, openingOnto, paintedAt, pointFromPage } from './frames.js';
import type { Participant } from './protocol.js';

/** How far from a zone or a frame the pointer may still mean it, if only to scroll it. */
export const NEAR = 80;

/** Whether a point of the page is in an element's window, or only just outside. */
export const isNearWindow = (point: Point, near: Element): boolean =>
  !near.ownerDocument.defaultView?.frameElement || distanceTo(openingOnto(near), point) < NEAR;

/** The participant with a zone at a point of the page: the innermost that accepts the drag, else the topmost. */
function participantAt(participants: Participant[], point: Point): Participant | undefined {
  const hits = participants.flatMap((participant) => {
    const { context } = participant;
    const { topZone, isOpen } = participant.hitAt(pointFromPage(point, context));
    return topZone && contains(openingOnto(context), point) ? { participant, topZone, isOpen } : [];
  });
  if (hits.length < 2) return hits[0]?.participant;
  const top = paintedAt(point, hits[0]!.topZone);
  const painted = top ? ancestryAcross(top) : [];
  const seen = painted.flatMap((element) => hits.filter(({ topZone }) => topZone === element));
  const candidates = seen.length ? seen : hits;
  return (candidates.find(({ isOpen }) => isOpen) ?? candidates[0]!).participant;
}

/** The participant that is to aim at a point of the page. `last` keeps a target that it has, as it may be scrolling that. */
export function chooseParticipant(
  participants: Participant[],
  point: Point,
  last?: Participant,
): Participant | undefined {
  const near = participants.filter(({ context }) => isNearWindow(point, context));
  return (
    participantAt(near, point) ??
    lowest(near, (participant) => participant.distanceFrom(pointFromPage(point, participant.context))) ??
    near.find((participant) => participant === last && participant.hasTarget())
  );
}
