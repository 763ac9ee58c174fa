import fc from 'fast-check';

// Each generator gives a schema together with a generator of data that fits it.
const of = (schema, data) => ({ schema, data });
const among = (values) => fc.constantFrom(...values);

const texts = among([
  '',
  ' ',
  'a',
  ' b ',
  '007',
  '5',
  'true',
  'null',
  '{',
  '"q"',
  'x\ny',
  'x\r\ny',
  '%2E',
  'é😀'
]);
const integers = among([0, -1, 7, 1000, 1e21]);
const numbers = among([0, 1.125, -0.5, 1e-7, 3]);
const keys = among([
  'a',
  'b',
  'c',
  'd.e',
  'f[0]',
  '',
  '0',
  '200',
  '%key',
  'two words',
  'constructor'
]);
const scalars = fc.oneof(texts, integers, numbers, fc.boolean(), fc.constant(null));
const mapOf = (values, more = {}) =>
  fc.dictionary(keys, values, { maxKeys: 2, noNullPrototype: true, ...more });
const anything = fc.oneof(
  scalars,
  fc.array(scalars, { maxLength: 2 }),
  mapOf(fc.oneof(scalars, fc.constant([])))
);

const formatted = (format, ...values) => of({ type: 'string', format }, among(values));
const CHOICES = ['a', 'b', '', ' ', 1, '1', 2.5, true, false, null, 'on', { x: 1, y: 2 }, [1], {}];

const choices = fc
  .shuffledSubarray(CHOICES, { minLength: 1, maxLength: 4 })
  .map((values) => of({ enum: values }, among(values)));

const leaves = fc.oneof(
  among([
    of({ type: 'string' }, texts),
    of({ type: 'integer' }, integers),
    of({ type: 'number' }, numbers),
    of({ type: 'boolean' }, fc.boolean()),
    of({ type: 'null' }, fc.constant(null)),
    of({ type: ['string', 'null'] }, fc.option(texts)),
    of({ type: ['boolean', 'null'] }, fc.option(fc.boolean())),
    of({ type: ['string', 'number', 'boolean'] }, fc.oneof(texts, numbers, fc.boolean())),
    of({ type: 'object' }, mapOf(anything)),
    of({ type: 'array' }, fc.array(anything, { maxLength: 2 })),
    of({}, anything),
    formatted('date', '2030-01-02'),
    formatted('date-time', '2030-01-02T03:04:05.678-07:00', '2030-01-02t03:04:05z'),
    formatted('time', '03:04:05Z'),
    formatted('email', 'a@example.com'),
    formatted('color', '#FF0000', 'red', ''),
    formatted('data-url', 'data:text/plain;name=a.txt;base64,YQ==')
  ]),
  { arbitrary: choices, weight: 1 }
);

/** A schema of any kind, with a generator of its data. */
export const { schema: schemas } = fc.letrec((tie) => {
  const inner = tie('schema');
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      leaves,
      tie('object'),
      tie('object'),
      tie('list'),
      tie('tuple'),
      tie('map'),
      tie('union'),
      tie('branched')
    ),
    object: fc
      .tuple(
        fc.uniqueArray(fc.tuple(keys, inner, fc.boolean()), {
          maxLength: 3,
          selector: ([key]) => key
        }),
        fc.boolean()
      )
      .map(([all, hasExtra]) => {
        const by = (pick) => Object.fromEntries(all.map(([key, one]) => [key, pick(one)]));
        // The validator takes `constructor` for present in every object.
        const required = all.flatMap(([key, , isRequired]) =>
          isRequired || key === 'constructor' ? [key] : []
        );
        return of(
          { type: 'object', properties: by((one) => one.schema), required },
          fc.record(
            { ...by((one) => one.data), ...(hasExtra && { extra: anything }) },
            { requiredKeys: required, noNullPrototype: true }
          )
        );
      }),
    list: fc
      .oneof(inner, choices)
      .map(({ schema, data }) =>
        of({ type: 'array', items: schema }, fc.array(data, { maxLength: 3 }))
      ),
    tuple: fc.tuple(inner, inner, inner).map(([a, b, rest]) =>
      of(
        { type: 'array', prefixItems: [a.schema, b.schema], items: rest.schema },
        fc.tuple(a.data, b.data, rest.data, fc.nat(3)).map((all) => all.slice(0, all[3]))
      )
    ),
    map: inner.map(({ schema, data }) =>
      of({ type: 'object', additionalProperties: schema }, mapOf(data))
    ),
    union: fc
      .tuple(inner, inner)
      .map((all) =>
        of({ anyOf: all.map(({ schema }) => schema) }, fc.oneof(...all.map(({ data }) => data)))
      ),
    branched: fc.tuple(inner, inner).map(([a, b]) =>
      of(
        {
          type: 'object',
          properties: { on: { type: 'boolean' } },
          if: { properties: { on: { const: true } } },
          then: { properties: { a: a.schema } },
          else: { properties: { b: b.schema } }
        },
        fc.record(
          { on: fc.boolean(), a: a.data, b: b.data },
          { requiredKeys: [], noNullPrototype: true }
        )
      )
    )
  };
});
