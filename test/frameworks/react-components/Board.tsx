import { applyDrop } from 'dnd-elements';
import { DndContext, DndDraggable, DndDroppable } from 'dnd-elements/react';
import { useState } from 'react';
import { initialLists } from '../cards';

export function Board() {
  const [lists, setLists] = useState(initialLists);
  return (
    <DndContext controlled onDropped={({ detail }) => setLists((old) => applyDrop(old, detail))}>
      {Object.entries(lists).map(([name, cards]) => (
        <DndDroppable key={name} dropzoneId={name} label={name}>
          {cards.map((card) => (
            <DndDraggable key={card.id} draggableId={String(card.id)}>
              {card.title}
            </DndDraggable>
          ))}
        </DndDroppable>
      ))}
      <pre>{JSON.stringify(lists)}</pre>
    </DndContext>
  );
}
