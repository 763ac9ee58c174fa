<script lang="ts">
  import { page } from '$app/state';
</script>

<form role="search" action="/docs/search" data-sveltekit-keepfocus>
  <input
    name="q"
    type="search"
    aria-label="Search the manual"
    placeholder="Search the manual"
    value={page.url.searchParams.get('q') ?? ''}
  />
  <button>Search</button>
</form>

<style>
  form {
    display: flex;
    gap: 0.5rem;
    max-inline-size: 26rem;
    margin-block-end: 2rem;
  }
  input {
    min-inline-size: 0;
  }
  button {
    flex: none;
    margin: 0;
  }
</style>
