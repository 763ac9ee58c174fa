import { BROWSER } from 'esm-env';
import { hasSchema, type Check } from '../../rules/check.js';
import { resolveToday } from '../../rules/dates.js';
import { isOnStep, readPlain } from '../../rules/numbers.js';

/** The attributes that follow from a field's rules. */
export interface ImpliedAttributes {
  required?: boolean;
  minlength?: number;
  min?: string | number;
  max?: string | number;
  step?: string | number;
  accept?: string;
  multiple?: boolean;
  inputmode?: 'email' | 'url' | 'numeric';
}

/** The rules whose attributes help with entering a value, and refuse none. */
const HINTS = ['accept', 'email', 'url', 'digits', 'integer'];

/** The parameters of a rule, if the field has it. */
type Find = (rule: string) => readonly string[] | undefined;

/** The built-in rules that see the value as it was entered, which is all that a browser sees. */
function finder(checks: readonly Check[]): Find {
  const converts = checks.findIndex((check) => hasSchema([check]));
  const plain = converts < 0 ? checks : checks.slice(0, converts);
  return (name) => plain.find(({ rule, test }) => test && rule === name)?.params;
}

function forNumber(find: Find, type: string): ImpliedAttributes {
  const read = (param = ''): number | undefined => readPlain(param);
  // In the browser the form checks these attributes first, and would word each as `min` or `max`.
  const findUnworded: Find = (rule) => (BROWSER && type === 'number' ? undefined : find(rule));
  const between = findUnworded('between');
  // HTML has no exclusive bound, but a whole number has a neighbour that is as good.
  const exclusive = (rule: string, neighbour: (bound: number) => number): number | undefined => {
    const bound = read(findUnworded(rule)?.[0]);
    return bound !== undefined && find('integer') ? neighbour(bound) : bound;
  };
  const min =
    read(find('min')?.[0]) ?? read(between?.[0]) ?? exclusive('gt', (gt) => Math.floor(gt) + 1);
  const max =
    read(find('max')?.[0]) ?? read(between?.[1]) ?? exclusive('lt', (lt) => Math.ceil(lt) - 1);
  const step = read(find('step')?.[0]);
  // Browsers count steps from `min`, or else from the rendered value, and the rule from zero.
  const start = min ?? (type === 'range' ? 0 : undefined);
  if (step && start !== undefined && isOnStep(start, step)) return { min, max, step };
  if (type === 'range' && find('integer'))
    return { min: min === undefined ? min : Math.ceil(min), max };
  return { min, max, step: 'any' };
}

/** The limits that each type of input takes. With seconds, a time's steps would count from them. */
const LIMITS: Record<string, RegExp | undefined> = {
  date: /^\d{4}-\d\d-\d\d$/,
  month: /^\d{4}-\d\d$/,
  time: /^\d\d:\d\d$/
};

function forCalendar(find: Find, spelling: RegExp): ImpliedAttributes {
  function limit(rule: string): string | undefined {
    const param = find(rule)?.[0] ?? '';
    // Today is what most people enter, and a page that was rendered yesterday would refuse it.
    return param === 'today' ? undefined : resolveToday(param).match(spelling)?.[0];
  }
  return { min: limit('min-date'), max: limit('max-date') };
}

function forText(find: Find, required: boolean): ImpliedAttributes {
  const length = (find('minlen') ?? find('len'))?.[0];
  const kind = (['email', 'url', 'digits'] as const).find(find);
  return {
    // Blank text is empty to the rules, and so passes them where the field is optional.
    minlength: required && length && !(BROWSER && !find('minlen')) ? +length : undefined,
    inputmode: kind === 'digits' ? 'numeric' : kind
  };
}

/**
 * The attributes for a control, none of which refuses what the rules accept. That leaves out
 * `maxlength`, which counts an emoji twice and cuts pasted text short, `pattern`, which has another
 * syntax, and `type="email"`, which takes only ASCII. `isShared` says that the field is a list.
 */
export function impliedAttributes(
  checks: readonly Check[],
  type: string | undefined,
  isShared: boolean
): ImpliedAttributes {
  // A section that is switched off may hold anything, and must not keep the browser from posting.
  const isConditional = checks.some(({ rule, test }) => test && rule === 'only-if');
  const find = finder(isConditional ? checks.filter(({ rule }) => HINTS.includes(rule)) : checks);
  const holdsAll = type === 'select' || type === 'file';
  if (type === 'hidden' || (isShared && !holdsAll)) return {};

  const mayBeLeft = find('optional') || (type === 'checkbox' && find('yes-no'));
  const required = !!find('required') && !mayBeLeft && type !== 'range' && type !== 'color';
  const attributes: ImpliedAttributes = { required, multiple: isShared };
  if (type === 'file') attributes.accept = find('accept')?.join();
  else if (type === 'number' || type === 'range') Object.assign(attributes, forNumber(find, type));
  else if (type && LIMITS[type]) Object.assign(attributes, forCalendar(find, LIMITS[type]));
  else if (/^(text|textarea|password|search|tel)$/.test(type ?? 'text'))
    Object.assign(attributes, forText(find, required));
  // A key with no value would override an attribute that stands before the spread.
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value || value === 0));
}
