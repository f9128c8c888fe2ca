export const markup = { board: 'dnd-context', zoneId: 'data-dropzone-id', cardId: 'data-draggable-id' };
