<script lang="ts">
  import Search from '$site/manual/Search.svelte';
  import '$site/styles/manual.css';

  let { children } = $props();
</script>

<Search />
{@render children()}
