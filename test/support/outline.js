import '../../src/tree.ts';
import { $, atRest, at, mount, release } from './board.js';
import { mouse } from './input.js';

export const INDENT = 30;

export const OUTLINE_STYLES = `dnd-context { --dnd-indent: ${INDENT}px }
  dnd-droppable, [data-dropzone-id] { width: 300px } ul { margin: 0; padding: 0; list-style: none }`;

/** Reads `'a -b --c'`: each dash is one level down. After the id, `!` is pinned and `?` hidden. */
export const parse = (text) =>
  [...text.matchAll(/(-*)(\w+)([!?]?)/g)].map(([, dashes, id, mark]) => ({
    id,
    level: dashes.length + 1,
    mark,
  }));

export const format = (rows) => rows.map(({ id, level = 1 }) => '-'.repeat(level - 1) + id).join(' ');

/** The markup of a tree, of tags or, with `plain`, of a `<ul>`. */
export function outline(id, text, attributes = '', { plain = false } = {}) {
  const [zone, item, data] = plain ? ['ul', 'li', 'data-'] : ['dnd-droppable', 'dnd-draggable', ''];
  const marks = { '': '', '!': `${data}pinned`, '?': 'hidden' };
  const rows = parse(text).map(
    ({ id, level, mark }) =>
      `<${item} ${data}draggable-id="${id}" ${data}level="${level}" ${marks[mark]}>${id}</${item}>`,
  );
  return `<${zone} ${data}dropzone-id="${id}" ${data}tree ${attributes}>${rows.join('')}</${zone}>`;
}

export const mountOutline = (content, { attributes, css = '' } = {}) =>
  mount(content.includes('<') ? content : outline('notes', content, 'label="Notes"'), {
    attributes,
    css: OUTLINE_STYLES + css,
  });

export const rowsIn = (id = 'notes') =>
  [...$(id).querySelectorAll('[draggable-id], [data-draggable-id]')].map((row) => ({
    id: row.draggableId ?? row.dataset.draggableId,
    level: Number(row.getAttribute('level') ?? row.dataset.level) || 1,
  }));

/** A zone's rows as the DOM states them, in the form that `parse` reads. */
export const shapeOf = (id) => format(rowsIn(id));

/** Presses on a row, and returns a function that moves it by so many levels and pixels from there. */
export async function hold(id) {
  const { x, y } = at(id, 0.3);
  await mouse.move({ x, y });
  await mouse.down();
  await mouse.move({ x, y: y + 6 });
  return async (levels, down = 0) => {
    await mouse.move({ x: x + levels * INDENT, y: y + down });
    await atRest();
  };
}

export async function pull(id, levels, down) {
  const moveBy = await hold(id);
  await moveBy(levels, down);
  await release();
}
