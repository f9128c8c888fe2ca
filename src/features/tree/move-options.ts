import { idOf } from '../../board/item.js';
import type { Target, Zone } from '../../board/zone.js';
import { warn } from '../../dom/warn.js';
import type { Drag } from '../../drag/drag.js';
import type { MoveOptions } from '../../drag/move-options.js';
import { Outline } from './outline.js';

/** What `move()` asks of a tree. */
export interface Request {
  level?: number;
  /** Whether no other level will do. */
  isExact?: boolean;
  /** Where to aim, if the options name a parent. */
  target?: Target;
}

export function readRequest({ dragged, services }: Drag, zone: Zone, options: MoveOptions): Request {
  const { index = Infinity, parentId } = options;
  const level = options.level ?? undefined;
  // No place has level 0.
  const refuse = (advice?: string): Request => {
    if (advice) warn(services.board.context, `cannot move "${dragged.grabbed.id}": ${advice}`);
    return { level: 0, isExact: true, target: { zone, index: 0 } };
  };
  if (level !== undefined && !(Number.isInteger(Number(level)) && level >= 1))
    return refuse('its level must be a whole number, 1 or more.');
  if (parentId === undefined) return { level: level && Number(level) };

  const outline = Outline.of(zone);
  const parent = parentId === null ? -1 : outline.items.findIndex((item) => idOf(item) === String(parentId));
  if (parentId !== null && parent < 0) return refuse(`"${zone.id}" has no item "${parentId}" for a parent.`);
  if (dragged.includes(outline.items[parent])) return refuse();
  const indexAt = (position: number) => dragged.targetAt(zone, position).index;
  const end = parent < 0 ? outline.items.length : outline.endOf(parent);
  return {
    level: (outline.levels[parent] ?? 0) + 1,
    isExact: true,
    target: { zone, index: Math.max(indexAt(parent + 1), Math.min(index, indexAt(end))) },
  };
}
