export const markup = {
  board: 'dnd-context',
  zone: 'dnd-droppable',
  card: 'dnd-draggable',
  zoneId: 'dropzone-id',
  cardId: 'draggable-id',
};
