<script lang="ts">
  import Frame from '$site/Frame.svelte';

  let { children } = $props();
</script>

<Frame>{@render children()}</Frame>
