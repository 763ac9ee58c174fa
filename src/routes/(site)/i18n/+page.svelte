<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import words from './words.ts?highlight';
</script>

<Showcase title="An i18n library" sources={[example, words]}>
  {#snippet intro()}
    <p>
      i18next gives the labels and one message, and a locale pack gives the rest. The German is
      model-translated.
    </p>
  {/snippet}
  <Example />
</Showcase>
