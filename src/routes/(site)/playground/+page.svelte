<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import link from './link.ts?highlight';
  import verdict from './verdict.ts?highlight';
</script>

<Showcase title="Rule playground" sources={[verdict, example, link]} inspect={false}>
  {#snippet intro()}
    <p>
      Type a rule string and a value, and see the verdict and what the value becomes. The locale
      decides how numbers and dates are read, and which language answers.
    </p>
  {/snippet}
  <Example />
</Showcase>
