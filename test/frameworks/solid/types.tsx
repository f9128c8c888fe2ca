export const accepted = (
  <dnd-context class="board" controlled on:droppable-dropped={(event) => event.detail.destination}>
    <dnd-droppable dropzone-id="todo" prop:canDrop={(detail) => detail.draggableId !== 'a'} />
  </dnd-context>
);

export const refused = [
  <dnd-droppable id="wrong" indicator="dot" />,
  <dnd-droppable id="wrong" prop:capacity={[]} />,
  <dnd-context id="wrong" on:droppable-stop={(event) => event.detail.card} />,
];
