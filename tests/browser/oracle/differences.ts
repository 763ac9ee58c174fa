const textsOf = ({ attributes, typed }) => [attributes.value, typed].filter(Boolean);
const holds = (field, test) => textsOf(field).some(test);
const isRequired = (attributes) => 'required' in attributes;
const isLimited = ({ attributes }) =>
  Object.keys(attributes).some((name) => /^(required|pattern|step|min|max)/.test(name));

/**
 * Where Formwell means to differ from the browser, as docs/controls.md lists. Each has an example,
 * says who refuses it, and `covers` the generated fields that could show it.
 */
export const DIFFERENCES = [
  {
    rule: 'spaces alone do not fill a required field',
    example: { type: 'text', attributes: { required: '' }, typed: ' ' },
    refusedBy: 'Formwell',
    covers: (field) => isLimited(field) && holds(field, (text) => !text.trim())
  },
  {
    rule: 'minlength and maxlength apply to text that nobody typed',
    example: { type: 'text', attributes: { minlength: '3', value: 'a' } },
    refusedBy: 'Formwell',
    covers: (field) =>
      holds(
        field,
        ({ length }) => length < field.attributes.minlength || length > field.attributes.maxlength
      )
  },
  {
    rule: "a hidden input is checked, since it may be a widget's",
    example: { type: 'hidden', attributes: { required: '' } },
    refusedBy: 'Formwell',
    covers: (field) => field.type === 'hidden' && isLimited(field)
  },
  {
    rule: 'a read-only control is checked, since a picker may fill it',
    example: { type: 'text', state: 'readonly', attributes: { required: '' } },
    refusedBy: 'Formwell',
    covers: ({ state, ...field }) =>
      state === 'readonly' &&
      (isLimited(field) || field.members?.some(isRequired) || /email|url/.test(field.type))
  },
  {
    rule: 'an email address needs a dot in its domain',
    example: { type: 'email', typed: 'a@b' },
    refusedBy: 'Formwell',
    covers: (field) => holds(field, (text) => text === 'a@b')
  },
  {
    rule: 'a URL is a web address',
    example: { type: 'url', typed: 'mailto:a@example.com' },
    refusedBy: 'Formwell',
    covers: (field) => holds(field, (text) => text.startsWith('mailto:'))
  },
  {
    rule: 'a choice with an empty value does not fill a required field',
    example: { type: 'radio', members: [{ required: '', checked: '', value: '' }] },
    refusedBy: 'Formwell',
    covers: ({ attributes, members = [] }) =>
      [attributes, ...members].some(isRequired) && members.some(({ value }) => value === '')
  },
  {
    rule: 'a disabled choice does not fill a required field',
    example: {
      type: 'radio',
      members: [{ required: '' }, { value: 'a', checked: '', disabled: '' }]
    },
    refusedBy: 'Formwell',
    covers: ({ attributes, members = [] }) =>
      [attributes, ...members].some(isRequired) &&
      members.some((one) => 'disabled' in one && ('checked' in one || 'selected' in one))
  },
  {
    rule: 'required on checkboxes that share a name asks for any one of them',
    example: {
      type: 'checkbox',
      members: [
        { value: 'a', required: '' },
        { value: 'b', checked: '' }
      ]
    },
    refusedBy: 'the browser',
    covers: ({ type, members }) =>
      type === 'checkbox' && members.length > 1 && members.some(isRequired)
  },
  {
    rule: 'with no step, a number may have a fraction and a time may have seconds',
    example: { type: 'number', typed: '2.5' },
    refusedBy: 'the browser',
    covers: (field) =>
      !field.attributes.step && holds(field, (text) => /^(\d+\.\d+|\d+:\d+:\d+)$/.test(text))
  }
];
