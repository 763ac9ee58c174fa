<script>
  import { Message } from 'formwell/components';

  const { of } = $props();
</script>

<Message {of} for="code" max={2}>
  {#snippet children(message, params)}
    <em title={params.join(' to ')}>{message}</em>
  {/snippet}
</Message>
