import { animations, dragAndDrop, state } from '@formkit/drag-and-drop';

// FormKit reorders data and leaves rendering to the app. This renderer is the best case: one DOM move.
export function enable(zones) {
  const cards = new Map();
  for (const parent of zones) {
    let ids = Array.from(parent.children, (card) => {
      const id = card.getAttribute('data-id');
      cards.set(id, card);
      return id;
    });
    dragAndDrop({
      parent,
      getValues: () => ids,
      setValues(values) {
        ids = values;
        const { el, data } = state.draggedNode;
        const index = ids.indexOf(data.value);
        if (index >= 0) parent.insertBefore(el, cards.get(ids[index + 1]) ?? null);
      },
      config: { group: 'board', dropZoneClass: 'ghost', plugins: [animations({ duration: 200 })] },
    });
  }
}
