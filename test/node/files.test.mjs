import assert from 'node:assert/strict';
import { it } from 'node:test';

it('dnd-elements/files can be imported on a server', async () => {
  const { DndFileDrop, DroppableReceivedEvent } = await import('dnd-elements/files');
  assert.deepEqual([typeof DndFileDrop, typeof DroppableReceivedEvent], ['function', 'function']);
});
