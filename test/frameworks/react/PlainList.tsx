import { useEffect } from 'react';
import { useLists } from './useLists';

export function PlainList() {
  const { lists, ref } = useLists();
  useEffect(() => void import('dnd-elements'), []);
  return (
    <dnd-context controlled ref={ref}>
      <ul data-dropzone-id="todo">
        {lists.todo.map(({ id, title }) => (
          <li key={id} data-draggable-id={id}>
            {title}
          </li>
        ))}
      </ul>
    </dnd-context>
  );
}
