import { isIndex } from '../../data/names.js';
import { isNumeric } from '../../dom/controls/control.js';
import { groupOf, type Group } from '../../dom/controls/group.js';
import type { EngineView, FieldView } from '../../engine/index.js';
import { native } from '../../platform/native.js';
import { hasRule, hasSchema, takesFiles } from '../../rules/check.js';
import { tagOf } from '../../rules/messages.js';
import { decimalMark } from '../../rules/numbers.js';
import type { SchemaFields } from '../../rules/schema-fields.js';
import { isSecret } from '../../rules/secrets.js';
import type { PluginHooks } from '../options.js';
import { warnOnce } from './warn-once.js';

/** Whether the server keeps a field that has no rules of its own, as part of a larger value. */
function isCovered({ engine, parent, isRow }: FieldView): boolean {
  if (hasSchema(engine.formChecks) || parent!.closest(({ rules }) => hasSchema(rules))) return true;
  return isRow && hasRule(parent!.rules, 'list');
}

/** How the server would misread the kind of value that a field's controls post. */
function* misreadings({ engine, value, rules, ruleTrees }: FieldView, { element }: Group) {
  const rows = ruleTrees.flatMap(({ children }) => children.get('*') ?? []);
  const checks = [...rules, ...rows.flatMap((row) => row.checks ?? [])];
  const number = checks.find(({ rule }) => rule === 'number');

  if (Array.isArray(value) && !hasRule(rules, 'list') && !rows.length)
    yield 'holds a list, but the server expects one value. Add the rule "list".';
  if (typeof value === 'boolean' && !hasRule(rules, 'boolean', 'yes-no'))
    yield 'is a checkbox, but the server reads it as text. Add the rule "boolean".';
  if (element.type === 'file' && !takesFiles(checks))
    yield 'is an upload, which the server refuses. Add the rule "file".';
  if (!isNumeric(element)) return;
  if (!number && !hasRule(checks, 'integer'))
    yield 'holds a number, but the server reads it as text. Add the rule "number" or "integer".';
  else if (number && !number.params.length && decimalMark(tagOf(engine.locale)) !== '.')
    yield 'posts a decimal point, but the server reads it by the locale. Use the rule "number:plain".';
}

/** How a field's controls do not fit the schema of a `fromSchema` definition. */
function* misfits({ engine, name, rules }: FieldView, { element }: Group, schema: SchemaFields) {
  if (!schema.at(name))
    yield 'is not in the schema, so its value is dropped. Add it there, or mark it data-ignore.';
  const takesFractions = isNumeric(element) && hasRule(rules, 'number');
  if (takesFractions && decimalMark(tagOf(engine.locale)) !== '.')
    yield 'posts a decimal point, but the server reads it by the locale. Use a text input.';
}

/** Whether a field is a row whose number is too large for a list, where the server wants a list. */
const isKeyedById = ({ isRow, key, parent }: FieldView): boolean =>
  isRow &&
  !isIndex(key) &&
  parent!.ruleTrees.some(({ children }) => children.has('*')) &&
  !hasSchema(parent!.rules) &&
  // A list that really is that long is fine.
  !parent!.children!.has('9999');

/** Whether a plain post from this form would send a file's name in place of the file. */
function dropsFiles(owner: HTMLFormElement): boolean {
  const form = native(owner);
  return (
    form.method === 'post' &&
    form.enctype !== 'multipart/form-data' &&
    !form.querySelector('[formenctype]')
  );
}

/** Each way in which the server would treat a field's controls differently. */
function* differences(field: FieldView, group: Group) {
  const { engine, name, rules, ruleTrees, state } = field;
  const { type, form } = group.element;
  const schema = engine.options['~fields'];
  if (schema) yield* misfits(field, group, schema);
  else if (!ruleTrees.length && !isCovered(field))
    yield 'has no rules in the definition, so the server drops it. Name it there, or mark it data-ignore.';
  // What a field's own schema makes of posted text cannot be told from outside.
  else if (ruleTrees.length && !hasSchema(rules)) yield* misreadings(field, group);

  if (field.closest(isKeyedById))
    yield 'numbers its rows from 10,000 up, which the server refuses. Number them from 0, and post the id in a hidden input.';
  if (state.secret && !isSecret(name, (other) => engine.root.at(other).rules))
    yield 'is no secret to the server, which would send it back in a reply. Add the rule "secret".';
  if (group.disabled && hasRule(rules, 'required'))
    yield 'is disabled, and so not posted, but the server requires it. Use readonly, or "required-if".';
  if (type === 'file' && form && dropsFiles(form))
    yield 'is an upload. Without JavaScript it needs enctype="multipart/form-data" on its form.';
}

/** Hooks that warn of each control that the server would treat differently. For development only. */
export function serverAdvice(engine: EngineView): PluginHooks {
  const warn = warnOnce();

  function inspect(field: FieldView): void {
    const group = groupOf(field);
    if (!group) return;
    for (const difference of differences(field, group)) warn(field.name, difference, group.element);
  }

  return {
    attach: () => engine.root.all().forEach(inspect),
    onField: ({ name }) => inspect(engine.root.at(name))
  };
}
