/** Where an item asks to be on one axis of a grid, in tracks from 0. Without a `start`, the grid places it. */
export interface Tracks {
  start?: number;
  span: number;
}

/** In flow space: `x` is the axis that the grid fills first. */
export interface GridArea {
  x: Tracks;
  y: Tracks;
}

/**
 * For each place among `areas`, and the one after them, the cell in which `held` would start. This is CSS's
 * auto-placement, where an item's cell depends only on those before it and those that name their line.
 */
export function startCells(areas: GridArea[], held: GridArea, tracks: number, isDense: boolean): number[] {
  const taken = new Set<number>();
  let cursor = 0;

  const widthOf = ({ x }: GridArea) => Math.min(x.span, tracks);
  const cellsOf = (area: GridArea, first: number) => {
    const width = widthOf(area);
    return Array.from(
      { length: width * area.y.span },
      (_, n) => first + (n % width) + Math.floor(n / width) * tracks,
    );
  };
  const find = (area: GridArea) => {
    const { x, y } = area;
    const last = tracks - widthOf(area);
    const wanted = x.start === undefined ? undefined : Math.min(x.start, last);
    if (wanted !== undefined && y.start !== undefined) return y.start * tracks + wanted;
    for (let cell = y.start === undefined ? cursor : y.start * tracks; ; cell++) {
      const track = cell % tracks;
      const isAllowed = wanted === undefined ? track <= last : track === wanted;
      if (isAllowed && !cellsOf(area, cell).some((each) => taken.has(each))) return cell;
    }
  };
  const take = (area: GridArea) => {
    const first = find(area);
    for (const cell of cellsOf(area, first)) taken.add(cell);
    return first;
  };

  const lined = areas.filter(({ y }) => y.start !== undefined);
  lined.sort((a, b) => Number(a.x.start === undefined) - Number(b.x.start === undefined)).forEach(take);
  const starts = areas.map((area) => {
    const start = find(held);
    if (area.y.start !== undefined) return start;
    const first = take(area);
    if (!isDense) cursor = first;
    while (taken.has(cursor)) cursor++;
    return start;
  });
  return [...starts, find(held)];
}
