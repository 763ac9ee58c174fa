<!--
@component
A value that can only be `null`. It has no control, and authors use its title and description as a note.
-->
<script lang="ts">
  import type { KindProps } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec, kind }: KindProps = $props();
</script>

<Frame {spec} {kind} group />
