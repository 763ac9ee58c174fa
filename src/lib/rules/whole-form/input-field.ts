import { hasSchema, type Check, type Failure, type Verdict } from '../check.js';
import { misfit } from './misfits.js';
import { planFor, type Plan } from './plan.js';
import { isContainer, type Values } from '../../data/values.js';

/** The rows of a list. A form numbers them past the last index only by having that many. */
function toRows(input: unknown, checks: readonly Check[]): object | undefined {
  if (input == null || input === '') return [];
  if (Array.isArray(input)) return input.slice();
  if (!isContainer(input)) return [input];
  if (Object.keys(input).every((key, index) => key === String(index))) return Object.values(input);
  // Rows that are numbered by large ids are an object, which code that expects a list cannot take.
  if (hasSchema(checks)) return { ...input };
}

function toGroup(input: unknown): Values | undefined {
  if (input == null || input === '') return {};
  if (isContainer(input) && !Array.isArray(input)) return { ...input };
}

/** A field that the rules name, holding what a browser would hold for it. */
export class InputField {
  readonly plan: Plan;
  readonly name: string;
  readonly key: string;
  /** Whether the input has nothing under this name. */
  readonly absent: boolean;
  /** It includes inner values that no rule names, which other fields' rules may read. */
  readonly value: unknown;
  /** Why the input cannot be this field's value. The value is then an empty one. */
  readonly misfit: Failure | undefined;
  /** The inner fields that the rules name, if this is a group or a list of rows. */
  readonly children: InputField[] | undefined;
  /** What its checks made of it, once they have run. */
  verdict: Verdict | undefined;

  /**
   * Lays input out by a plan, and leaves the input as it is. `count` hears how many values the
   * rows of each list stand for, before they are made, since an empty row is cheap to send.
   */
  constructor(input: unknown, plan: Plan, count?: (values: number) => void, name = '', key = '') {
    this.plan = plan;
    this.name = name;
    this.key = key;
    this.absent = input === undefined;
    if (plan.readLeaf) {
      ({ value: this.value, misfit: this.misfit } = plan.readLeaf(input));
      return;
    }

    const { isList, row, children } = plan;
    const container = isList ? toRows(input, plan.checks) : toGroup(input);
    if (!container) this.misfit = misfit(isList ? 'shape-list' : 'shape-group');
    const value = (this.value = container ?? (isList ? [] : {})) as Values;
    const rows = row && Object.keys(value);
    if (rows) count?.(rows.length * row.size);

    this.children = [];
    for (const inner of rows ? new Set([...rows, ...children.keys()]) : children.keys()) {
      const innerPlan = planFor(plan, inner);
      if (!innerPlan) continue;
      const posted = Object.hasOwn(value, inner) ? value[inner] : undefined;
      const child = new InputField(
        posted,
        innerPlan,
        count,
        name ? `${name}.${inner}` : inner,
        inner
      );
      value[inner] = child.value;
      this.children.push(child);
    }
  }
}
