import { applyDrop, revertDrop, type DragDetail } from 'dnd-elements';
import { DndContext, DndDraggable, DndDroppable } from 'dnd-elements/react';
import { useState } from 'react';
import { initialLists } from '../cards';

export function SavedList({ save }: { save: (drop: DragDetail) => Promise<unknown> }) {
  const [lists, setLists] = useState(initialLists);
  return (
    <DndContext
      controlled
      onDropped={(event) => {
        setLists((old) => applyDrop(old, event.detail));
        event.waitUntil(save(event.detail));
      }}
      onReturned={({ detail }) => {
        if (detail.reason === 'rejected') setLists((old) => revertDrop(old, detail));
      }}
    >
      <DndDroppable dropzoneId="todo" label="To do">
        {lists.todo.map(({ id, title }) => (
          <DndDraggable key={id} draggableId={String(id)}>
            {title}
          </DndDraggable>
        ))}
      </DndDroppable>
    </DndContext>
  );
}
