<script lang="ts">
  import { setFormDefaults } from 'formwell';
  import Section from './Section.svelte';

  const { options, defaults, inner } = $props();
  // svelte-ignore state_referenced_locally
  setFormDefaults(defaults);
  let section;
  export const api = {};
  export const below = () => section;
</script>

<Section bind:this={section} {options} defaults={inner} />
