import type { Trial } from './verdict.js';

const sample = (rules: string, value: string, more?: Partial<Trial>): Trial => ({
  rules,
  value,
  other: '',
  locale: '',
  ...more
});

export const samples: Record<string, Trial> = {
  Amount: sample('required|number|min:10', '1,234.50'),
  'German amount': sample('number', '1.234,5', { locale: 'de' }),
  'Two readings': sample('number', '1.234', { locale: 'de' }),
  'British date': sample('date|after:2020-01-01', '03/04/2026', { locale: 'en-GB' }),
  'Other digits': sample('digits:4', '٠٠٤٢'),
  'Every failure': sample('all|minlen:8|alphanum|pattern:/\\d/', 'ab!'),
  'Another field': sample('integer|match:other', '1,000', { other: '1000' }),
  'A typo': sample('requierd|email', 'sample@example.com')
};
