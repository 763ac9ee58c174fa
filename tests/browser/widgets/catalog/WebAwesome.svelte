<script>
  import '@awesome.me/webawesome/dist/components/checkbox/checkbox.js';
  import '@awesome.me/webawesome/dist/components/input/input.js';
  import '@awesome.me/webawesome/dist/components/radio-group/radio-group.js';
  import '@awesome.me/webawesome/dist/components/select/select.js';

  const { kind, type = 'text', name, required = false } = $props();
  const COLOURS = ['red', 'green', 'blue'];
</script>

{#if kind === 'input'}
  <wa-input label="Answer" {type} {name} {required}></wa-input>
{:else if kind === 'select'}
  <wa-select label="Answer" {name} {required}>
    {#each COLOURS as colour (colour)}
      <wa-option value={colour}>{colour}</wa-option>
    {/each}
  </wa-select>
{:else if kind === 'checkbox'}
  <wa-checkbox {name} {required}>Answer</wa-checkbox>
{:else if kind === 'radio group'}
  <wa-radio-group label="Answer" {name} {required}>
    {#each COLOURS as colour (colour)}
      <wa-radio value={colour}>{colour}</wa-radio>
    {/each}
  </wa-radio-group>
{/if}
