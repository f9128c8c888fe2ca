import type { Zone } from '../../board/zone.js';
import { contentBoxOf, pixels, scaleOf, styleOf } from '../../dom/measure.js';
import { Scope } from '../../dom/scope.js';
import { fromFlowSpace, toFlowSpace, type Flow } from '../../geometry/flow.js';
import { end, rectAt, type Point, type Rect } from '../../geometry/rect.js';

export const INDENT = 'var(--dnd-indent, 1.5rem)';

/** Pixels for a level where the kit indents by nothing, as the page does so in its own way. */
const FALLBACK_STEP = 24;

/** `--dnd-indent` in pixels. It may be in any unit, so the browser works it out, for a property that moves nothing. */
export function stepOf({ items, container }: Zone): number {
  const probe = items[0] ?? container;
  const moment = new Scope(probe);
  moment.restyle(probe, { shapeMargin: INDENT });
  const step = pixels(styleOf(probe).shapeMargin);
  moment.end();
  return (step > 0 ? step : FALLBACK_STEP) * scaleOf(container);
}

/** Measures across a zone, from the edge that its rows are indented from. */
export class Ruler {
  readonly #flow: Flow;
  readonly #room: Rect;

  constructor(zone: Zone) {
    this.#flow = zone.flow;
    this.#room = toFlowSpace(this.#flow, contentBoxOf(zone.container));
  }

  get length(): number {
    return this.#room.height;
  }

  read(point: Point): number {
    return this.spanOf(rectAt(point)).start;
  }

  spanOf(rect: Rect): { start: number; end: number } {
    const inFlow = toFlowSpace(this.#flow, rect);
    return { start: inFlow.y - this.#room.y, end: end(inFlow, 'y') - this.#room.y };
  }

  /** A rectangle at the same place along the zone, with another span across it. */
  withSpan(rect: Rect, start: number, length: number): Rect {
    const inFlow = toFlowSpace(this.#flow, rect);
    return fromFlowSpace(this.#flow, { ...inFlow, y: this.#room.y + start, height: length });
  }
}
