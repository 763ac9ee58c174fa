<script lang="ts">
  import Navigation from '$site/Navigation.svelte';
  import '$site/styles/theme.css';
  import '$site/styles/text.css';
  import '$site/styles/controls.css';
  import '$site/styles/forms.css';
  import '$site/styles/widgets.css';
  import '$site/styles/messages.css';
  import '$site/styles/inspector.css';

  let { children } = $props();
</script>

<a class="skip" href="#site-content">Skip to the content</a>
<div class="frame">
  <Navigation />
  <main id="site-content">{@render children()}</main>
</div>

<style>
  .skip {
    position: absolute;
    z-index: 1;
    inset: 0.5rem auto auto 0.5rem;
    padding: 0.5rem 1rem;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .skip:not(:focus) {
    translate: 0 -200%;
  }
  main {
    min-inline-size: 0;
    padding: clamp(1.5rem, 3vw, 2.25rem) var(--gutter) 4rem;
  }
  @media (width >= 60rem) {
    .frame {
      display: grid;
      grid-template-columns: 12.5rem 1fr;
      max-inline-size: 104rem;
      margin-inline: auto;
    }
    main {
      border-inline-start: 1px solid var(--line);
    }
  }
</style>
