import { hasSchema, type Check, type Failure } from '../rules/check.js';
import { misfit } from './misfits.js';
import { planFor, type Plan } from './plan.js';
import { isContainer, type Values } from '../data/values.js';

/** The rows of a list. A form numbers them past the last index only by having that many. */
function toRows(input: unknown, checks: readonly Check[]): object | undefined {
  if (input == null || input === '') return [];
  // A lone blank is the filler before a group in which nothing was chosen.
  if (Array.isArray(input)) return input.length === 1 && input[0] === '' ? [] : input.slice();
  if (!isContainer(input)) return [input];
  if (Object.keys(input).every((key, index) => key === String(index))) return Object.values(input);
  // Rows that are numbered by large ids are an object, which code that expects a list cannot take.
  if (hasSchema(checks)) return { ...input };
}

function toGroup(input: unknown): Values | undefined {
  if (input == null || input === '') return {};
  if (isContainer(input) && !Array.isArray(input)) return input;
}

/** The keys of a list's rows, and of the inner fields that the rules name besides. */
const withRows = (plan: Plan, rows: string[], isArray: boolean): string[] =>
  isArray && !plan.keys.length
    ? rows
    : [...new Set([...rows.filter((key) => planFor(plan, key)), ...plan.keys])];

/** A field that the rules name, holding what a browser would hold for it. */
export class InputField {
  readonly plan: Plan;
  readonly key: string;
  /** What was given under this name, as it was given. */
  readonly input: unknown;
  /** It includes inner values that no rule names, which other fields' rules may read. */
  readonly value: unknown;
  /** Why the input cannot be this field's value. The value is then an empty one. */
  readonly misfit: Failure | undefined;
  /** The inner fields that the rules name, if this is a group or a list of rows. */
  readonly children: InputField[] | undefined;
  /** What its checks made of the value, once they have run. */
  checked: unknown;
  /** Whether its `only-if` is false. */
  isOff = false;
  readonly #parent: InputField | undefined;

  /**
   * Lays input out by a plan, and leaves the input as it is. `count` hears how many values the
   * rows of each list stand for, before they are made, since an empty row is cheap to send.
   */
  constructor(
    input: unknown,
    plan: Plan,
    count?: (values: number) => void,
    parent?: InputField,
    key = ''
  ) {
    this.plan = plan;
    this.#parent = parent;
    this.key = key;
    this.input = input;
    if (plan.readLeaf) {
      ({ value: this.value, misfit: this.misfit } = plan.readLeaf(input));
      this.checked = this.value;
      return;
    }

    const { isList, row } = plan;
    const container = isList ? toRows(input, plan.checks) : toGroup(input);
    if (!container) this.misfit = misfit(isList ? 'shape-list' : 'shape-group');
    let value = (container ?? (isList ? [] : {})) as Values;
    const rows = row && Object.keys(value);
    if (rows) count?.(rows.length * row.size);
    const keys = rows ? withRows(plan, rows, Array.isArray(value)) : plan.keys;
    // A callback here would cost every field, the single values too, a scope of its own.
    this.children = new Array<InputField>(keys.length);
    for (let index = 0; index < keys.length; index++) {
      const inner = keys[index];
      const posted = Object.hasOwn(value, inner) ? value[inner] : undefined;
      const child = new InputField(posted, planFor(plan, inner)!, count, this, inner);
      this.children[index] = child;
      if (child.value === posted) continue;
      // Most groups come as a browser would hold them, and need no copy.
      if (value === input) value = { ...value };
      value[inner] = child.value;
    }
    this.checked = this.value = value;
  }

  /** Whether the input has nothing under this name. */
  get absent(): boolean {
    return this.input === undefined;
  }

  /** Its dotted name. Few fields are ever asked for it, so none keeps it. */
  get name(): string {
    const above = this.#parent?.name;
    return above ? `${above}.${this.key}` : this.key;
  }
}
