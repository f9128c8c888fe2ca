import { css } from '@lit/reactive-element';
import { showPlainState } from '../board/board.js';
import { pixels, px, rectOf, scaleOf, styleOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { adoptStyles, hasTag } from '../dom/view.js';
import type { Size } from '../geometry/rect.js';
import { override, type Styles } from './override.js';

const ALIGNMENTS: Styles = { middle: 'center', bottom: 'end' };

/** How many rows are looked at for the one that tells most of the columns. */
const SAMPLE = 20;

type Pinned = [Element, Styles][];

export function sizeOf(element: Element): Styles {
  const { width, height } = styleOf(element);
  return { width, height, minWidth: width, minHeight: '0', maxWidth: 'none' };
}

/** A box in its table's own pixels, with no slide. `start` counts from where the table's lines begin. */
function boxIn(table: HTMLElement, element: Element): Size & { start: number } {
  const [{ x, width, height }, frame] = [rectOf(element), rectOf(table)];
  const { direction, width: tableWidth } = styleOf(table);
  // `scaleOf` goes by whole pixels, which would resize the cells.
  const scale = scaleOf(table, frame) === 1 ? 1 : frame.width / pixels(tableWidth);
  const left = x - new DOMMatrix(styleOf(element).transform).e * scale - frame.x;
  const start = direction === 'rtl' ? frame.width - left - width : left;
  return { start: start / scale, width: width / scale, height: height / scale };
}

export function sticksSideways(cell: Element): boolean {
  const { position, left, right } = styleOf(cell);
  return position === 'sticky' && (left !== 'auto' || right !== 'auto');
}

/** The space between columns, and then between rows if that differs. */
function spacingOf(table: HTMLElement): number[] {
  const { borderCollapse, borderSpacing } = styleOf(table);
  return borderCollapse === 'separate' ? borderSpacing.split(' ').map(pixels) : [0];
}

const shownCellsIn = (row: HTMLTableRowElement) =>
  [...row.cells].filter((cell) => cell.getClientRects().length);

/** The styles under which a row, as a flex box, lays out its cells where they are. */
function asFlexBox(row: HTMLTableRowElement, table: HTMLElement): Pinned {
  const [spacing = 0] = spacingOf(table);
  const cells = shownCellsIn(row);
  // A cell that is stuck is not in its column.
  const moment = new Scope(table);
  for (const cell of cells.filter(sticksSideways)) moment.restyle(cell, { left: 'auto', right: 'auto' });
  const boxes = cells.map((cell) => boxIn(table, cell));
  moment.end();

  // In WebKit a row's box takes in the spacing at its ends, and a cell from above may fill its start.
  const inset = (boxes[0]?.start ?? 0) - boxIn(table, row).start;
  const margins = {
    marginInline: `${px(-inset)} ${px(-row.offsetWidth - inset)}`,
    paddingInlineStart: px(inset),
    boxSizing: 'border-box',
  };
  const hasHoles = !!row.parentElement!.querySelector('[rowspan]');
  const inFlex = cells.map((cell, number): Pinned[number] => {
    const [box, previous] = [boxes[number]!, boxes[number - 1]];
    const hole = hasHoles && previous ? box.start - previous.start - previous.width - spacing : 0;
    const [width, height] = [px(box.width), px(box.height)];
    const size = { boxSizing: 'border-box', width, height, minWidth: width, minHeight: '0', maxWidth: width };
    const alignContent = ALIGNMENTS[styleOf(cell).verticalAlign] ?? 'start';
    return [cell, { ...size, marginInline: `${px(hole)} ${px(spacing)}`, alignContent }];
  });
  return [...inFlex, [row, { ...sizeOf(row), ...margins }]];
}

/** A cell can stick only within a row that is a flex box, so its section sticks instead. */
function asSticky(cell: HTMLElement, row: HTMLElement): Pinned {
  const section = row.parentElement!;
  const { position, top, zIndex } = styleOf(cell);
  if (position !== 'sticky' || top === 'auto' || !hasTag(section, 'thead')) return [];
  const above = (rectOf(row).y - rectOf(section).y) / scaleOf(section);
  return styleOf(section).position === 'sticky'
    ? []
    : [[section, { position, top: px(pixels(top) - above), zIndex }]];
}

const unfixedStyles = /* @__PURE__ */ (() => css`
  table[data-dnd-state~='unfixed'] > * > tr > * {
    max-width: 0;
  }
`)();

/** A fixed layout goes by the first row alone. In an automatic one, no cell's content may then widen its column. */
function sizeByModel(table: HTMLElement, scope: Scope): void {
  adoptStyles(table, [unfixedStyles]);
  scope.onEnd(() => showPlainState(table, 'unfixed', false));
  showPlainState(table, 'unfixed', true);
  scope.restyle(table, { tableLayout: 'auto' });
}

/**
 * The cells after a lifted one would each move up a column. So its row takes no part in the columns, nor do the rows
 * that its cells reach down into, and another row holds the columns at their widths.
 */
export function prepareToFreeRow(lifted: HTMLElement, row: HTMLTableRowElement, table: HTMLTableElement) {
  const rows = [...table.rows];
  const depth = Math.max(1, ...shownCellsIn(row).map(({ rowSpan }) => rowSpan || rows.length));
  const freed = rows
    .slice(row.rowIndex, row.rowIndex + depth)
    .filter((each) => each.parentNode === row.parentNode);
  const [modelCells = []] = rows
    .filter((each) => !freed.includes(each) && !each.hidden)
    .slice(0, SAMPLE)
    .map(shownCellsIn)
    .sort((a, b) => b.length - a.length);
  const holdWidth = (cell: Element): Pinned[number] => [
    cell,
    { ...sizeOf(cell), maxWidth: styleOf(cell).width },
  ];
  const pinned: Pinned = [
    ...freed.flatMap((each) => asFlexBox(each, table)).filter(([each]) => each !== lifted),
    // Rows that are freed together share one cell, which has no spacing inside.
    ...freed.slice(1).map((each): Pinned[number] => [each, { marginTop: px(spacingOf(table).at(-1)!) }]),
    ...modelCells.map(holdWidth),
    ...asSticky(lifted, row),
    [table, sizeOf(table)],
  ];
  const starts = freed.map((each) => boxIn(table, each).start);
  const widths = () => modelCells.map(({ offsetWidth }) => offsetWidth).join();
  const widthsBefore = widths();

  return (scope: Scope) => {
    for (const [each, styles] of pinned) scope.restyle(each, styles);
    override(freed, { display: 'flex' }, scope);
    if (styleOf(table).tableLayout === 'fixed' && widths() !== widthsBefore) sizeByModel(table, scope);
    // A lower row starts in the first column that is free now, which need not be the one that was.
    for (const [number, each] of freed.entries()) {
      if (!number) continue;
      const by = starts[number]! - boxIn(table, each).start;
      scope.restyle(each, { position: 'relative', insetInlineStart: px(by) });
    }
  };
}
