<script>
  let { name } = $props();
</script>

<input name="{name}.item" aria-label="Item" />
<input name="{name}.qty" type="number" aria-label="Quantity" />
<input name="{name}.size" type="radio" value="s" aria-label="Small" />
<input name="{name}.size" type="radio" value="l" aria-label="Large" />
<input name="{name}.gift" type="checkbox" aria-label="Gift" />
<input name="{name}.photo" type="file" aria-label="Photo" />
