import { arrivals, type Change } from './changes.js';

/** A zone that has pinned items, before a drop. */
export interface PinnedList {
  dropzoneId: string;
  length: number;
  /** In order. */
  pins: { id: string; index: number }[];
}

export const countBelow = (indexes: number[], limit: number): number =>
  indexes.filter((index) => index < limit).length;

/** Gives each of the rising `wanted` indexes one of its own below `length`, and none that is `taken`. */
function seat(wanted: number[], length: number, taken = new Set<number>()): number[] {
  const seats = [...wanted];
  for (let number = 0, lowest = 0; number < seats.length; number++) {
    let index = Math.max(seats[number]!, lowest);
    while (taken.has(index)) index++;
    lowest = (seats[number] = index) + 1;
  }
  for (let number = seats.length - 1, highest = length - 1; number >= 0; number--) {
    let index = Math.min(seats[number]!, highest);
    while (taken.has(index)) index--;
    highest = (seats[number] = index) - 1;
  }
  return seats;
}

/**
 * Has a drop leave a zone's pins at their indexes, or as near as a list that has become too short allows. What arrives
 * takes the next free places. Returns a change for each further pin that would not stay there by itself.
 */
export function holdPins({ dropzoneId, length, pins }: PinnedList, changes: Change[]): Change[] {
  const pinIds = new Set(pins.map(({ id }) => id));
  const named = new Map(changes.filter(({ id }) => pinIds.has(id)).map((change) => [change.id, change]));
  const others = changes.filter(({ id }) => !pinIds.has(id));
  const vacated = others.flatMap(({ from }) => (from?.dropzoneId === dropzoneId ? from.index : []));
  const entrants = arrivals(others).filter(({ to }) => to.dropzoneId === dropzoneId);
  const newLength = length - vacated.length + entrants.length;

  // An undo returns a pin at the end of the list to an index which the list had become too short for.
  const wanted = pins.map(({ id, index }, number) =>
    index + pins.length - number === length ? Math.max(index, named.get(id)?.to?.index ?? 0) : index,
  );
  const pinSeats = seat(wanted, newLength);
  const seats = seat(
    entrants.map(({ to }) => to.index),
    newLength,
    new Set(pinSeats),
  );
  entrants.forEach((change, number) => (change.to = { ...change.to, index: seats[number]! }));

  return pins.flatMap(({ id, index }, number) => {
    const to = { dropzoneId, index: pinSeats[number]! };
    const change = named.get(id);
    if (change?.to) change.to = { ...change.to, ...to };
    const staysPut = to.index === index && countBelow(vacated, index) === countBelow(seats, index);
    return change || staysPut ? [] : { id, from: { dropzoneId, index }, to };
  });
}
