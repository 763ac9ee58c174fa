import { fromSchema } from 'formwell/schema';
import { z } from 'zod';

// An API could use this schema as it is: nothing in it is written for a form.
const schema = z.object({
  email: z.email('Enter an address like ada@example.com'),
  day: z.date(),
  seats: z.int().min(1, 'Book at least one seat').max(8, 'A tour takes eight at most').default(2),
  route: z.enum(['harbour', 'old town'], 'Choose a route'),
  site: z.url('Enter a full address, with https://').optional().meta({ title: 'Your website' }),
  reminder: z.boolean().default(true).meta({ title: 'Remind me the day before' })
});

export const tour = fromSchema(schema);
