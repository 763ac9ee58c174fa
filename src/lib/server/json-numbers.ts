import { isContainer, type Values } from '../data/values.js';
import { hasRule, hasSchema } from '../rules/check.js';
import type { Plan } from '../definition/plan.js';

/** A JSON number that JavaScript would write with other digits, such as `1.10` or a long fraction. */
export class SpelledNumber {
  readonly #digits: string;

  constructor(digits: string) {
    this.#digits = digits;
  }

  /** Its own digits for a field that takes text, by its schema's `types` or its rules, or else the nearest number. */
  asTakenBy(plan: Plan | undefined, types: string[]): string | number {
    const number = +this.#digits;
    if (types.length) return /number|integer|boolean/.test(`${types}`) ? number : this.#digits;
    if (!plan?.readLeaf || hasSchema(plan.checks)) return number;
    // The rule must see a fraction that is too small for a number to hold.
    if (hasRule(plan.checks, 'integer'))
      return /\.\d{4,}[1-9]/.test(this.#digits) && Number.isInteger(number) ? this.#digits : number;
    // So large a number has probably lost digits before it was sent, and fails as `shape-digits`.
    const isLarge = Math.abs(number) > Number.MAX_SAFE_INTEGER;
    return isLarge || hasRule(plan.checks, 'number', 'boolean', 'yes-no') ? number : this.#digits;
  }
}

const NUMBER = /-?\d[\d.e+-]*/iy;

/** Valid JSON with quotes around each number that would not be written back as it is spelled. */
function quoteSpelled(json: string): string {
  let quoted = '';
  let copied = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') inString = !inString;
    else if (character === '\\') at++;
    else if (!inString && (character === '-' || (character >= '0' && character <= '9'))) {
      NUMBER.lastIndex = at;
      const [digits] = NUMBER.exec(json)!;
      if (String(+digits) !== digits) {
        quoted += `${json.slice(copied, at)}"${digits}"`;
        copied = at + digits.length;
      }
      at += digits.length - 1;
    }
  }
  return quoted + json.slice(copied);
}

function withSpellings(parsed: unknown, quoted: unknown): unknown {
  if (typeof parsed === 'number' && typeof quoted === 'string') return new SpelledNumber(quoted);
  if (!isContainer(parsed)) return parsed;
  for (const key of Object.keys(parsed)) {
    if (key !== '__proto__') parsed[key] = withSpellings(parsed[key], (quoted as Values)[key]);
  }
  return parsed;
}

/** `JSON.parse`, with a `SpelledNumber` where digits would be lost. Node 20's reviver cannot see them. */
export function parseKeepingDigits(json: string): unknown {
  const parsed: unknown = JSON.parse(json);
  const quoted = quoteSpelled(json);
  return quoted.length === json.length ? parsed : withSpellings(parsed, JSON.parse(quoted));
}
