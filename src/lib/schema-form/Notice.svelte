<!--
@component
Says what is wrong with the schema, where a field would have been. The rest of the form goes on.
-->
<script lang="ts">
  const { problem }: { problem: string } = $props();
</script>

<p role="alert" data-schema-error="">{problem}</p>
