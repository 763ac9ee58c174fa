<script>
  import { createForm } from 'formwell';
  import Late from './Late.svelte';

  const { passesForm } = $props();
  createForm({ plugins: [(form) => form.setErrors({ a: 'Outer' })] });
</script>

<Late {passesForm} />
