import { contentBoxOf, pixels, rectOf, styleOf } from '../dom/measure.js';
import { toFlowSpace } from '../geometry/flow.js';
import { otherAxis, type Point } from '../geometry/rect.js';
import { spacingOf, type List, type ListKind } from '../geometry/list.js';
import { isSpan, type GapSpec } from './gap-spec.js';
import type { Child, Setting } from './visible-children.js';

/** The space that CSS puts between two items like the held item, in flow space. */
function styledSpacing({ container, flow, scale }: Setting, { margins }: GapSpec): Point {
  const { display, columnGap, rowGap, borderCollapse, borderSpacing } = styleOf(container);
  const [top, right, bottom, left] = margins;
  const spacing = { x: left + right, y: Math.max(top, bottom) };
  if (/flex|grid/.test(display)) {
    spacing.x += pixels(columnGap);
    spacing.y = top + bottom + pixels(rowGap);
  } else if (display.startsWith('table') && borderCollapse === 'separate') {
    spacing.x = spacing.y = pixels(borderSpacing.split(' ').at(-1)!);
  }
  return { x: spacing[flow.axis] * scale, y: spacing[otherAxis(flow.axis)] * scale };
}

function listKindOf({ container, flow }: Setting, items: Child[], spec: GapSpec): ListKind {
  if (!flow.wraps) return 'single';
  if (styleOf(container).display.includes('grid')) {
    const spans = items
      .map(({ box }) => styleOf(box))
      .map(({ gridColumn, gridRow }) => [gridColumn, gridRow].map(isSpan));
    // Items that span columns alone wrap as words do, wherever they do not fit.
    return spec.gridLines?.some(isSpan) ||
      (spans.some(([across]) => across) && !spans.some(([, down]) => down))
      ? 'lines'
      : 'cells';
  }
  const widths = items.map(({ rect }) => toFlowSpace(flow, rect).width);
  return widths.length > 1 && widths.every((width) => Math.abs(width - widths[0]!) < 1) ? 'cells' : 'lines';
}

/** Turns a zone's visible children into plain geometry. */
export function readList(setting: Setting, children: Child[], spec: GapSpec): List {
  const { zone, container, flow } = setting;
  const inFlow = ({ rect }: Child) => toFlowSpace(flow, rect);
  const items = children.filter(({ item }) => item);
  const spacer = container === zone.element ? zone.view?.spacer : undefined;
  return {
    kind: listKindOf(setting, items, spec),
    boxes: children.map(inFlow),
    spacing: spacingOf(items.map(inFlow), styledSpacing(setting, spec)),
    room: toFlowSpace(flow, contentBoxOf(container)),
    spare: spacer && !spacer.hidden ? toFlowSpace(flow, rectOf(spacer)) : undefined,
  };
}
