/** The site's navigation. */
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
      { href: '/edit/1', title: 'Editing a record' }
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
  }
];
