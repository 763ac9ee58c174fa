<script lang="ts">
  import { getShared } from '../context.js';
  import type { KindProps } from '../spec.js';
  import Fold from './Fold.svelte';

  const { spec, kind }: KindProps = $props();
  const { Properties } = getShared();
</script>

<Fold {spec} {kind}><Properties {spec} /></Fold>
