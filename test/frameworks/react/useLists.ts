import { applyDrop, type DndContext, type DroppableDroppedEvent } from 'dnd-elements/pure';
import { useEffect, useRef, useState } from 'react';
import { initialLists } from '../cards';

export function useLists() {
  const [lists, setLists] = useState(initialLists);
  const ref = useRef<DndContext>(null);
  useEffect(() => {
    const context = ref.current!;
    const drop = ({ detail }: DroppableDroppedEvent) => setLists((old) => applyDrop(old, detail));
    context.addEventListener('droppable:dropped', drop);
    return () => context.removeEventListener('droppable:dropped', drop);
  }, []);
  return { lists, ref };
}
