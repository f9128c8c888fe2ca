<script lang="ts">
  import type { DndContext } from 'dnd-elements';

  let context: DndContext | undefined = $state();
</script>

<dnd-context bind:this={context} class="board" axis="y" click-to-move clickToMove={false}></dnd-context>
<dnd-droppable capacity="3" canDrop={(detail) => detail.draggableId !== 'a'}></dnd-droppable>
<dnd-droppable ondroppable-dropped={(event) => event.waitUntil(context?.undo())}></dnd-droppable>

<dnd-context id="wrong" axis="z"></dnd-context>
<dnd-context id="wrong" click-to-move={false}></dnd-context>
<dnd-context id="wrong" ondroppable-start={(event) => event.waitUntil(1)}></dnd-context>
