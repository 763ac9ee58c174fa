import fc from 'fast-check';

const oneOf = fc.constantFrom;
/** Each attribute is there about one time in three. */
const some = (attributes) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(attributes).map(([name, values]) => [
          name,
          fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, oneOf(...values))
        ])
      )
    )
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, text]) => text !== undefined)));
const rarely = (usual, ...others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 5 }, oneOf(...others));

const FLAG = [''];
const TEXTS = ['', ' ', 'a', 'abc', ' abc ', 'ABCDEFG', '007', 'a&b=c', '<é😀>'];
const LENGTHS = { minlength: ['3'], maxlength: ['5'] };
const TEXT_LIMITS = { ...LENGTHS, pattern: ['[a-z]+', 'a|abc', '\\p{L}*', '('] };
const between = (texts, step) => [texts, { min: [texts[1]], max: [texts[2]], step }];

/** For each type of input: texts that it may hold, and the attributes that limit them. */
const INPUTS = {
  text: [TEXTS, { ...TEXT_LIMITS, dirname: ['direction'] }],
  search: [TEXTS, TEXT_LIMITS],
  tel: [TEXTS, TEXT_LIMITS],
  password: [TEXTS, TEXT_LIMITS],
  hidden: [TEXTS, TEXT_LIMITS],
  textarea: [[...TEXTS, 'a\nb', 'a\n\n'], LENGTHS],
  email: [
    ['', 'a', 'a@example.com', ' a@example.com', 'a@b', 'a@example.com,b@example.com'],
    { multiple: FLAG }
  ],
  url: [['', 'a', 'example.com', 'https://example.com/a?b', 'mailto:a@example.com'], {}],
  number: between(
    ['-1', '2', '10', '11', '2.50', '1e1', '007', '1e', ''],
    ['1', '2', '0.1', 'any']
  ),
  range: between(['-1', '2', '10', '200', '2.5', ''], ['2', 'any']),
  date: between(['2029-12-31', '2030-02-03', '2030-02-10', '2031-01-01', ''], ['7']),
  time: between(['08:00', '09:30', '17:00', '17:00:30', '23:59', ''], ['1', '1800']),
  'datetime-local': between(
    ['2029-12-31T08:00', '2030-02-03T09:30', '2030-02-10T17:00', ''],
    ['1']
  ),
  month: between(['2029-12', '2030-02', '2030-05', '2031-01', ''], ['2']),
  week: between(['2029-W52', '2030-W02', '2030-W05', '2031-W01', ''], ['2']),
  color: [['#00ff7f', '#ABCDEF'], {}]
};

const required = { required: FLAG };
const input = oneOf(...Object.keys(INPUTS)).chain((type) => {
  const [texts, limits] = INPUTS[type];
  return fc.record({
    type: fc.constant(type),
    attributes: some({ ...required, ...limits, value: texts }),
    typed: fc.option(oneOf(...texts), { freq: 2, nil: undefined })
  });
});

const clicks = fc.array(fc.nat(2), { maxLength: 2 });
const boxes = fc.record({
  type: oneOf('checkbox', 'radio'),
  members: fc.array(
    some({ ...required, checked: FLAG, disabled: FLAG, value: ['a', 'b', '', 'true'] }),
    { minLength: 1, maxLength: 3 }
  ),
  clicks
});
const select = fc.record({
  type: fc.constant('select'),
  attributes: some({ ...required, multiple: FLAG, size: ['1', '3'] }),
  members: fc.array(some({ selected: FLAG, disabled: FLAG, value: ['', 'a', 'b'] }), {
    maxLength: 3
  }),
  clicks
});
const upload = fc.record({
  type: fc.constant('file'),
  attributes: some({ ...required, multiple: FLAG, accept: ['.png'] }),
  files: fc.nat(2)
});

/** What may stand around a control. `%` is the control. */
export const PLACES = {
  plain: '%',
  label: '<label>Answer %</label>',
  fieldset: '<fieldset name="group"><legend>Group</legend>%</fieldset>',
  disabledFieldset: '<fieldset disabled><fieldset>%</fieldset></fieldset>',
  legend: '<fieldset disabled><legend>%</legend></fieldset>',
  hidden: '<div hidden>%</div>',
  inert: '<div inert>%</div>',
  details: '<details>%</details>',
  outside: '%',
  otherForm: '%'
};

/** A control, or several that share a name, and what a person does with it. */
export const field = fc
  .tuple(
    fc.oneof({ arbitrary: input, weight: 5 }, { arbitrary: boxes, weight: 2 }, select, upload),
    fc.record({
      // `%` is a letter that no other field has.
      name: rarely('%', '', '%.b', '%[b]', '%[]', '%.0', '% é'),
      state: rarely('', 'disabled', 'readonly'),
      place: rarely('plain', ...Object.keys(PLACES)),
      customError: rarely('', '', 'Not that')
    })
  )
  .map(([control, around]) => ({ attributes: {}, ...control, ...around }));

const METHODS = ['get', 'post', 'dialog'];
const button = fc.record({
  type: rarely('button', 'submit', 'image', 'none'),
  attributes: some({ name: ['intent'], value: ['save', ''] }),
  formnovalidate: rarely(false, true),
  formmethod: rarely(undefined, ...METHODS)
});

/** A form of the given fields, and how a person uses it. */
export const formOf = (fields) =>
  fc.record({
    attributes: some({ method: METHODS, enctype: ['multipart/form-data', 'text/plain'] }),
    fields: fc.array(fields, { minLength: 1, maxLength: 4 }),
    resets: rarely(false, true),
    button
  });
