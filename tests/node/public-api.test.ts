import { readFileSync } from 'node:fs';
import { createForm, createList, createSteps } from 'formwell';
import ts from 'typescript';
import { expect, test } from 'vitest';

// Each name here is a promise: later releases may add to these lists, but never take from them.
const ENTRIES = {
  '.': {
    values: `SubmitError check createForm createList createSteps debounced defineForm getForm inputProps
      post setFormDefaults`,
    types: `CheckList DefaultValidators Definition Field FieldName Form FormOptions InputOf InputOptions InputProps
      Issue List Locale MessageContext OutputOf Plugin PluginHooks Row Steps SubmitContext Validator
      ValidatorContext Validity`
  },
  './server': { values: 'parseForm', types: 'Issue Limits ParseOptions Posted Reply' },
  './kit': { values: 'formAction searchParams', types: 'FormActionOptions SearchParamsOptions' },
  './components': {
    values: 'ErrorSummary FormField Inspector Message',
    types: 'Choices ControlProps'
  },
  './plugins': {
    values: 'autosave domMessages draft leaveGuard nativeMessages stateClasses tooltips',
    types: 'AutosaveOptions AutosaveStatus DraftOptions StateClassNames'
  },
  './locales': { values: 'ar de es fr it ja nl pl pt ru tr zh', types: 'LocalePack' },
  './schema': { values: 'fromSchema', types: '' },
  './json-schema': { values: 'fromAjv jsonSchema', types: 'JsonSchema' },
  './schema-form': { values: 'SchemaForm', types: 'FieldOverride FieldProps Search SearchResult' },
  './element': { values: 'SubmitError debounced post', types: 'FormwellForm' }
};

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const words = (text) => text.split(/\s+/).filter(Boolean).sort();

function exportsOf(entry) {
  const found = { values: [], types: [] };
  const text = read(`src/lib/${entry}/index.ts`);
  for (const statement of ts.createSourceFile('index.ts', text, ts.ScriptTarget.Latest)
    .statements) {
    const declaresExport = statement.modifiers?.some(
      ({ kind }) => kind === ts.SyntaxKind.ExportKeyword
    );
    expect(declaresExport, 'an entry exports by name from other files').toBeFalsy();
    if (!ts.isExportDeclaration(statement)) continue;
    for (const { name, isTypeOnly } of statement.exportClause.elements)
      found[isTypeOnly || statement.isTypeOnly ? 'types' : 'values'].push(name.text);
  }
  return [found.values.sort(), found.types.sort()];
}

test('the package has these entries and no others', () => {
  const { exports } = JSON.parse(read('package.json'));
  expect(Object.keys(exports)).toEqual([...Object.keys(ENTRIES), './package.json']);
});

test.each(Object.entries(ENTRIES))('%s exports exactly its pinned names', (entry, pinned) => {
  expect(exportsOf(entry)).toEqual([words(pinned.values), words(pinned.types)]);
});

test('a form, a field, a list and steps have exactly their pinned members', () => {
  const form = createForm();
  const members = (object) => Object.keys(object).sort();
  const field = Object.getOwnPropertyNames(Object.getPrototypeOf(form.field('a')));

  expect(members(form)).toEqual(
    words(`cancel dirty errors field form formError hasValidator id locale modified names options
      progress reset result setErrors setValues submit submitCount submitted submitter submitting
      sync template touched valid validate validating validity values warnings`)
  );
  expect(field.sort()).toEqual(
    words(`constructor current dirty elements error errors focus issues label name reset rules secret
      set subscribe targets touched untrusted valid validating validity value warning`)
  );
  expect(members(createList(form, 'rows'))).toEqual(words('append insert move remove rows swap'));
  expect(members(createSteps(form, [['a']]))).toEqual(words('back checking go next step'));
});
