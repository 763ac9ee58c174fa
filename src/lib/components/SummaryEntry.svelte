<script lang="ts">
  import type { Form } from '../index.js';
  import { controlFor } from '../markup/position.js';
  import { linkTarget } from './link-targets.js';

  interface Props {
    form: Form;
    name: string;
    /** What tells it from other fields with the same error. */
    place: string;
    idOf: (name: string) => string;
    /** Where each entry reports its control, so that the summary can put them in page order. */
    controls: Map<string, HTMLElement | undefined>;
  }

  const { form, name, place, idOf, controls }: Props = $props();

  const field = $derived(form.field(name));
  const text = $derived(place ? `${place}: ${field.error}` : field.error);
  const control = $derived(controlFor(form, name));
  const target = $derived(control?.id || linkTarget(form, name, idOf(name)));
  // Until it is in a page, there is no telling whether the field has a control.
  const isLink = $derived(!!control || !controls.has(name));

  $effect(() => {
    const reported = name;
    controls.set(reported, control);
    return () => controls.delete(reported);
  });

  function follow(event: MouseEvent): void {
    event.preventDefault();
    if (!field.focus()) return;
    // A browser scrolls just far enough to show the control, which leaves its label out of sight.
    control?.scrollIntoView?.({ block: 'center' });
  }
</script>

<li>
  {#if isLink}
    <a href="#{encodeURIComponent(target.toWellFormed())}" onclick={follow}>
      {text}
    </a>
  {:else}
    {text}
  {/if}
</li>
