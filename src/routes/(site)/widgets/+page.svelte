<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import server from './+page.server.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './member.ts?highlight';
  import combobox from './ui/Combobox.svelte?highlight';
  import datePicker from './ui/DatePicker.svelte?highlight';
  import radioGroup from './ui/RadioGroup.svelte?highlight';
  import select from './ui/Select.svelte?highlight';
  import './ui/ui.css';

  const { data } = $props();
</script>

<Showcase
  title="With shadcn-svelte's controls"
  sources={[example, select, combobox, datePicker, radioGroup, definition, server]}
>
  {#snippet intro()}
    <p>
      A record is edited with Bits UI, on which shadcn-svelte is built. Each control takes the
      <code>props</code> of its <code>FormField</code>, and is bound to its field. Your copy of the
      record is kept in a cookie.
    </p>
  {/snippet}
  <Example {data} />
</Showcase>
