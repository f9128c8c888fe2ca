// The same board as a controlled virtual list, with only the rows in view rendered.
import '@lit-labs/virtualizer';
import { html } from 'lit';

export { markup } from './elements.js';

const views = {};
let lists = {};

const renderItem = (id, index) =>
  html`<dnd-draggable class="card" draggable-id=${id} index=${index}>Card ${id}</dnd-draggable>`;

function show() {
  for (const id in views) views[id].items = lists[id];
}

export function fill(board, { counts }) {
  board.controlled = true;
  let serial = 0;
  for (const [index, zone] of [...board.children].entries()) {
    const view = document.createElement('lit-virtualizer');
    lists[zone.dropzoneId] = Array.from({ length: counts[index] }, () => serial++);
    views[zone.dropzoneId] = Object.assign(view, { renderItem, keyFunction: (id) => id });
    zone.append(view);
  }
  show();
  board.addEventListener('droppable:dropped', ({ detail }) => {
    lists = globalThis.DndElements.applyDrop(lists, detail);
    show();
  });
}

export const countCards = () => Object.values(lists).flat().length;

/** The card is rendered anew in its destination. */
export const hasLanded = (card, zone) => !!zone.querySelector(`[draggable-id="${card.draggableId}"]`);
