<script>
  import Select from 'svelte-select';

  let { items, multiple = false, name, value = $bindable() } = $props();
  const id = $props.id();
</script>

<label for={id}>Answer</label>
<Select {id} {items} {multiple} {name} bind:value />
