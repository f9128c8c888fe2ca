import { setting } from '../../board/settings.js';
import type { Zone } from '../../board/zone.js';
import { styleOf } from '../../dom/measure.js';
import { warn } from '../../dom/warn.js';
import { maxLevelOf, Outline, statedLevelOf } from './outline.js';

/** A level that is no number has had its warning, and the rows after it are not to blame. */
const isUnreadable = (item: HTMLElement | undefined) =>
  item?.matches('[level], [data-level]') && !statedLevelOf(item);

export function auditTree(zone: Zone): void {
  const { element } = zone;
  const { items, stated, levels } = Outline.of(zone);
  const max = maxLevelOf(zone);
  if (zone.is('swap')) warn(element, 'has both tree and swap, which parts a row from its children. Use one.');
  if (levels.some((level) => level > max)) warn(element, `has rows deeper than its max-level="${max}".`);
  const indent = styleOf(items[0] ?? element)
    .getPropertyValue('--dnd-indent')
    .trim();
  if (indent && !CSS.supports('scroll-margin-top', indent))
    warn(element, `has --dnd-indent: ${indent}. Use a length, such as 24px.`);
  stated.forEach((level, position) => {
    const most = (stated[position - 1] ?? 0) + 1;
    if (level <= most || isUnreadable(items[position - 1])) return;
    // A virtual or filtered list leaves rows out.
    if (zone.indexAt(position) !== (position && zone.indexAt(position - 1) + 1)) return;
    warn(
      items[position]!,
      `has level="${setting(items[position]!, 'level')}", which skips a step. Use ${most} or less.`,
    );
  });
}
