<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './payment.ts?highlight';
</script>

<Showcase title="Phone, IBAN and card" sources={[example, definition]}>
  {#snippet intro()}
    <p>
      Three libraries judge these numbers. Try <code>020 7946 0018</code>,
      <code>GB82 WEST 1234 5698 7654 32</code>
      and <code>4111 1111 1111 1111</code>. Nothing is sent.
    </p>
  {/snippet}
  <Example />
</Showcase>
