/** The navigation of the examples. The manual's is docs/README.md. */
export const sections = [
  {
    title: 'Start',
    pages: [
      { href: '/', title: 'Sign-up' },
      { href: '/playground', title: 'Rule playground' },
      { href: '/controls', title: 'Controls' }
    ]
  },
  {
    title: 'Feedback',
    pages: [
      { href: '/messages', title: 'Showing errors' },
      { href: '/password', title: 'Password checklist' },
      { href: '/languages', title: 'Languages' }
    ]
  },
  {
    title: 'SvelteKit',
    pages: [
      { href: '/actions', title: 'Form actions' },
      { href: '/zod', title: 'A Zod schema' },
      { href: '/edit/1', title: 'Editing a record' },
      { href: '/widgets', title: 'shadcn-svelte' },
      { href: '/filters', title: 'Filters in the URL' },
      { href: '/remote', title: 'Remote functions' }
    ]
  },
  {
    title: 'Saving',
    pages: [
      { href: '/sign-in', title: 'Sign-in' },
      { href: '/upload', title: 'Upload' },
      { href: '/settings', title: 'Autosave' },
      { href: '/unsaved', title: 'Unsaved changes' },
      { href: '/dialog', title: 'A form in a dialog' },
      { href: '/totals', title: 'Computed values' }
    ]
  },
  {
    title: 'Bigger forms',
    pages: [
      { href: '/invoice', title: 'Invoice rows' },
      { href: '/booking', title: 'Booking in steps' },
      { href: '/draft', title: 'Drafts' },
      { href: '/schema', title: 'JSON Schema' },
      { href: '/large', title: '2,000 fields' }
    ]
  },
  {
    title: 'Recipes',
    pages: [
      { href: '/cities', title: 'Dependent selects' },
      { href: '/delivery', title: 'Conditional section' },
      { href: '/masked', title: 'Masked input' },
      { href: '/payment', title: 'Phone, IBAN, card' },
      { href: '/ranking', title: 'Drag and drop' },
      { href: '/seats', title: 'Changing schema' },
      { href: '/i18n', title: 'An i18n library' }
    ]
  }
];
