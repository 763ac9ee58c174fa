<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="A form in a dialog" sources={[example]}>
  {#snippet intro()}
    <p>
      Save closes the dialog once the checks and the submit have passed. Cancel and Escape close it,
      and send nothing.
    </p>
  {/snippet}
  <Example />
</Showcase>
