import 'dnd-elements';
import { useLists } from './useLists';

export function HydratedList() {
  const { lists, ref } = useLists();
  return (
    <dnd-context controlled ref={ref}>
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
