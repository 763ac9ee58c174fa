import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { createForm, inputProps, type InputOf, type OutputOf } from 'formwell';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import * as v from 'valibot';
import { z } from 'zod';
import { exact } from './exact.js';

const schema = z.object({
  seats: z.int().default(2),
  day: z.date(),
  rows: z.array(z.object({ code: z.string().transform(Number) }))
});
const booking = fromSchema(schema, {
  validators: { free: async (day: Date) => day.getDay() > 0 },
  rules: { day: 'required|free', 'rows.*.code': 'digits' },
  labels: { seats: 'Places' },
  validate: ({ day }) => {
    exact(day).is<Date | undefined>();
  }
});

exact({} as InputOf<typeof booking>).is<z.input<typeof schema>>();
exact({} as OutputOf<typeof booking>).is<z.output<typeof schema>>();

const form = createForm({
  ...booking,
  initial: { day: new Date() },
  onSubmit: (values) => exact(values).is<z.output<typeof schema>>()
});
inputProps(form, 'rows.0.code');

export async function action(request: Request) {
  const posted = await parseForm(request, booking);
  if (posted.valid) exact(posted.values.seats).is<number>();
}

createForm({
  ...fromSchema(toStandardJsonSchema(v.object({ n: v.number() }))),
  onSubmit: ({ n }) => exact(n).is<number>()
});
createForm({
  ...fromSchema(type({ n: 'number = 1' })),
  onSubmit: ({ n }) => exact(n).is<number>()
});

// @ts-expect-error a field that the schema lacks
inputProps(form, 'saets');
// @ts-expect-error in the rules
fromSchema(schema, { rules: { saets: 'required' } });
// @ts-expect-error in the labels
fromSchema(schema, { labels: { saets: 'Places' } });
// @ts-expect-error in the initial values
createForm({ ...booking, initial: { saets: 1 } });
// @ts-expect-error a rule that does not exist
fromSchema(schema, { rules: { day: 'requierd' } });
