<script lang="ts">
  import { onMount } from 'svelte';

  let { children } = $props();

  // The end-to-end tests wait for this. A layout mounts after its page, so the forms have attached.
  onMount(() => {
    document.documentElement.dataset.hydrated = '';
  });
</script>

{@render children()}
