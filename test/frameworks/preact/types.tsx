export const accepted = (
  <dnd-context class="board" click-to-move ondroppable-dropped={(event) => event.detail.destination}>
    <dnd-droppable dropzone-id="todo" canDrop={(detail) => detail.draggableId !== 'a'} />
  </dnd-context>
);

export const refused = [
  <dnd-droppable id="wrong" indicator="dot" />,
  <dnd-handle id="wrong" long-press={false} />,
  <dnd-context id="wrong" ondroppable-stop={(event) => event.detail.card} />,
];
