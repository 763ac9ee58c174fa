import { type } from 'arktype';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { post, verdict } from '../../support/rules.js';

const ruleName = (rules) => rules.split(':')[0];

/** The parameters that each `spy` in a rule string gets. */
async function paramsOf(rules) {
  const calls = [];
  await post(rules, 'x', { validators: { spy: (_, { params }) => void calls.push(params) } });
  return calls;
}

test.each([
  ['spy', [[]]],
  [' spy : a b , c |\n spy ', [['a b', 'c'], []]],
  ['|spy||spy|', [[], []]],
  ['spy:09:00,17:30', [['09:00', '17:30']]],
  ['spy:"a, b|c",d', [['a, b|c', 'd']]],
  [`spy:' a "b" ',""`, [[' a "b" ', '']]],
  ['spy:"a\\"b\\\\","\\d"', [['a"b\\', '\\d']]],
  [`spy:o'neil,5"`, [["o'neil", '5"']]],
  ['spy:/^(a|b){1,2}$/i,c|spy', [['/^(a|b){1,2}$/i', 'c'], []]],
  ['spy:/[/|]\\/,/', [['/[/|]\\/,/']]],
  ['spy:image/*,text/csv', [['image/*', 'text/csv']]]
])('%j has the parameters %j', async (rules, params) => {
  expect(await paramsOf(rules)).toEqual(params);
});

test.each([
  ['in:"Paris, Texas",Rome', 'Paris, Texas', undefined],
  ['in:"Paris, Texas",Rome', 'Paris', 'in'],
  ['in:/home,/about', '/about', undefined],
  ['required|pattern:/^(cat|dog)\\d{2,4}$/|maxlen:7', 'dog123', undefined],
  ['required|pattern:/^(cat|dog)\\d{2,4}$/|maxlen:7', 'cow123', 'pattern'],
  ['pattern:/^(cat|dog)/|maxlen:3', 'dog1', 'maxlen'],
  ['minlen:3|digits', 'a', 'minlen'],
  ['minlen:3|all|digits', 'a', 'minlen,digits'],
  [['trim', [/^a/, ['len:1']]], ' ab', 'len'],
  [['optional', () => false], '', undefined],
  [() => false, '', 'custom'],
  [type('string.email'), 'x', 'schema'],
  ['', 'x', undefined]
])('%s on %j fails as %s', async (rules, input, rule) => {
  expect((await verdict(rules, input)).fails).toBe(rule);
});

test('a named validator replaces a built-in rule, parameters and all', async () => {
  const validators = { email: (value, { params }) => value.endsWith(params[0]) };
  expect(await verdict('email:@hq', 'ann@hq', { validators })).toEqual({ value: 'ann@hq' });
  expect(await verdict('email:@hq', 'a@example.com', { validators })).toEqual({ fails: 'email' });
});

test.each([
  ['requried', 'required'],
  ['Required', 'required'],
  ['minlength:3', 'minlen'],
  ['required_if:a', 'required-if'],
  ['e-mail', 'email'],
  ['availble', 'available']
])('the unknown rule %s suggests %s', async (rules, known) => {
  await expect(post(rules, '', { validators: { available: () => true } })).rejects.toThrow(
    `Formwell: the rule "${ruleName(rules)}" of "field" is unknown. Did you mean "${known}"?`
  );
});

test.each(['constructor', 'toString', '__proto__', ':3', 'required email', 'required,email'])(
  '%j is no rule',
  async (rules) => {
    await expect(post(rules, '', { validators: {} })).rejects.toThrow('is unknown');
  }
);

test.each(
  `required:yes email:strict min min: min:1px min:undefined gt lt:1,2 only-if time:24 before:today-18 min:1,2 min:0x10 max:Infinity between:1 between:5,1
  between:1,2,3 step:0 step:-1 len:1.5 minlen:-1 maxlen digits:x ip:5 alpha:latin number:de url:http://
  match match:a,b different required-if in in:a,,b in:"a in:"a"b pattern pattern:abc pattern:/(/
  pattern:/a/x pattern:/a/,/b/ after after:2026-02-30 after:1.5.2026 before:25:00 min-date:2026
  file-size-mb:2MB accept accept:pdf all:1`.split(/\s+/)
)('the bad parameters of %s throw, naming the rule and the field', async (rules) => {
  await expect(post(rules, '')).rejects.toThrow(
    new RegExp(`the rule "${ruleName(rules)}" of "field" (cannot take|lacks a parameter)`)
  );
});

test.each([null, 5, {}, false])('%j in a list of checks throws', async (item) => {
  await expect(post(['required', item], '')).rejects.toThrow('of "field" is not a check');
});

const RUNS = { seed: 1, numRuns: 1000 };
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters) });

test('any parameters survive being written as a rule string', async () => {
  const param = fc.oneof(
    textOf('a |,:/\\"\'[\n😀').map((text) => [text, `"${text.replace(/["\\]/g, '\\$&')}"`]),
    textOf('a:."*-').map((text) => [`b${text}`, `b${text}`]),
    fc
      .array(fc.constantFrom('a', '|', ',', '\\/', '[/|]', '[\\]/]', '"', ' '), { minLength: 1 })
      .map((parts) => Array(2).fill(`/${parts.join('')}/i`))
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(param)), textOf(' \n\t'), async (rules, space) => {
      const spell = (params) => params.map(([, spelled]) => space + spelled + space).join();
      const source = rules.map(
        (params) => `spy${space}${params.length ? ':' : ''}${spell(params)}`
      );
      expect(await paramsOf(source.join(`|${space}`))).toEqual(
        rules.map((params) => params.map(([text]) => text))
      );
    }),
    RUNS
  );
});

test('any rule string gives a verdict, or an error that names the field', async () => {
  const pieces = [...'|:,"\'/\\[( 1-', 'in:', 'pattern:', 'min:', 'after:', 'url:', 'step:', 'a'];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces)), async (parts) => {
      const outcome = await post(parts.join(''), '1').then(
        ({ status }) => `${status}`,
        (error) => error.message
      );
      expect(outcome).toMatch(/^[24]00$|^Formwell: the rule ".*" of "field" /);
    }),
    RUNS
  );
});
