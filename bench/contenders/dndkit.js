import { DragDropManager } from '@dnd-kit/dom';
import { Sortable } from '@dnd-kit/dom/sortable';

// Its default plugins reorder the DOM during the drag, so the app has nothing to render.
export function enable(zones) {
  const manager = new DragDropManager();
  for (const zone of zones) {
    const group = zone.getAttribute('data-id');
    [...zone.children].forEach((element, index) => {
      new Sortable({ id: element.getAttribute('data-id'), element, index, group }, manager);
    });
  }
}
