<script lang="ts">
  import { createForm } from 'formwell';
  import { onMount } from 'svelte';
  import { fromLink, toLink } from './link.js';
  import Result from './Result.svelte';
  import { samples } from './samples.js';
  import { judge, locales, type Trial } from './verdict.js';

  const { form, values, setValues } = createForm({ initial: samples.Amount });

  const trial = $derived($values as Trial);
  const verdict = $derived(judge(trial));
  const mistake = $derived(verdict.kind === 'mistake' ? verdict.message : '');
  const languages = new Intl.DisplayNames('en', { type: 'language' });

  const restore = () => setValues(fromLink(location.hash) ?? {});
  onMount(restore);
</script>

<svelte:window onhashchange={restore} />

<div {@attach form} class="trial" spellcheck="false" autocapitalize="off">
  <div>
    <label>
      Rules
      <input
        name="rules"
        autocomplete="off"
        aria-describedby="mistake"
        aria-invalid={!!mistake}
        bind:value={$values.rules}
      />
    </label>
    <small id="mistake" role="alert">{mistake}</small>
  </div>
  <label>Value <input name="value" autocomplete="off" bind:value={$values.value} /></label>
  <div class="pair">
    <label>
      Locale
      <select name="locale">
        <option value="">None</option>
        {#each locales as tag (tag)}<option value={tag}>{languages.of(tag)}</option>{/each}
      </select>
    </label>
    <label>The field “other” <input name="other" autocomplete="off" /></label>
  </div>

  <Result {verdict} />
  <a href={toLink(trial)}>Link to this result</a>

  <fieldset>
    <legend>Samples</legend>
    {#each Object.entries(samples) as [title, sample] (title)}
      <button type="button" onclick={() => setValues(sample)}>{title}</button>
    {/each}
  </fieldset>
</div>

<style>
  .trial,
  .pair {
    display: grid;
    gap: 1.125rem;
  }
  .pair {
    grid-template-columns: 1fr 1fr;
    align-items: end;
  }
  a {
    justify-self: start;
  }
  [name='rules'] {
    font-family: var(--mono);
  }
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
  button {
    min-block-size: 2rem;
    margin: 0;
    padding: 0 0.75rem;
    border-radius: 1rem;
    font-size: 0.875rem;
    font-weight: 400;
  }
</style>
