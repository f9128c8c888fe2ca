import { applyDrop } from 'dnd-elements';
import { useState } from 'react';
import { initialLists } from '../cards';

export function Board() {
  const [lists, setLists] = useState(initialLists);
  return (
    <dnd-context controlled ondroppable-dropped={({ detail }) => setLists((old) => applyDrop(old, detail))}>
      {Object.entries(lists).map(([name, cards]) => (
        <dnd-droppable key={name} dropzone-id={name} label={name}>
          {cards.map((card) => (
            <dnd-draggable key={card.id} draggable-id={String(card.id)}>
              {card.title}
            </dnd-draggable>
          ))}
        </dnd-droppable>
      ))}
      <pre>{JSON.stringify(lists)}</pre>
    </dnd-context>
  );
}
