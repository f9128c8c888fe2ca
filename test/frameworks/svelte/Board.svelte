<script lang="ts">
  import { applyDrop } from 'dnd-elements';
  import { initialLists } from '../cards';

  let lists = $state(initialLists);
</script>

<dnd-context controlled ondroppable-dropped={({ detail }) => (lists = applyDrop(lists, detail))}>
  {#each Object.entries(lists) as [name, cards] (name)}
    <dnd-droppable dropzone-id={name} label={name}>
      {#each cards as card (card.id)}
        <dnd-draggable draggable-id={String(card.id)}>{card.title}</dnd-draggable>
      {/each}
    </dnd-droppable>
  {/each}
  <pre>{JSON.stringify(lists)}</pre>
</dnd-context>
