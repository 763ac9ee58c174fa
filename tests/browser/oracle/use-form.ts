import { createForm } from 'formwell';
import { file, pick, settle } from '../../support/dom.js';
import { PLACES } from './forms.js';

const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const tag = (name, attributes) =>
  `<${name}${Object.entries(attributes)
    .map(([key, text]) => (key && text !== undefined ? ` ${key}="${escaped(text)}"` : ''))
    .join('')}>`;

function fieldMarkup(
  { type, attributes = {}, members, name = '%', state = '', place = 'plain' },
  index
) {
  const shared = {
    name: name.replace('%', 'pqrs'[index]) || undefined,
    form: { outside: 'used', otherForm: 'other' }[place],
    class: `field-${index}`,
    [state]: '',
    ...attributes
  };
  const { value = '', ...valueless } = shared;
  const options = () => members.map((one, at) => `${tag('option', one)}Option ${at}</option>`);
  let control;
  if (type === 'textarea') control = `${tag(type, valueless)}${escaped(value)}</textarea>`;
  else if (type === 'select') control = `${tag(type, shared)}${options().join('')}</select>`;
  else control = (members ?? [{}]).map((own) => tag('input', { type, ...shared, ...own })).join('');
  return PLACES[place].replace('%', () => control);
}

function buttonMarkup({ type = 'button', attributes, formnovalidate, formmethod } = {}) {
  const all = {
    id: 'pressed',
    ...attributes,
    formmethod,
    [formnovalidate ? 'formnovalidate' : '']: ''
  };
  if (type === 'none') return '';
  return type === 'button' ? `${tag(type, all)}Send</button>` : tag('input', { type, ...all });
}

/** The page of a generated form. It is in a dialog, which some submits close. */
export function markupOf({ attributes, fields, button }) {
  const controls = (outside) =>
    fields
      .map((one, index) => ((one.place === 'outside') === outside ? fieldMarkup(one, index) : ''))
      .join('');
  return `<dialog open>${tag('form', { id: 'used', ...attributes })}${controls(false)}
    <button name="unpressed" type="button"></button><output name="sum">3</output>
    ${buttonMarkup(button)}</form>${controls(true)}<form id="other"></form></dialog>`;
}

function fireEdit(control) {
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}

const PICKED = /^(range|color|date|time|datetime-local|month|week)$/;

function fillIn({ type, typed, clicks = [], files }, controls) {
  const [control] = controls;
  if (control.closest('[hidden], [inert], details')) return;
  if (type === 'checkbox' || type === 'radio') return clicks.forEach((at) => controls[at]?.click());
  if (control.matches(':disabled, [readonly], [type=hidden]')) return;

  for (const option of clicks.map((at) => control.options[at])) {
    if (!option || option.disabled) continue;
    option.selected = !(control.multiple && option.selected);
    fireEdit(control);
  }
  if (files)
    pick(control, ...[file('a.txt'), file('b.png')].slice(0, control.multiple ? files : 1));
  if (typed === undefined) return;
  if (PICKED.test(type)) {
    control.value = typed;
    return fireEdit(control);
  }
  // Unlike a write to `value`, this is a person's edit, to which the browser applies lengths.
  control.focus();
  control.select();
  document.execCommand(typed ? 'insertText' : 'delete', false, typed);
}

const entriesOf = (data) =>
  [...data].map(
    ([name, value]) => `${name}=${typeof value === 'string' ? value : `[${value.name}]`}`
  );

/**
 * Fills a generated form in and submits it, `'alone'`, `'attached'` to Formwell, or attached and
 * `'handled'` by an `onSubmit`. Gives `'refused'`, how the dialog closed, or the entries posted.
 */
export async function use(plan, way) {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = markupOf(plan);
  const [dialog, form] = [host.querySelector('dialog'), host.querySelector('#used')];
  const posts = [];
  const closes = (submitter) => (submitter?.formMethod || form.method) === 'dialog';
  const post = (data, submitter) => closes(submitter) || posts.push(entriesOf(data));

  host.addEventListener('submit', (event) => {
    if (event.defaultPrevented || closes(event.submitter)) return;
    event.preventDefault();
    post(new FormData(form, event.submitter), event.submitter);
  });
  const onSubmit = (_, { formData, submitter }) => void post(formData, submitter);
  const attached = way !== 'alone' && createForm(way === 'handled' ? { onSubmit } : {}).form(form);

  try {
    for (const [index, field] of plan.fields.entries()) {
      const controls = host.querySelectorAll(`.field-${index}`);
      fillIn(field, controls);
      if (field.customError) controls[0].setCustomValidity(field.customError);
    }
    if (plan.resets) {
      form.reset();
      await settle();
    }
    const button = host.querySelector('#pressed');
    if (button) button.click();
    else form.requestSubmit();
    if (attached) await settle();

    if (!dialog.open) return `closed with "${dialog.returnValue}"`;
    return (
      posts.map((entries) => entries.join('&')).join(' and again ') ||
      (posts.length ? '' : 'refused')
    );
  } finally {
    if (attached) attached.destroy();
    host.remove();
  }
}
