<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { searchParams } from 'formwell/kit';

  const { form } = createForm({ rules: { q: 'trim' }, plugins: [searchParams()] });
</script>

<form role="search" use:form><FormField for="q" label="Search" /></form>
