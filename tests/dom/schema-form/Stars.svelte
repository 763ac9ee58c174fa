<script>
  const { attributes, field, schema } = $props();
</script>

<button type="button" id={attributes.id} onclick={() => (field.value = { stars: schema.best })}>
  {field.value?.stars ?? 0}
</button>
