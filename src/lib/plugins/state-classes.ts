import type { Field, Form, Plugin } from '../index.js';
import { Tokens, type Placement } from '../markup/tokens.js';
import { fieldPlugin, type FieldDisplay } from './field-plugin.js';

const DEFAULTS = {
  invalid: 'is-invalid',
  valid: 'is-valid',
  touched: 'is-touched',
  dirty: 'is-dirty',
  validating: 'is-validating',
  hasInvalid: 'has-invalid',
  hasValid: 'has-valid',
  hasTouched: 'has-touched',
  hasDirty: 'has-dirty',
  hasValidating: 'has-validating',
  submitting: 'is-submitting',
  submitted: 'is-submitted'
};

type State = keyof typeof DEFAULTS;

/** The class of each state: one name, several with spaces between, or `false` for none. */
export type StateClassNames = Partial<Record<State, string | false>>;

const FIELD_STATES: [onControl: State, onGroup: State, holds: (field: Field) => boolean][] = [
  ['invalid', 'hasInvalid', (field) => field.error !== undefined],
  // A form that nobody has used yet shows no ticks, as it shows no errors.
  ['valid', 'hasValid', (field) => field.valid && (field.touched || field.dirty)],
  ['touched', 'hasTouched', (field) => field.touched],
  ['dirty', 'hasDirty', (field) => field.dirty],
  ['validating', 'hasValidating', (field) => field.validating]
];

function createView(form: Form, root: HTMLElement, names: StateClassNames): FieldDisplay {
  const classes = new Tokens('class');
  function place(state: State, elements: readonly Element[]): Placement[] {
    const tokens = ((names[state] ?? DEFAULTS[state]) || '').match(/\S+/g) ?? [];
    return tokens.flatMap((token) => elements.map((element) => [element, token] as const));
  }
  const stops = (['submitting', 'submitted'] as const).map((state) =>
    form[state].subscribe((holds) => classes.set(state, holds ? place(state, [root]) : []))
  );

  return {
    update(field) {
      // A disabled control is not checked, so it is neither right nor wrong.
      const controls = field.targets.filter((control) => !control.matches(':disabled'));
      const groups = controls.flatMap((control) => control.closest('fieldset,[data-group]') ?? []);
      const placements = FIELD_STATES.flatMap(([onControl, onGroup, holds]) =>
        holds(field) ? [...place(onControl, controls), ...place(onGroup, groups)] : []
      );
      classes.set(field, placements);
    },
    destroy() {
      for (const stop of stops) stop();
      classes.clear();
    }
  };
}

/** Sets classes for the state of each control, of its fieldset or `[data-group]`, and of the form. */
export function stateClasses(names: StateClassNames = {}): Plugin {
  for (const [state, name] of Object.entries(names)) {
    if (!Object.hasOwn(DEFAULTS, state)) {
      const known = Object.keys(DEFAULTS).join(', ');
      throw new TypeError(`Formwell: stateClasses has no state "${state}". It has ${known}.`);
    }
    if (name && typeof name !== 'string')
      throw new TypeError(`Formwell: the class for "${state}" must be a string or false.`);
  }
  return fieldPlugin((form, root) => createView(form, root, names));
}
