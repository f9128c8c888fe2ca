<template>
  <dnd-context
    class="board"
    axis="y"
    :clickToMove="false"
    @selection-change="(event) => event.detail.selection"
  />
  <dnd-droppable capacity="3" :canDrop="(detail) => detail.draggableId !== 'a'" />
  <dnd-droppable @droppable-dropped="(event) => event.waitUntil(1)" @click="(event) => event.clientX" />

  <dnd-context id="wrong" axis="z" />
  <dnd-context id="wrong" @droppable:start="(event) => event.waitUntil(1)" />
  <dnd-droppable id="wrong" :dropzone-id="[]" />
</template>
