import { applyDrop } from 'dnd-elements';
import 'dnd-elements/channels';
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { initialLists } from '../cards';

const cardsOf = (cards: typeof initialLists.todo) =>
  cards.map((card) => (
    <dnd-draggable key={card.id} draggable-id={String(card.id)}>
      {card.title}
    </dnd-draggable>
  ));

function Board() {
  const [lists, setLists] = useState({ todo: initialLists.todo, done: initialLists.done });
  return (
    <dnd-context
      id="board"
      controlled
      ondroppable-dropped={({ detail }) => setLists((old) => applyDrop(old, detail))}
    >
      <dnd-droppable dropzone-id="todo">{cardsOf(lists.todo)}</dnd-droppable>
      {createPortal(
        <dnd-droppable dropzone-id="done" context="board">
          {cardsOf(lists.done)}
        </dnd-droppable>,
        document.body,
      )}
      <pre>{JSON.stringify(lists)}</pre>
    </dnd-context>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Board />
  </StrictMode>,
);
