<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { dndzone, type DndEvent } from 'svelte-dnd-action';

  type Stop = { id: number; town: string };

  const stops: Stop[] = [
    { id: 1, town: 'Lyon' },
    { id: 2, town: 'Turin' },
    { id: 3, town: 'Milan' }
  ];
  const { form, values, result } = createForm({
    initial: { stops },
    rules: { 'stops.*.town': 'required' },
    onSubmit: ({ stops }) => stops.map(({ town }) => town).join(', ')
  });

  function reorder({ detail }: CustomEvent<DndEvent<Stop>>): void {
    $values.stops = detail.items;
  }
</script>

<form method="post" {@attach form}>
  <ol
    aria-label="Stops"
    use:dndzone={{ items: $values.stops }}
    onconsider={reorder}
    onfinalize={reorder}
  >
    {#each $values.stops as { id, town }, index (id)}
      <li aria-label={town}><FormField for="stops.{index}.town" label="Stop {index + 1}" /></li>
    {/each}
  </ol>
  <button>Save</button>
  <p role="status">{$result}</p>
</form>

<style>
  ol {
    padding: 0;
    list-style: none;
  }
  li {
    padding: 0.5rem 0 0.5rem 2rem;
  }
  li::before {
    float: left;
    margin: 2rem 0 0 -1.5rem;
    content: '⠿' / '';
  }
</style>
