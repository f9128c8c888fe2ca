import type { Zone } from '../board/zone.js';
import { contentBoxOf, pixels, rectOf, styleOf } from '../dom/measure.js';
import { toFlowSpace, type Flow } from '../geometry/flow.js';
import { otherAxis, type Point } from '../geometry/rect.js';
import { spacingOf, type Track } from '../geometry/track.js';
import { spanOf, type Load } from './load.js';
import type { Piece } from './visible-pieces.js';

/** What is known of a zone before its track is read. */
interface Setting {
  zone: Zone;
  container: HTMLElement;
  flow: Flow;
  scale: number;
}

/** The space that CSS puts between two items like the load, in flow space. */
function styledSpacing({ container, flow, scale }: Setting, { margins }: Load): Point {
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

function trackKindOf({ container, flow }: Setting, items: Piece[], load: Load): Track['kind'] {
  if (!flow.wraps) return 'single';
  // Items that span columns of a grid wrap as words do, wherever they do not fit.
  if (styleOf(container).display.includes('grid')) {
    return load.span || items.some(({ box }) => spanOf(box)) ? 'lines' : 'cells';
  }
  const widths = items.map(({ rect }) => toFlowSpace(flow, rect).width);
  return widths.length > 1 && widths.every((width) => Math.abs(width - widths[0]!) < 1) ? 'cells' : 'lines';
}

/** Turns a zone's visible pieces into plain geometry. */
export function readTrack(setting: Setting, pieces: Piece[], load: Load): Track {
  const { zone, container, flow } = setting;
  const inFlow = ({ rect }: Piece) => toFlowSpace(flow, rect);
  const items = pieces.filter(({ item }) => item);
  const spacer = container === zone.element ? zone.view?.spacer : undefined;
  return {
    kind: trackKindOf(setting, items, load),
    boxes: pieces.map(inFlow),
    spacing: spacingOf(items.map(inFlow), styledSpacing(setting, load)),
    room: toFlowSpace(flow, contentBoxOf(container)),
    spare: spacer && !spacer.hidden ? toFlowSpace(flow, rectOf(spacer)) : undefined,
  };
}
