import type { Flow } from '../geometry/flow.js';
import { otherAxis, type Axis } from '../geometry/rect.js';
import { IS_FULL } from './edition.js';
import { styleOf } from './measure.js';

const hasSeveralTracks = (template: string) =>
  template
    .replace(/\[.*?\]/g, '')
    .trim()
    .includes(' ');

/** Reads from CSS how a container lays out its children, of which `sample` is one. */
export function readFlow(container: Element, sample?: Element): Flow {
  const style = styleOf(container);
  const { display, writingMode } = style;
  const inline: Axis = writingMode.startsWith('horizontal') ? 'x' : 'y';
  const block = otherAxis(inline);
  const signs = { x: 1, y: 1 };
  if (style.direction === 'rtl') signs[inline] = -1;
  if (writingMode.endsWith('-rl')) signs[block] = -1;

  if (display.includes('flex')) {
    const { flexDirection, flexWrap } = style;
    const axis = flexDirection.startsWith('row') ? inline : block;
    if (flexDirection.endsWith('reverse')) signs[axis] *= -1;
    if (flexWrap.endsWith('reverse')) signs[otherAxis(axis)] *= -1;
    return { axis, signs, wraps: flexWrap !== 'nowrap' };
  }
  if (display.includes('grid')) {
    const byColumn = style.gridAutoFlow.includes('column');
    const filled = byColumn ? block : inline;
    const wraps = hasSeveralTracks(byColumn ? style.gridTemplateRows : style.gridTemplateColumns);
    return { axis: wraps ? filled : otherAxis(filled), signs, wraps };
  }
  if (display === 'table-row') return { axis: inline, signs, wraps: false };

  const child = sample && styleOf(sample);
  if (IS_FULL && child?.display === 'table-cell') return { axis: inline, signs, wraps: false };
  if (IS_FULL && child && /^(left|right)$/.test(child.float)) signs[inline] = child.float === 'left' ? 1 : -1;
  if (child && (child.display.startsWith('inline') || child.float !== 'none')) {
    return { axis: inline, signs, wraps: true };
  }
  return { axis: block, signs, wraps: style.columnCount !== 'auto' || style.columnWidth !== 'auto' };
}
