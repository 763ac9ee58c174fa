<script lang="ts">
  import { getForm } from 'formwell';

  const { errors, values, valid, field } = getForm();
</script>

<output>{$values.a}|{field('a').value}|{Object.values($errors)}|{valid.current}</output>
