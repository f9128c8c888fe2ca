// For each attribute: its variants, and a probe that tells what the element has made of it.
import { flag, setting } from '../../../src/board/settings.ts';
import { limitsOf } from '../../../src/files/limits.ts';
import { listedTypes } from '../../../src/files/payload.ts';
import * as is from './variants.js';

const contextOf = (element) => element.closest('dnd-context');
const read = (element, property) => setting(element, property);
const readOr = (fallback) => (element, property) => read(element, property) ?? fallback;
const order = (element) => contextOf(element).order;
const limit = (element, property) => limitsOf(element)[property];
const anchor = (attribute) => (link) => link.shadowRoot.querySelector('a').getAttribute(attribute);

/** Whether each move is allowed to get as far as its drop. */
const allowed = (moves) => async (element) => {
  const context = contextOf(element);
  const dropped = [];
  context.addEventListener('droppable:dropped', (event) => {
    dropped.push(event.detail.draggableId + event.detail.destination.dropzoneId);
    event.preventDefault();
  });
  for (const [id, dropzoneId] of moves) await context.move(id, { dropzoneId });
  return dropped;
};

const goesTo = allowed(['x', 'y', 'z'].map((zone) => ['it', zone]));
const takes = allowed(['a', 'b', 'c'].map((item) => [item, 'it']));

export const ATTRIBUTES = {
  'dnd-context': {
    distance: [is.pixels(12), readOr(5)],
    tolerance: [is.pixels(12), readOr(32)],
    'touch-delay': [is.milliseconds(400), readOr(250)],
    collision: [is.choice('item'), readOr('pointer')],
    'auto-scroll': [is.choice('off'), readOr(true)],
    axis: [is.choice('x'), read],
    constrain: [is.choice('zone'), read],
    'draggable-selector': [is.text('.card', ['card', '.card,', '.card; .note']), order],
    'handle-selector': [is.text('.card', ['card', '.card,']), read],
    dropzones: [is.text('.lane', ['lane', 'extra', '.lane,']), order],
    channel: [is.caseless(is.text('team', ['undefined'])), read],
  },
  'dnd-droppable': {
    'dropzone-id': [is.exact('done'), order],
    label: [is.text('To do'), read],
    groups: [is.list(['one', 'two'], ['undefined', '[object Object]']), takes],
    capacity: [is.count(1), takes],
    indicator: [is.choice('line'), readOr('gap')],
    name: [is.exact('rank'), (zone) => [...new FormData(zone.closest('form'))]],
    external: [
      is.caseless(is.list(['Files', 'text/plain'], ['true', 'image/png'])),
      (element) => listedTypes({ element }),
    ],
    'max-level': [is.count(3), read],
    snap: [is.grid(20, 10), read],
    context: [is.text('board'), read],
  },
  'dnd-draggable': {
    'draggable-id': [is.exact('task'), order],
    label: [is.text('A task'), read],
    groups: [is.list(['one', 'two'], ['One', 'null']), goesTo],
    'drop-targets': [is.list(['x', 'y'], ['X', 'undefined']), goesTo],
    index: [is.count(7), read],
    level: [is.count(2), read],
  },
  'dnd-file-drop': {
    accept: [
      is.caseless(
        is.list(['image/png', '.pdf'], ['png, pdf', 'images/*', 'image/', '[object Object]', 'undefined']),
      ),
      (drop) => drop.shadowRoot.querySelector('input').accept,
    ],
    'max-files': [is.count(3), limit],
    'max-size': [is.megabytes(5), limit],
    'min-size': [is.megabytes(2), limit],
    name: [is.exact('photos'), (drop) => drop.name],
  },
  'dnd-link': {
    to: [is.text('/about', ['http://']), anchor('href')],
    label: [is.text('Home'), (link) => link.shadowRoot.querySelector('a').textContent],
    target: [is.text('_blank'), anchor('target')],
    rel: [is.list(['noopener', 'nofollow']), anchor('rel')],
  },
};

export const isOn = (element, property) =>
  element.localName === 'div' ? flag(element, property) : !!element[property];

const item = (id, more = '') => `<dnd-draggable draggable-id="${id}" ${more}></dnd-draggable>`;
const zone = (id, more = '', content = '') =>
  `<dnd-droppable dropzone-id="${id}" ${more}>${content}</dnd-droppable>`;

const zones = zone('x', 'groups="one"') + zone('y', 'groups="two"') + zone('z', 'groups="three"');
const items = item('a', 'groups="one"') + item('b', 'groups="two"') + item('c', 'groups="three"');
const board = (content) => `<dnd-context id="board">${content}</dnd-context>`;

/** A page for each tag, in which `.it` is under test. For the `data-` twins, `tag` is a plain one. */
export const MARKUP = {
  'dnd-context': () =>
    `<dnd-context class="it">${zone('x', '', '<p class="card" id="card"></p>')}<p class="lane" id="extra"></p></dnd-context>`,
  'dnd-droppable': (tag, prefix) =>
    board(
      `${zone('from', '', items)}<${tag} class="it" id="it" ${prefix}dropzone-id>${item('held')}</${tag}>`,
    ),
  'dnd-draggable': (tag, prefix) =>
    board(zone('from', '', `<${tag} class="it" id="it" ${prefix}draggable-id></${tag}>`) + zones),
  'dnd-handle': (tag, prefix) =>
    board(
      zone(
        'from',
        '',
        `<dnd-draggable><${tag} class="it" ${prefix && 'data-drag-handle'}></${tag}></dnd-draggable>`,
      ),
    ),
  'dnd-file-drop': (tag, prefix, name) =>
    `<dnd-file-drop class="it" ${name === 'max-files' ? 'multiple' : ''}></dnd-file-drop>`,
  'dnd-link': () => '<dnd-link class="it"></dnd-link>',
};
