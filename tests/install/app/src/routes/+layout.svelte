<script lang="ts">
  import { onMount } from 'svelte';

  let { children } = $props();
  let hydrated = $state(false);
  onMount(() => (hydrated = true));
</script>

<main aria-busy={!hydrated}>{@render children()}</main>
