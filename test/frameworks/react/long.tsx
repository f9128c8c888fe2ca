import { applyDrop } from 'dnd-elements';
import 'dnd-elements/long';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function List() {
  const [lists, setLists] = useState({ todo: Array.from({ length: 2000 }, (_, id) => ({ id })) });
  return (
    <dnd-context controlled ondroppable-dropped={({ detail }) => setLists((old) => applyDrop(old, detail))}>
      <dnd-droppable dropzone-id="todo" long style={{ height: 500, overflow: 'auto' }}>
        {lists.todo.map(({ id }) => (
          <dnd-draggable key={id} draggable-id={String(id)}>
            Card {id}
          </dnd-draggable>
        ))}
      </dnd-droppable>
    </dnd-context>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <List />
  </StrictMode>,
);
