<!-- A list with no `createList`, whose rows take a minute to leave. -->
<script>
  import { createForm } from 'formwell';

  const { overValues } = $props();
  const ROWS = ['a', 'b', 'c'].map((name, id) => ({ id, name }));
  export const api = createForm({ initial: { guests: ROWS } });
  const { form, values } = api;
  let own = $state(ROWS);
  const linger = () => ({ duration: 60_000 });

  export function show(...ids) {
    if (overValues)
      $values.guests = ids.map((id) => $values.guests.find((row) => row.id === id) ?? ROWS[id]);
    else own = ids.map((id) => ROWS[id]);
  }
</script>

<form use:form>
  {#each overValues ? $values.guests : own as guest, index (guest.id)}
    <p out:linger><input name="guests.{index}.name" aria-label="Name" /></p>
  {/each}
</form>
