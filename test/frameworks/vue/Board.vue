<script setup lang="ts">
import { applyDrop } from 'dnd-elements';
import { ref } from 'vue';
import { initialLists } from '../cards';

const lists = ref(initialLists);
</script>

<template>
  <dnd-context controlled @droppable:dropped="lists = applyDrop(lists, $event.detail)">
    <dnd-droppable v-for="(cards, name) in lists" :key="name" :dropzone-id="name" :label="name">
      <dnd-draggable v-for="card in cards" :key="card.id" :draggable-id="String(card.id)">
        {{ card.title }}
      </dnd-draggable>
    </dnd-droppable>
    <pre>{{ JSON.stringify(lists) }}</pre>
  </dnd-context>
</template>
