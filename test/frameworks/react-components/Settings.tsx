import { DndContext, DndDraggable, DndDroppable, DndFileDrop, DndHandle } from 'dnd-elements/react';
import type { DndContextProps, DndDroppableProps } from 'dnd-elements/react';
import { useEffect, useRef, useState, version } from 'react';
import { flushSync } from 'react-dom';

interface Given {
  context?: DndContextProps;
  zone?: DndDroppableProps;
}

const first: Given = {
  context: { className: 'board', multiple: true, clickToMove: false, distance: 3, hidden: false },
  zone: { groups: ['a', 'b'], canDrop: ({ draggableId }) => draggableId !== '1' },
};

/** A board whose props the test changes, through `give`. */
export function Settings() {
  const [given, setGiven] = useState(first);
  const ref = useRef<DndContext>(null);
  useEffect(() => {
    Object.assign(window, { version, ref, give: (props: Given) => flushSync(() => setGiven(props)) });
  }, []);
  return (
    <DndContext ref={ref} {...given.context}>
      <DndDroppable dropzoneId="todo">
        <DndDraggable draggableId="1">One</DndDraggable>
        <DndDraggable draggableId="2">Two</DndDraggable>
        <DndDraggable draggableId="3" disabled>
          <DndHandle longPress />
        </DndDraggable>
      </DndDroppable>
      <DndDroppable dropzoneId="done" {...given.zone} />
      <DndFileDrop multiple maxFiles={2} messages={{ prompt: () => 'Photos' }} />
    </DndContext>
  );
}
