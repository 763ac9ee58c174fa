<script lang="ts">
  import { page } from '$app/state';

  const title = $derived(page.status === 404 ? 'Nothing here' : 'Something went wrong');
</script>

<svelte:head><title>{title} · Formwell</title></svelte:head>

<h1>{title}</h1>
<p>The server answered {page.status}: {page.error?.message}</p>
<p><a href="/">Go to the first example</a></p>
