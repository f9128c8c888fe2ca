import { boxOf } from '../board/item.js';
import type { Flow } from '../geometry/flow.js';
import type { Zone } from '../board/zone.js';
import { pixels, rectOf, styleOf } from '../dom/measure.js';
import type { SourceLayout } from '../geometry/source-layout.js';
import type { Size } from '../geometry/rect.js';

/** What a gap is opened for. */
export interface GapSpec {
  /** In screen pixels. */
  size: Size;
  /** Top, right, bottom and left, in CSS pixels. */
  margins: [number, number, number, number];
  /** The four parts of its `grid-area`. */
  gridLines?: string[];
  /** The items that are out of their zones' flow. */
  lifted: Set<HTMLElement>;
  source?: Source;
  /** Empty zones with no size of their own, which are held open so that they can be aimed at. */
  heldOpen?: Zone[];
}

/** The place that the grabbed item has left. */
export interface Source {
  zone: Zone;
  item: HTMLElement;
  /** In a virtual list, rows are placed by script and do not close up: the index of the hole that stays. */
  holeIndex?: number;
  layout?: SourceLayout<HTMLElement>;
}

export function marginsOf(box: HTMLElement): GapSpec['margins'] {
  const { marginTop, marginRight, marginBottom, marginLeft } = styleOf(box);
  return [pixels(marginTop), pixels(marginRight), pixels(marginBottom), pixels(marginLeft)];
}

export const isSpan = (line: string): boolean => /span|-1/.test(line);

export const gridLinesOf = (style: CSSStyleDeclaration): string[] => [
  style.gridRowStart,
  style.gridColumnStart,
  style.gridRowEnd,
  style.gridColumnEnd,
];

/** The first of a zone's own items, for the held item to be styled like, unless that is where it comes from. */
function modelsIn(zone: Zone, { source, lifted }: GapSpec): HTMLElement[] {
  const models: HTMLElement[] = [];
  for (const item of zone === source?.zone ? [] : zone.items) {
    if (!lifted.has(item) && !item.hidden && models.push(boxOf(item, zone.element)) === 2) break;
  }
  return models;
}

/** The margins that the held item will have in a zone. A rule for the space between items leaves out the first or the last. */
export function marginsIn(zone: Zone, spec: GapSpec): number[] {
  const [first = spec.margins, second = first] = modelsIn(zone, spec).map(marginsOf);
  return first.map((margin, side) => margin || second[side]!);
}

/** The size that the held item will have in a zone: its own, unless the items there have quite another shape. */
export function sizeIn(zone: Zone, flow: Flow, spec: GapSpec): Size {
  const model = flow.axis === 'y' ? modelsIn(zone, spec)[0] : undefined;
  const { width, height } = model ? rectOf(model) : spec.size;
  const ratio = width / spec.size.width;
  return height && (ratio > 1.5 || ratio < 1 / 1.5) ? { width, height } : spec.size;
}
