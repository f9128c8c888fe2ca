import type { DndContext } from 'dnd-elements';
import { createRef } from 'react';

export const accepted = [
  <dnd-context ref={createRef<DndContext>()} className="board" axis="y" click-to-move={false} distance="3" />,
  <dnd-context selection="a b" onselection-change={(event) => event.detail.selection.length} />,
  <dnd-droppable groups={['a']} canDrop={(detail) => detail.draggableId !== 'a'} />,
  <dnd-droppable ondroppable-dropped={(event) => event.waitUntil(Promise.resolve())} />,
  <dnd-draggable drop-targets="a b" dropTargets={['a', 'b']} data={{}} />,
  <dnd-file-drop files={[new File([], 'a')]} onfiles-dropped={(event) => event.detail.accepted} />,
  <dnd-link to="/" onnavigate={(event) => event.detail.to} />,
];

export const refused = [
  <dnd-context id="wrong" axis="z" />,
  <dnd-context id="wrong" isDragging />,
  <dnd-context id="wrong" ondroppable-start={(event) => event.waitUntil(1)} />,
  <dnd-droppable id="wrong" capacity="many" />,
  <dnd-draggable id="wrong" drop-targets={['a', 'b']} />,
];
