<script lang="ts">
  import { createForm } from 'formwell';

  const AISLES = 40;
  const BINS = 50;

  let outcome = $state('');
  const { form, field, submitting } = createForm({
    onSubmit(_values, { changed }) {
      outcome = `Counted ${changed.length} of 2,000 bins.`;
    },
    onInvalid: () => (outcome = '')
  });
</script>

<form method="post" {@attach form}>
  <div class="aisles">
    {#each { length: AISLES }, aisle}
      <fieldset>
        <legend>Aisle {aisle + 1}</legend>
        {#each { length: BINS }, bin}
          <!-- $errors would wake all 2,000 readers. A field wakes only its own. -->
          {@const count = field(`stock.${aisle}.${bin}`)}
          <div>
            <label>
              Bin {aisle * BINS + bin + 1}
              <input
                name={count.name}
                inputmode="numeric"
                autocomplete="off"
                aria-describedby={count.error && `${count.name}-error`}
                data-rules="integer|between:0,999"
              />
            </label>
            {#if count.error}<small id="{count.name}-error" role="alert">{count.error}</small>{/if}
          </div>
        {/each}
      </fieldset>
    {/each}
  </div>
  <button aria-disabled={$submitting}>Finish the count</button>
  <p role="status">{outcome}</p>
</form>

<style>
  .aisles {
    max-block-size: 60vh;
    overflow-y: auto;
    border-block-end: 1px solid var(--line);
  }
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(5.5rem, 1fr));
    gap: 0.75rem;
    padding: 0 0.75rem 1.5rem 0;
    /* The browser's own work on a keystroke halves if it skips the aisles out of sight. */
    content-visibility: auto;
    contain-intrinsic-block-size: auto 60rem;
  }
  fieldset > div {
    margin: 0;
  }
</style>
