import { DndContext, DndDraggable, DndDroppable, DndFileDrop, DndHandle, DndLink } from 'dnd-elements/react';
import { createRef } from 'react';

export const accepted = [
  <DndContext ref={createRef<DndContext>()} className="board" axis="y" clickToMove={false} distance={3} />,
  <DndContext selection={['a']} onSelectionChange={(event) => event.detail.selection.length} />,
  <DndDroppable groups={['a']} canDrop={(detail) => detail.draggableId !== 'a'} style={{ gap: 4 }} />,
  <DndDroppable onDropped={(event) => event.waitUntil(Promise.resolve())} />,
  <DndDraggable dropTargets={['a', 'b']} data={{}} onClick={(event) => event.currentTarget.draggableId} />,
  <DndHandle longPress aria-label="Move" />,
  <DndFileDrop maxFiles={2} onFilesDropped={(event) => event.detail.accepted} />,
  <DndLink to="/" onNavigate={(event) => event.detail.to} />,
];

export const refused = [
  <DndContext id="wrong" axis="z" />,
  <DndContext id="wrong" isDragging />,
  <DndContext id="wrong" onStart={(event) => event.waitUntil(1)} />,
  <DndContext id="wrong" ref={createRef<DndHandle>()} />,
  <DndDroppable id="wrong" capacity="many" />,
  <DndDraggable id="wrong" onDropped={() => {}} />,
];
