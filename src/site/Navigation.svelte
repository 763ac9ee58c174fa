<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import contents from 'virtual:manual/contents';
  import { sections } from './pages.js';

  let header: HTMLElement;
  let nav: HTMLElement;
  const slugOf = (path: string): string => path.split('/')[1];

  const path = $derived(page.url.pathname);
  const inManual = $derived(slugOf(path) === 'docs');
  const isCurrent = (href: string): boolean =>
    inManual ? href === path : slugOf(href) === slugOf(path);

  afterNavigate(() => {
    nav.togglePopover(false);
    // The list is longer than a screen. `scrollIntoView` would also move where Tab starts from.
    const link = nav.querySelector('[aria-current]')?.getBoundingClientRect();
    if (link && (link.top < 0 || link.bottom > innerHeight)) {
      header.scrollTop += link.top - innerHeight / 2;
    }
  });
</script>

<header bind:this={header}>
  <a class="brand" href="/"><img src="/favicon.svg" alt="" width="28" height="28" /> Formwell</a>
  <!-- A popover opens without JavaScript. On a wide screen, the styles keep it in view. -->
  <button type="button" popovertarget="site-pages">Menu</button>
  <nav class="parts" aria-label="Site">
    <a href="/" aria-current={inManual ? undefined : true}>Examples</a>
    <a href="/docs" aria-current={inManual ? true : undefined}>Manual</a>
  </nav>
  <nav id="site-pages" aria-label="Pages" popover bind:this={nav}>
    {#each inManual ? contents : sections as { title, pages } (title)}
      <div>
        <p>{title}</p>
        <ul>
          {#each pages as { href, title } (href)}
            <li><a {href} aria-current={isCurrent(href) ? 'page' : undefined}>{title}</a></li>
          {/each}
        </ul>
      </div>
    {/each}
  </nav>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem 1rem;
    padding: 0.625rem var(--gutter);
    border-block-end: 1px solid var(--line);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    color: var(--ink);
    font-size: 1.2rem;
    font-weight: 700;
    letter-spacing: -0.02em;
    text-decoration: none;
  }
  .parts {
    display: flex;
    flex-basis: 100%;
    padding: 0.15rem;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .parts a {
    flex: 1;
    padding: 0.3rem 0.5rem;
    border-radius: calc(var(--radius) - 0.15rem);
    color: var(--muted);
    font-size: 0.875rem;
    font-weight: 600;
    text-align: center;
    text-decoration: none;
  }
  .parts [aria-current] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--edge);
    color: var(--ink);
  }
  [popover] {
    inset: 4rem var(--gutter) auto auto;
    grid-template-columns: 1fr 1fr;
    gap: 1rem 0.5rem;
    inline-size: min(26rem, 100% - 2 * var(--gutter));
    max-block-size: calc(100dvh - 5rem);
    padding: 1rem 0.5rem;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }
  [popover]:popover-open {
    display: grid;
  }
  p {
    margin: 0 0.65rem 0.25rem;
    color: var(--muted);
    font-size: 0.72rem;
    font-weight: 600;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li a {
    display: block;
    padding: 0.5rem 0.65rem;
    border-radius: var(--radius);
    color: var(--ink);
    font-size: 0.925rem;
    text-decoration: none;
  }
  li a:hover {
    background: var(--sunken);
  }
  li a[aria-current] {
    background: var(--accent-tint);
    color: var(--accent);
    font-weight: 600;
  }

  @media (width >= 60rem) {
    header {
      position: sticky;
      inset-block-start: 0;
      display: block;
      block-size: 100dvh;
      padding: 2.25rem 0.75rem 1rem;
      overflow-y: auto;
      border-block-end: 0;
    }
    .brand {
      margin: 0 0.65rem 1rem;
    }
    .parts {
      margin-block-end: 1.25rem;
    }
    button {
      display: none;
    }
    [popover] {
      position: static;
      display: grid;
      grid-template-columns: 1fr;
      gap: 1.25rem;
      inline-size: auto;
      max-block-size: none;
      padding: 0;
      overflow: visible;
      border: 0;
      background: none;
      box-shadow: none;
    }
    li a {
      padding-block: 0.3rem;
    }
  }
</style>
