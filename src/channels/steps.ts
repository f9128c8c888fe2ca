import { rectOf } from '../dom/measure.js';
import { reveal } from '../dom/scroll.js';
import type { Rect } from '../geometry/rect.js';
import { nearestToward, type Direction } from '../geometry/search.js';
import { ancestryAcross, framesAround, inPageOrder, outOf, toPage } from './frames.js';
import type { Participant } from './protocol.js';

/** A zone that keys can go to, and whose it is. */
export interface OpenZone {
  participant: Participant;
  zone: HTMLElement;
}

const openZonesOf = (participants: Participant[]): OpenZone[] =>
  participants.flatMap((participant) => participant.openZones().map((zone) => ({ participant, zone })));

const areNested = (a: HTMLElement, b: HTMLElement) =>
  ancestryAcross(a).includes(b) || ancestryAcross(b).includes(a);

/** Where Tab leads from the `aiming` participant's zone. */
export function nextInOrder(
  participants: Participant[],
  aiming: Participant,
  step: 1 | -1,
): OpenZone | undefined {
  const here = aiming.currentZone();
  const open = openZonesOf(participants);
  const zones = inPageOrder([...new Set([...open.map(({ zone }) => zone), ...(here ? [here] : [])])]);
  const at = here ? zones.indexOf(here) : Math.min(-step, 0);
  const next = zones.at((at + step) % zones.length);
  return next === here && aiming.hasTarget() ? undefined : open.find(({ zone }) => zone === next);
}

/** Where an arrow leads, if that is to another participant's zone rather than to the `aiming` one's `nearest`. */
export function nextToward(
  participants: Participant[],
  aiming: Participant,
  from: Rect,
  direction: Direction,
  nearest?: HTMLElement,
): OpenZone | undefined {
  const here = aiming.currentZone();
  const others = openZonesOf(participants.filter((participant) => participant !== aiming)).filter(
    ({ zone }) => !here || !areNested(zone, here),
  );
  const candidates = nearest ? [{ participant: aiming, zone: nearest }, ...others] : others;
  const next = nearestToward(toPage(from, aiming.context), direction, candidates, ({ zone }) =>
    toPage(rectOf(zone), zone),
  );
  return next?.participant === aiming ? undefined : next;
}

/** A participant scrolls only its own window. This scrolls those around it, until its target can be seen. */
export function revealThroughFrames(participant: Participant): void {
  const landing = participant.landingRect();
  const frames = framesAround(participant.context);
  frames.forEach((frame, depth) => reveal(frame, frames.slice(0, depth + 1).reduce(outOf, landing)));
}
