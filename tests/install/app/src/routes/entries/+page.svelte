<script lang="ts">
  import { onMount } from 'svelte';

  const entries = {
    formwell: () => import('formwell'),
    'formwell/server': () => import('formwell/server'),
    'formwell/kit': () => import('formwell/kit'),
    'formwell/components': () => import('formwell/components'),
    'formwell/plugins': () => import('formwell/plugins'),
    'formwell/locales': () => import('formwell/locales'),
    'formwell/schema': () => import('formwell/schema'),
    'formwell/json-schema': () => import('formwell/json-schema'),
    'formwell/schema-form': () => import('formwell/schema-form'),
    'formwell/element': () => import('formwell/element')
  };

  const loaded: string[] = $state([]);
  onMount(async () => {
    for (const [name, load] of Object.entries(entries)) {
      await load();
      loaded.push(name);
    }
  });
</script>

<ul>
  {#each loaded as name (name)}<li>{name}</li>{/each}
</ul>
