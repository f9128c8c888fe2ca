<script setup lang="ts">
import { applyDrop } from 'dnd-elements';
import 'dnd-elements/channels';
import { ref } from 'vue';
import { initialLists } from '../cards';

const lists = ref({ todo: initialLists.todo, done: initialLists.done });
</script>

<template>
  <dnd-context id="board" controlled @droppable:dropped="lists = applyDrop(lists, $event.detail)">
    <Teleport v-for="(cards, name) in lists" :key="name" to="body" :disabled="name === 'todo'">
      <dnd-droppable :dropzone-id="name" context="board">
        <dnd-draggable v-for="card in cards" :key="card.id" :draggable-id="String(card.id)">
          {{ card.title }}
        </dnd-draggable>
      </dnd-droppable>
    </Teleport>
    <pre>{{ JSON.stringify(lists) }}</pre>
  </dnd-context>
</template>
