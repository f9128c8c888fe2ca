import { applyDrop, revertDrop, type DragDetail } from 'dnd-elements';
import { useState } from 'react';
import { initialLists } from '../cards';

export function SavedList({ save }: { save: (drop: DragDetail) => Promise<unknown> }) {
  const [lists, setLists] = useState(initialLists);
  return (
    <dnd-context
      controlled
      ondroppable-dropped={(event) => {
        setLists((old) => applyDrop(old, event.detail));
        event.waitUntil(save(event.detail));
      }}
      ondroppable-returned={({ detail }) => {
        if (detail.reason === 'rejected') setLists((old) => revertDrop(old, detail));
      }}
    >
      <dnd-droppable dropzone-id="todo" label="To do">
        {lists.todo.map(({ id, title }) => (
          <dnd-draggable key={id} draggable-id={String(id)}>
            {title}
          </dnd-draggable>
        ))}
      </dnd-droppable>
    </dnd-context>
  );
}
